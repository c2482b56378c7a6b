package org.cortado.generator.sample;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sampling.ConvergenceCheck;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.store.StoredValues;
import org.cortado.lhe.LheSpool;

/**
 * Keeps the overweight share of a sample within twice ε by thinning it, or warns where that cannot
 * be done.
 */
final class OverweightControl {
  /** The excess, in events, that even the smallest sample may have. */
  private static final double FEW_EVENTS = 2;

  /**
   * A maximum is raised in steps of this factor, so a thinning drops at most 5% more events than it
   * must.
   */
  private static final double STEP = 1.05;

  /** Weights that are still in doubt after so many points are pointed out while the run goes on. */
  private static final long MANY_POINTS = 5_000_000;

  private final RunCard card;
  private final Integration integration;
  private final Progress progress;

  /** A spool of an earlier release may lack the overweights that thinning needs. */
  private boolean canThin = true;

  private boolean warnedOfCost;

  OverweightControl(RunCard card, Integration integration, Progress progress) {
    this.card = card;
    this.integration = integration;
    this.progress = progress;
  }

  StoredValues saveTo(StoredValues sample) {
    return sample.put("canThin", canThin ? 1 : 0);
  }

  void load(StoredValues sample) {
    canThin = sample.whole("canThin", 0, 1) == 1;
  }

  boolean needThinning(SampleSums sums) {
    return canThin && !keepEpsilon(sums);
  }

  private boolean keepEpsilon(SampleSums sums) {
    return sums.overweights() - sums.events() <= allowedExcess(sums);
  }

  /** Warns of a finished sample that does not keep ε and could not be thinned. */
  void doubt(SampleSums sums, String mend) {
    if (!keepEpsilon(sums)) {
      progress.doubt(
          String.format(
              Locale.ROOT,
              "The overweight fraction is %.2g, more than twice 'unweighting.epsilon'. %s",
              sums.overweightFraction(),
              mend));
    }
  }

  /** Weights without a mean have no maximum that keeps epsilon, so the run would never end. */
  void watch(SampleSums sums) {
    if (card.unweighting().isEmpty() || integration.sampler().drawCounts().passed() < MANY_POINTS) {
      return;
    }
    ConvergenceCheck convergence = integration.sampler().convergence();
    if (convergence.diverges() && !keepEpsilon(sums)) {
      throw new BadInputException(convergence.divergence());
    }
    if (!warnedOfCost && !convergence.doubts().isEmpty()) {
      warnedOfCost = true;
      progress.warn(
          "Unweighting may take very long; a larger 'unweighting.epsilon' is quicker. "
              + convergence.doubts().get(0));
    }
  }

  /** Raises the maximum of all events so far, and of those that will take their places. */
  void thin(LheSpool spool, SampleSums sums, long drawsBeforeEvents) {
    double factor = thinningFactor(spool, allowedExcess(sums));
    RoundSampler sampler = integration.sampler();
    long draws = sampler.drawCounts().draws();
    sampler.raiseMaxima(factor * (draws - drawsBeforeEvents) / sums.overweights());
    long seed = new RandomStreams(card.seed()).thinningSeed(draws, sums.overweights());
    spool.thin(factor, seed, card.capsOverweights());
  }

  private double allowedExcess(SampleSums sums) {
    return card.unweighting()
        .map(unweighting -> allowedExcess(sums.events(), unweighting.epsilon()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The most that the overweights of so many events may exceed 1 by, all together. */
  static double allowedExcess(long events, double epsilon) {
    // The share, excess / (events + excess), is then at most 2 epsilon.
    return Math.max(FEW_EVENTS, events * 2 * epsilon / (1 - 2 * epsilon));
  }

  /**
   * The least factor on the maximum that leaves room for the excess of the events that will replace
   * those it thins out. They are expected to use half of their own allowance.
   */
  private static double thinningFactor(LheSpool spool, double allowed) {
    Map<Long, double[]> countsAndSums = new TreeMap<>();
    spool.forEach(
        (event, overweight) -> {
          long step = (long) (StrictMath.log(overweight) / StrictMath.log(STEP));
          double[] bin = countsAndSums.computeIfAbsent(step, key -> new double[2]);
          bin[0]++;
          bin[1] += overweight;
        });
    for (double factor = STEP; ; factor *= STEP) {
      double excess = 0;
      for (double[] bin : countsAndSums.values()) {
        excess += Math.max(0, bin[1] / factor - bin[0]);
      }
      if (excess <= allowed * (1 + 1 / factor) / 2) {
        return factor;
      }
    }
  }
}
