package org.cortado.generator.adaptation;

import org.cortado.generator.store.StoredValues;

/**
 * What the last round of adaptation saw of a channel. Weights are for each draw, those that fail
 * the cuts included, and have the typical second-stage factor in them.
 *
 * @param deviation the standard deviation of the weights
 * @param maximum a rough reduced maximum
 * @param cost the work for one draw
 * @param points how many points of the channel's family passed the cuts
 * @param draws how many the family drew
 */
public record ChannelEstimate(
    double mean, double deviation, double maximum, double cost, int points, long draws) {

  /** The squared error of the mean. */
  double variance() {
    return deviation * deviation / Math.max(1, draws);
  }

  /** Adds this to what is saved of its channel. */
  public StoredValues saveTo(StoredValues channel) {
    return channel.putReals("estimate", mean, deviation, maximum, cost, points).put("draws", draws);
  }

  public static ChannelEstimate load(StoredValues channel) {
    double[] saved = channel.reals("estimate", 5);
    for (double number : saved) {
      channel.require(number >= 0 && Double.isFinite(number), "estimate");
    }
    return new ChannelEstimate(
        saved[0], saved[1], saved[2], saved[3], (int) saved[4], channel.count("draws"));
  }
}
