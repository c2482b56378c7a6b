package org.cortado.generator.phasespace;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.processes.kinematics.Momenta;

/**
 * Some points of a batch that are being drawn. A map takes them through one step after another, and
 * partitions them wherever it has a choice. Its loops are thus short and have no branches that
 * depend on random numbers, so the processor works on several points at once.
 */
public final class PointsInDraw {
  private final UniformRandomProvider random;
  private final Momenta momenta;
  private final boolean[] inside;
  private final int[] points;

  private PointsInDraw(
      UniformRandomProvider random, Momenta momenta, boolean[] inside, int[] points) {
    this.random = random;
    this.momenta = momenta;
    this.inside = inside;
    this.points = points;
  }

  /**
   * Takes all points of {@code momenta}. The flag in {@code inside} stays true for each point that
   * is not rejected.
   */
  public static PointsInDraw of(UniformRandomProvider random, Momenta momenta, boolean[] inside) {
    Arrays.fill(inside, 0, momenta.size(), true);
    momenta.forgetMasses();
    return new PointsInDraw(random, momenta, inside, firstPoints(momenta.size()));
  }

  /** The indices from 0 to {@code count - 1}. */
  public static int[] firstPoints(int count) {
    int[] points = new int[count];
    for (int i = 0; i < count; i++) {
      points[i] = i;
    }
    return points;
  }

  public UniformRandomProvider random() {
    return random;
  }

  /** The batch that the points are written to. */
  public Momenta momenta() {
    return momenta;
  }

  /** The indices of the points in the batch; not to be changed. */
  public int[] points() {
    return points;
  }

  /** Rejects a point unless the condition holds. A rejected point's numbers may be anything. */
  public void require(int point, boolean condition) {
    inside[point] &= condition;
  }

  /** The points that have not been rejected. */
  public PointsInDraw surviving() {
    int[] left = new int[points.length];
    int count = 0;
    for (int point : points) {
      left[count] = point;
      count += inside[point] ? 1 : 0;
    }
    return count == points.length ? this : with(Arrays.copyOf(left, count));
  }

  /** Draws an alternative for each point, and returns the points of each alternative. */
  public PointsInDraw[] partition(AdaptiveChoice choice) {
    if (choice.cells() == 1) {
      return new PointsInDraw[] {this};
    }
    int[] drawn = new int[points.length];
    for (int k = 0; k < points.length; k++) {
      drawn[k] = choice.sample(random);
    }
    return sort(drawn, choice.cells());
  }

  /**
   * Draws an alternative for each point i from {@code choices[cases[i]]}, and returns the points of
   * each alternative.
   */
  public PointsInDraw[] partition(AdaptiveChoice[] choices, int[] cases) {
    int[] drawn = new int[points.length];
    for (int k = 0; k < points.length; k++) {
      drawn[k] = choices[cases[points[k]]].sample(random);
    }
    return sort(drawn, choices[0].cells());
  }

  public boolean isEmpty() {
    return points.length == 0;
  }

  private PointsInDraw[] sort(int[] drawn, int alternatives) {
    int[] counts = new int[alternatives];
    for (int alternative : drawn) {
      counts[alternative]++;
    }
    PointsInDraw[] subsets = new PointsInDraw[alternatives];
    for (int alternative = 0; alternative < alternatives; alternative++) {
      subsets[alternative] = with(new int[counts[alternative]]);
    }
    for (int k = points.length - 1; k >= 0; k--) {
      subsets[drawn[k]].points[--counts[drawn[k]]] = points[k];
    }
    return subsets;
  }

  private PointsInDraw with(int[] some) {
    return new PointsInDraw(random, momenta, inside, some);
  }
}
