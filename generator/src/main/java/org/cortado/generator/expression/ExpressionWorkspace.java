package org.cortado.generator.expression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.cortado.processes.kinematics.Momenta;

/**
 * One thread's workspace for all expressions and cuts; it grows on demand and then allocates
 * nothing. It holds the current batch, the list of its points that are still active, and a stack of
 * rows.
 */
public final class ExpressionWorkspace {
  private Momenta points = new Momenta(1, 0);
  private double[] masses = new double[0];
  private int[] active = new int[Integer.SIZE];
  private int count;
  private double[][] rows = new double[0][];
  private int height;
  private final Map<Integer, Momenta> spares = new HashMap<>();
  private final Directions directions = new Directions();

  /** A batch for momenta that are derived from the current ones. */
  Momenta spareBatch(int legs, int capacity) {
    Momenta spare = spares.get(legs);
    if (spare == null || spare.capacity() < capacity) {
      spare = new Momenta(legs, capacity);
      spares.put(legs, spare);
    }
    return spare;
  }

  /** Lets the active points go on with other momenta for the same collisions. */
  public void lookAt(Momenta batch, double[] legMasses) {
    points = batch;
    masses = legMasses;
    directions.forget();
  }

  /** Makes a batch the current one, with all its points active. */
  public void begin(Momenta batch, double[] legMasses) {
    points = batch;
    masses = legMasses;
    count = batch.size();
    height = 0;
    if (count > active.length) {
      active = new int[batch.capacity()];
      rows = new double[0][];
    }
    for (int i = 0; i < count; i++) {
      active[i] = i;
    }
    directions.forget();
  }

  public Momenta points() {
    return points;
  }

  public double mass(int leg) {
    return masses[leg];
  }

  /**
   * The indices of the active points, in the first {@link #count} entries. Filters change the array
   * in place.
   */
  public int[] active() {
    return active;
  }

  public int count() {
    return count;
  }

  /** Shortens the list of active points, after the survivors were moved to its front. */
  public void keep(int survivors) {
    count = survivors;
  }

  /** Lends a row with room for every point, or for every leg, until {@link #pop}. */
  public double[] push() {
    if (height == rows.length) {
      rows = Arrays.copyOf(rows, height + 1);
      rows[height] = new double[active.length];
    }
    return rows[height++];
  }

  /** Takes back the rows that were lent last. */
  public void pop(int lent) {
    height -= lent;
  }

  /** Rows of exp(eta), exp(-eta), cos(phi) and sin(phi) of a leg, by point of the batch. */
  public double[][] direction(int leg) {
    return directions.of(points, leg);
  }
}
