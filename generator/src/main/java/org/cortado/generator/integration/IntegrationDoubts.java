package org.cortado.generator.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;

/**
 * The reasons not to trust an integration, each with what to do about it.
 *
 * @param ofGrid those that the integration in the run's grid has raised
 */
record IntegrationDoubts(RoundSampler sampler, List<String> ofGrid) {
  /** A grid's doubts no longer matter once its draws are less than this share of all. */
  private static final double SHARE_OF_GRID = 0.1;

  /**
   * If a larger share of the points has no finite weight, the loss could show in a precise result.
   */
  private static final double TOLERATED_FAILURES = 1e-5;

  /**
   * In standard deviations. It is generous, since long-tailed weights often give too small errors.
   */
  private static final double SUSPICIOUS = 6;

  /** Constant weights have no error, and then differ by rounding alone. */
  private static final double ROUNDING = 1e-9;

  /** The doubts about the quoted error, which more draws may settle. */
  List<String> ofError() {
    return sampler.estimate().shareOfGrid() > SHARE_OF_GRID && !ofGrid.isEmpty()
        ? ofGrid
        : sampler.convergence().doubts();
  }

  List<String> all() {
    List<String> doubts = new ArrayList<>(ofError());
    DrawCounts counts = sampler.drawCounts();
    if (counts.failures() > TOLERATED_FAILURES * counts.passed()) {
      doubts.add(
          "Rounding left %s of %s points without a finite weight, and they count as 0. Tighter cuts avoid this."
              .formatted(counts.failures(), counts.passed()));
    }
    sampler
        .gridIntegral()
        .filter(start -> sampler.estimate().ownDraws() >= StoppingRule.LEAST_POINTS)
        .flatMap(start -> disagreement(start.total(), sampler.estimate().ownTotal()))
        .ifPresent(doubts::add);
    return doubts;
  }

  /** A later release may have corrected the physics, which no fingerprint of the card shows. */
  private static Optional<String> disagreement(Integral grid, Integral own) {
    double allowed =
        SUSPICIOUS * Math.hypot(grid.error(), own.error()) + ROUNDING * Math.abs(own.value());
    return Math.abs(grid.value() - own.value()) > allowed
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "The grid has %.6g +- %.2g pb, but this run's own points give %.6g +- %.2g pb. The result mixes both, so adapt a new grid.",
                grid.value(),
                grid.error(),
                own.value(),
                own.error()))
        : Optional.empty();
  }
}
