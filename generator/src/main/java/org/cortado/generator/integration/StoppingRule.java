package org.cortado.generator.integration;

import org.cortado.generator.BadInputException;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;

/**
 * Tells how near an integration is to its precision, and when more draws will not bring it there.
 */
final class StoppingRule {
  /** An error from fewer points than this may be far too small. */
  static final long LEAST_POINTS = 20_000;

  /**
   * An error that is small enough, but in doubt, is given this many times its draws to prove true.
   */
  private static final int PATIENCE = 10;

  private final RoundSampler sampler;
  private final double precision;

  /** The draws at which the error first was small enough; 0 before that. */
  private long drawsAtPrecision;

  StoppingRule(RoundSampler sampler, double precision) {
    this.sampler = sampler;
    this.precision = precision;
  }

  StoredValues saveTo(StoredValues state) {
    return state.put("drawsAtPrecision", drawsAtPrecision);
  }

  void load(StoredValues state) {
    drawsAtPrecision = state.count("drawsAtPrecision");
  }

  /** The share of the draws that the precision needs, as the error falls with their square root. */
  double shareDone() {
    return Math.min(
        Math.pow(precision / sampler.estimate().relativeError(), 2),
        (double) sampler.drawCounts().passed() / LEAST_POINTS);
  }

  /** Notes when the error first is small enough. It is called after each chunk. */
  void observe() {
    if (drawsAtPrecision == 0 && shareDone() >= 1) {
      drawsAtPrecision = sampler.drawCounts().draws();
    }
  }

  /** Whether more draws are unlikely to give an error that can be trusted. */
  boolean isHopeless() {
    boolean outOfPatience =
        drawsAtPrecision > 0 && sampler.drawCounts().draws() / PATIENCE > drawsAtPrecision;
    return (outOfPatience && shareDone() >= 1) || sampler.convergence().diverges();
  }

  /** Whether no point has had a weight yet. It throws once waiting for one would never end. */
  boolean awaitsFirstWeight() {
    if (sampler.estimate().total().value() != 0) {
      return false;
    }
    DrawCounts drawCounts = sampler.drawCounts();
    if (drawCounts.passed() > 10 * LEAST_POINTS) {
      throw new BadInputException(
          "The adapted maps have lost the cross section: none of %s points has a weight, and rounding spoilt %s of them. Run again with another 'seed'."
              .formatted(drawCounts.passed(), drawCounts.failures()));
    }
    return true;
  }
}
