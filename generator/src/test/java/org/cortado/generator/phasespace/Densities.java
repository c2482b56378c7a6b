package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;

/** Checks on a density in one variable. */
public final class Densities {
  private static final int BINS = 20;
  private static final int DRAWS = 200_000;

  private Densities() {}

  /** Integrates by the midpoint rule. */
  public static double integral(DoubleUnaryOperator f, double low, double high) {
    int steps = 5000;
    double step = (high - low) / steps;
    double sum = 0;
    for (int i = 0; i < steps; i++) {
      sum += f.applyAsDouble(low + (i + 0.5) * step);
    }
    return sum * step;
  }

  /** The density integrates to 1, and every bin is drawn that often, to four standard errors. */
  public static void assertDrawnFrom(
      DoubleSupplier sample, DoubleUnaryOperator density, double low, double high) {
    int[] counts = new int[BINS];
    double width = (high - low) / BINS;
    for (int i = 0; i < DRAWS; i++) {
      counts[(int) Math.floor((sample.getAsDouble() - low) / width)]++;
    }
    double total = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double probability = integral(density, low + bin * width, low + (bin + 1) * width);
      total += probability;
      assertThat((double) counts[bin])
          .as("bin %d", bin)
          .isCloseTo(DRAWS * probability, within(4 * Math.sqrt(DRAWS * probability)));
    }
    assertThat(total).isCloseTo(1, within(1e-3));
  }

  /** The share of a density that is not where the shape, once normalised, has it. */
  public static double misfit(
      DoubleUnaryOperator density, DoubleUnaryOperator shape, double low, double high) {
    double norm = integral(shape, low, high);
    return integral(
        x -> Math.abs(density.applyAsDouble(x) - shape.applyAsDouble(x) / norm) / 2, low, high);
  }
}
