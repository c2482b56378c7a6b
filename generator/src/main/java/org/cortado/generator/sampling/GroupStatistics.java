package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.secondstage.FullColourFactor;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.surrogate.Surrogates;

/**
 * The weights that one group of subprocesses has given so far. Only the thread that joins the
 * chunks changes them.
 */
final class GroupStatistics {

  final ChannelGroup group;
  final FullColourFactor fullColour;

  /** Threads fit these between the rounds. */
  final Surrogates surrogates;

  /** The histogram of each channel's first-stage weights, with one entry for each draw. */
  final List<WeightHistogram> firstStage = new ArrayList<>();

  /** The work for one draw of each channel. */
  final double[] costs;

  /** The ⟨w²⟩ / ⟨w⟩² of each channel, as adaptation has seen it. */
  private final double[] roughness;

  /** The histogram of the second stage's factors r. */
  WeightHistogram secondStage;

  /** The sums of the group's estimates of the cross section, and of their squares. */
  double sum;

  double squares;

  /** The largest estimates that single draws have given. */
  final WeightTail tail = new WeightTail();

  /** How many of the run's own points passed the cuts. */
  long passed;

  /**
   * Starts from adaptation's estimates. No channel's mean is taken to be below {@code floor}, since
   * it may have been unlucky.
   */
  GroupStatistics(
      ChannelGroup group,
      List<ChannelEstimate> estimates,
      double floor,
      FullColourFactor fullColour) {
    this.group = group;
    this.fullColour = fullColour;
    surrogates =
        new Surrogates(
            group.channels(),
            estimates.stream()
                .mapToDouble(own -> (double) own.points() / Math.max(1, own.draws()))
                .toArray());
    double typical = group.secondStage().typicalFactor();
    for (ChannelEstimate estimate : estimates) {
      double mean = Math.max(estimate.mean(), floor) / typical;
      firstStage.add(
          new WeightHistogram(mean, Math.max(2 * estimate.maximum() / typical, 4 * mean)));
    }
    roughness =
        estimates.stream()
            .mapToDouble(own -> own.mean() > 0 ? 1 + Math.pow(own.deviation() / own.mean(), 2) : 1)
            .toArray();
    costs = estimates.stream().mapToDouble(ChannelEstimate::cost).toArray();
    secondStage = new WeightHistogram(typical, fullColour.spread() * typical);
  }

  /** Saves the histograms, from which the maxima follow. */
  StoredValues saveHistograms() {
    List<StoredValues> channels = new ArrayList<>();
    for (WeightHistogram histogram : firstStage) {
      channels.add(new StoredValues().putReals("spectrum", histogram.save()));
    }
    return new StoredValues().put("weights", channels).putReals("spectrum", secondStage.save());
  }

  void loadHistograms(StoredValues saved) {
    List<StoredValues> channels = saved.children("weights", firstStage.size());
    for (int k = 0; k < channels.size(); k++) {
      firstStage.set(k, histogram(channels.get(k)));
    }
    secondStage = histogram(saved);
  }

  private static WeightHistogram histogram(StoredValues saved) {
    return WeightHistogram.load(saved.reals("spectrum"))
        .orElseThrow(() -> saved.damaged("spectrum"));
  }

  /**
   * The scale of a channel's maximum, up to a common factor. For tails that fall as 1 / w³, the
   * cheapest maxima go as the inverse cube root of the cost.
   */
  double unitOfWeights(int channel) {
    return firstStage.get(channel).typicalLarge(roughness[channel])
        / StrictMath.cbrt(costs[channel]);
  }

  String name() {
    return group.name();
  }

  /** The cross section by the first stage alone. */
  double firstStageMean() {
    return firstStage.stream().mapToDouble(WeightHistogram::mean).sum();
  }
}
