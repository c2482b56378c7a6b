package org.cortado.generator.phasespace.adaptive;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An adaptive density for an angle phi in [-pi, pi], even in phi. It has one histogram of |phi| for
 * each range of another variable, and its density is p_bin BINS / (2 pi).
 */
public final class AzimuthHistogram {
  /** The bins in |phi|. Few suffice, since collinear peaks are mapped elsewhere. */
  public static final int BINS = 10;

  /**
   * The steps in the cosine from which a bin is looked up: so many that none holds two bin edges.
   */
  private static final int STEPS = 64;

  /** The cosine at which each bin ends. */
  private static final double[] COSINES =
      IntStream.rangeClosed(1, BINS)
          .mapToDouble(i -> i < BINS ? StrictMath.cos(Math.PI * i / BINS) : -2)
          .toArray();

  /** The first bin that each even step in the cosine reaches, from 1 down. */
  private static final int[] FIRST_BINS =
      IntStream.range(0, STEPS)
          .map(
              step ->
                  (int)
                      Arrays.stream(COSINES).filter(edge -> edge > 1 - 2.0 * step / STEPS).count())
          .toArray();

  private final AdaptiveChoice[] rows;

  AzimuthHistogram(AdaptiveChoice[] rows) {
    this.rows = rows;
  }

  /** Draws an angle, given the other variable in [0, 1]. */
  public double sample(double given, UniformRandomProvider random) {
    return sample(row(given), random);
  }

  /** Draws an angle whose size is distributed as a histogram of {@link #BINS} cells. */
  public static double sample(AdaptiveChoice histogram, UniformRandomProvider random) {
    int bin = histogram.sample(random);
    double r = 2 * random.nextDouble() - 1;
    return Math.copySign((bin + Math.abs(r)) * (Math.PI / BINS), r);
  }

  /** The bin of the angle with this cosine. */
  public static int bin(double cosine) {
    int bin = FIRST_BINS[InitialShape.cell(0.5 * (1 - cosine), STEPS)];
    return Math.min(
        BINS - 1, bin + (int) (Double.doubleToRawLongBits(cosine - COSINES[bin]) >>> 63));
  }

  /** The density of the angle with this cosine. A {@code credit} above 0 goes to its bin. */
  public double density(double given, double cosine, double credit) {
    int bin = bin(cosine);
    AdaptiveChoice row = row(given);
    if (credit > 0) {
      row.credit(bin, credit);
    }
    return row.probability(bin) * (BINS / (2 * Math.PI));
  }

  private AdaptiveChoice row(double given) {
    return rows[Math.max(0, Math.min(rows.length - 1, (int) (given * rows.length)))];
  }
}
