package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.secondstage.FullColourFactor;
import org.cortado.generator.store.StoredValues;

/** What is known of one group of subprocesses. Only the thread that joins the chunks changes it. */
final class GroupStatistics {
  final ChannelGroup group;
  final FullColourFactor fullColour;

  /** The first-stage weights of each channel, for each draw. */
  final List<WeightHistogram> weights = new ArrayList<>();

  /** The work for one draw of each channel. */
  final double[] costs;

  /** The second stage's factors r. */
  WeightHistogram ratios;

  /** The sums of the group's estimates of the cross section, and of their squares. */
  double sum;

  double squares;

  /** The largest of those estimates. */
  final WeightTail tail = new WeightTail();

  /** How many of the run's own points passed the cuts. */
  long passed;

  /** No channel's mean is taken to be less than {@code floor}, since it may have been unlucky. */
  GroupStatistics(
      ChannelGroup group,
      List<ChannelEstimate> estimates,
      double floor,
      FullColourFactor fullColour) {
    this.group = group;
    this.fullColour = fullColour;
    double typical = group.secondStage().typicalFactor();
    for (ChannelEstimate estimate : estimates) {
      double mean = Math.max(estimate.mean(), floor) / typical;
      weights.add(new WeightHistogram(mean, Math.max(2 * estimate.maximum() / typical, 4 * mean)));
    }
    costs = estimates.stream().mapToDouble(ChannelEstimate::cost).toArray();
    ratios = new WeightHistogram(typical, fullColour.spread() * typical);
  }

  /** What is known of the weights, and so of their maxima. */
  StoredValues saveHistograms() {
    List<StoredValues> channels = new ArrayList<>();
    for (WeightHistogram histogram : weights) {
      channels.add(new StoredValues().putReals("spectrum", histogram.save()));
    }
    return new StoredValues().put("weights", channels).putReals("spectrum", ratios.save());
  }

  void loadHistograms(StoredValues saved) {
    List<StoredValues> channels = saved.children("weights", weights.size());
    for (int k = 0; k < channels.size(); k++) {
      weights.set(k, histogram(channels.get(k)));
    }
    ratios = histogram(saved);
  }

  private static WeightHistogram histogram(StoredValues saved) {
    return WeightHistogram.load(saved.reals("spectrum"))
        .orElseThrow(() -> saved.damaged("spectrum"));
  }

  String name() {
    return group.name();
  }

  /** The cross section by the first stage alone. */
  double firstStageMean() {
    return weights.stream().mapToDouble(WeightHistogram::mean).sum();
  }
}
