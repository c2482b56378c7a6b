package org.cortado.generator.sample;

import java.util.Locale;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sampling.CrossSectionEstimate;

/**
 * The factor on all weights of a sample that makes their mean the cross section.
 *
 * @param signed whether weights may be negative
 */
record SampleNormalisation(
    RunCard card, Integration integration, boolean signed, Progress progress) {
  /** A biased sample whose factor is off by more than this share is doubted. */
  private static final double MISFIT = 0.05;

  /** The factor by the integration alone, for events that are handed over as they come. */
  double expected() {
    return card.unweighting()
        .map(unweighting -> ofUnitWeight(unweighting.epsilon()))
        .orElseGet(() -> integration.sampler().shareOfWeightedEvents());
  }

  private double ofUnitWeight(double overweightFraction) {
    CrossSectionEstimate estimate = integration.sampler().estimate();
    double total =
        card.bias().isEmpty() && !signed ? estimate.total().value() : estimate.absoluteTotal();
    return card.capsOverweights() ? total : total * (1 - overweightFraction);
  }

  /**
   * The factor by the finished sample. A steep bias leaves it few events to set the mean, which
   * raises a doubt.
   */
  double measured(SampleSums sums) {
    if (integration.sampler().estimate().hasInterference()) {
      // Where signs cancel, the events' mean is far less precise than the size of each weight.
      return card.unweighting().isPresent() ? ofUnitWeight(sums.overweightFraction()) : expected();
    }
    double factor = integration.sampler().estimate().total().value() / sums.meanWeight();
    if (!(factor > 0 && Double.isFinite(factor))) {
      // So few events of both signs that their mean says nothing.
      return expected();
    }
    if (card.bias().isPresent() && card.unweighting().isPresent()) {
      double ratio = factor / ofUnitWeight(sums.overweightFraction());
      if (Math.abs(Math.log(ratio)) > MISFIT) {
        progress.doubt(
            String.format(
                Locale.ROOT,
                "The 'bias' leaves few events where most of the cross section is. So that their mean is the cross section, all weights are %.3g times what they should be. Make more events, or take a milder bias.",
                ratio));
      }
    }
    return factor;
  }
}
