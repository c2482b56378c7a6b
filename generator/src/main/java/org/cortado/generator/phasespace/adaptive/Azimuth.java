package org.cortado.generator.phasespace.adaptive;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** An adaptive density for an angle in [-pi, pi], even in it, for each row of another variable. */
public final class Azimuth {
  static final int BINS = 10;

  /** The cosines of the bins' inner edges, falling. */
  private static final double[] COSINES =
      IntStream.range(1, BINS).mapToDouble(i -> StrictMath.cos(Math.PI * i / BINS)).toArray();

  private final Choice[] rows;

  Azimuth(Choice[] rows) {
    this.rows = rows;
  }

  /** Draws an angle, given the other variable in [0, 1]. */
  public double sample(double given, UniformRandomProvider random) {
    int bin = row(given).sample(random);
    double r = 2 * random.nextDouble() - 1;
    return Math.copySign((bin + Math.abs(r)) * (Math.PI / BINS), r);
  }

  /** The density of the angle with this cosine; a {@code credit} above 0 is earned there. */
  public double density(double given, double cosine, double credit) {
    int bin = 0;
    for (double edge : COSINES) {
      bin += cosine < edge ? 1 : 0;
    }
    Choice row = row(given);
    if (credit > 0) {
      row.credit(bin, credit);
    }
    return row.chance(bin) * (BINS / (2 * Math.PI));
  }

  private Choice row(double given) {
    return rows[Math.max(0, Math.min(rows.length - 1, (int) (given * rows.length)))];
  }
}
