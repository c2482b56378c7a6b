package org.cortado.generator.phasespace;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.processes.kinematics.Momenta;

/**
 * Some points of a batch that are being drawn. A map takes them through one step after another, and
 * deals them out wherever it has a choice. Its loops are thus short and have no branches that
 * depend on chance, so the processor works on several points at once.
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

  /** All points of {@code momenta}. Those that miss the phase space lose their {@code inside}. */
  public static PointsInDraw of(UniformRandomProvider random, Momenta momenta, boolean[] inside) {
    Arrays.fill(inside, 0, momenta.size(), true);
    momenta.forgetMasses();
    return new PointsInDraw(random, momenta, inside, firstPoints(momenta.size()));
  }

  /** 0, 1, ... */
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

  /** Where the points are written. */
  public Momenta momenta() {
    return momenta;
  }

  /** Their places in the batch; not to be changed. */
  public int[] points() {
    return points;
  }

  /** Gives a point up unless the condition holds. Its numbers may then be anything. */
  public void require(int point, boolean condition) {
    inside[point] &= condition;
  }

  /** Those that have not been given up. */
  public PointsInDraw surviving() {
    int[] left = new int[points.length];
    int count = 0;
    for (int point : points) {
      left[count] = point;
      count += inside[point] ? 1 : 0;
    }
    return count == points.length ? this : with(Arrays.copyOf(left, count));
  }

  /** For each alternative, the points that draw it. */
  public PointsInDraw[] deal(AdaptiveChoice choice) {
    if (choice.cells() == 1) {
      return new PointsInDraw[] {this};
    }
    int[] drawn = new int[points.length];
    for (int k = 0; k < points.length; k++) {
      drawn[k] = choice.sample(random);
    }
    return sort(drawn, choice.cells());
  }

  /** The same where point i has the choice {@code cases[i]}. */
  public PointsInDraw[] deal(AdaptiveChoice[] choices, int[] cases) {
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
    PointsInDraw[] hands = new PointsInDraw[alternatives];
    for (int alternative = 0; alternative < alternatives; alternative++) {
      hands[alternative] = with(new int[counts[alternative]]);
    }
    for (int k = points.length - 1; k >= 0; k--) {
      hands[drawn[k]].points[--counts[drawn[k]]] = points[k];
    }
    return hands;
  }

  private PointsInDraw with(int[] some) {
    return new PointsInDraw(random, momenta, inside, some);
  }
}
