package org.cortado.processes.kinematics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A batch of phase-space points, stored as one array for each leg and component so that loops over
 * points vectorise. Momenta are physical, in GeV, in the laboratory; legs 0 and 1 come in.
 */
public final class Momenta {
  private static final int BEAMS = 0b11;

  private final double[][] rows;
  private int size;

  /** The masses drawn on very narrow resonances; null until a point has one. */
  private @Nullable DrawnMasses drawn;

  public Momenta(int legs, int capacity) {
    rows = new double[4 * legs][capacity];
  }

  /** A batch of one point, from rows of (E, px, py, pz). */
  public static Momenta of(double[][] point) {
    Momenta momenta = new Momenta(point.length, 1);
    for (int leg = 0; leg < point.length; leg++) {
      momenta.set(leg, 0, point[leg][0], point[leg][1], point[leg][2], point[leg][3]);
    }
    momenta.resize(1);
    return momenta;
  }

  public int legs() {
    return rows.length / 4;
  }

  public int capacity() {
    return rows[0].length;
  }

  /** The number of points in use. */
  public int size() {
    return size;
  }

  public void resize(int points) {
    size = points;
  }

  /** Component {@code mu} of (E, px, py, pz) for all points; the live array, not a copy. */
  public double[] component(int leg, int mu) {
    return rows[4 * leg + mu];
  }

  public double[] energy(int leg) {
    return rows[4 * leg];
  }

  public double[] px(int leg) {
    return rows[4 * leg + 1];
  }

  public double[] py(int leg) {
    return rows[4 * leg + 2];
  }

  public double[] pz(int leg) {
    return rows[4 * leg + 3];
  }

  public void set(int leg, int point, double energy, double px, double py, double pz) {
    rows[4 * leg][point] = energy;
    rows[4 * leg + 1][point] = px;
    rows[4 * leg + 2][point] = py;
    rows[4 * leg + 3][point] = pz;
  }

  /** Copies one point of {@code source}, which may be this batch, to position {@code to}. */
  public void copy(Momenta source, int from, int to) {
    for (int row = 0; row < rows.length; row++) {
      rows[row][to] = source.rows[row][from];
    }
    copyDrawn(source, from, to);
  }

  private void copyDrawn(Momenta source, int from, int to) {
    if (source.drawn != null) {
      drawn().copy(source.drawn, from, to);
    } else if (drawn != null) {
      drawn.clear(to);
    }
  }

  private DrawnMasses drawn() {
    if (drawn == null) {
      drawn = new DrawnMasses(legs(), capacity());
    }
    return drawn;
  }

  /** Notes that a map gave these outgoing legs the squared mass {@code peak + distance}. */
  public void carryMass(int legs, double peak, double distance, int point) {
    drawn().add(point, legs, peak, distance);
  }

  /** Forgets all masses that were carried, before the points are drawn anew. */
  public void forgetMasses() {
    for (int point = 0; drawn != null && point < size; point++) {
      drawn.clear(point);
    }
  }

  /**
   * The squared mass of some outgoing legs less {@code massSquared}. If a map {@linkplain
   * #carryMass recorded} that mass, the difference is free of the rounding of the momenta.
   */
  public double offShell(int legs, double massSquared, int point) {
    double distance = drawn == null ? Double.NaN : drawn.distance(point, legs, massSquared);
    if (!Double.isNaN(distance)) {
      return distance;
    }
    // No map draws the mass of the whole at a fixed energy, and the beams have it without rounding.
    boolean whole = (legs | BEAMS) == (1 << legs()) - 1;
    return massSquared(whole ? BEAMS : legs, point) - massSquared;
  }

  /** Adds one point of {@code source} at the end. */
  public void append(Momenta source, int from) {
    copy(source, from, size++);
  }

  /** Adds the chosen points of {@code source} at the end. */
  public void append(Momenta source, boolean[] chosen) {
    int[] points = new int[source.size];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      points[count] = i;
      count += chosen[i] ? 1 : 0;
    }
    for (int row = 0; row < rows.length; row++) {
      double[] from = source.rows[row];
      double[] to = rows[row];
      for (int k = 0; k < count; k++) {
        to[size + k] = from[points[k]];
      }
    }
    for (int k = 0; (drawn != null || source.drawn != null) && k < count; k++) {
      copyDrawn(source, points[k], size + k);
    }
    size += count;
  }

  /** The squared invariant mass of the legs whose bits are set in {@code legs}. */
  public double massSquared(int legs, int point) {
    return square(legs, 0, point);
  }

  /**
   * Writes {@link #massSquared} for every point, in loops that vectorise; {@code scratch} is
   * overwritten.
   */
  public void massesSquared(int legs, double[] out, double[] scratch) {
    Arrays.fill(out, 0, size, 0);
    for (int mu = 0; mu < 4; mu++) {
      Arrays.fill(scratch, 0, size, 0);
      for (int rest = legs; rest != 0; rest &= rest - 1) {
        double[] row = component(Integer.numberOfTrailingZeros(rest), mu);
        for (int i = 0; i < size; i++) {
          scratch[i] += row[i];
        }
      }
      double sign = mu == 0 ? 1 : -1;
      for (int i = 0; i < size; i++) {
        out[i] += sign * scratch[i] * scratch[i];
      }
    }
  }

  /** The t of a line that has one incoming and some outgoing legs on one side. */
  public double transferSquared(int legs, int point) {
    return square(legs, BEAMS, point);
  }

  private double square(int legs, int reversed, int point) {
    double sum = 0;
    for (int mu = 0; mu < 4; mu++) {
      double component = 0;
      for (int rest = legs; rest != 0; rest &= rest - 1) {
        int leg = Integer.numberOfTrailingZeros(rest);
        component += (1 - 2 * (reversed >> leg & 1)) * rows[4 * leg + mu][point];
      }
      sum += mu == 0 ? component * component : -component * component;
    }
    return sum;
  }
}
