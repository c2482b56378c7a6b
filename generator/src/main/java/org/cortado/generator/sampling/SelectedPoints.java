package org.cortado.generator.sampling;

import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.ColourAssignment;
import org.jspecify.annotations.Nullable;

/** Points of one group that go on from a stage, with the channel and the weight of each. */
public final class SelectedPoints {
  private final ChannelGroup group;
  private final Points points;
  private final Channel[] channels = new Channel[TrialBatch.CAPACITY];
  private final @Nullable ColourAssignment[] colours = new ColourAssignment[TrialBatch.CAPACITY];
  private final double[] weights = new double[TrialBatch.CAPACITY];

  private final boolean[] negative = new boolean[TrialBatch.CAPACITY];

  SelectedPoints(ChannelGroup group) {
    this.group = group;
    points = new Points(group.integrand().subprocess().legs(), TrialBatch.CAPACITY);
  }

  public ChannelGroup group() {
    return group;
  }

  public Points points() {
    return points;
  }

  public int size() {
    return points.size();
  }

  public Channel channel(int point) {
    return channels[point];
  }

  /** The end of the run of consecutive points that have this point's channel. */
  public int endOfRun(int point) {
    return Channel.endOfRun(channels, point, size());
  }

  /** The sampled colours, if the channel has them. */
  public @Nullable ColourAssignment colours(int point) {
    return colours[point];
  }

  /** The weight over the maximum: 1 for an unweighted event, or more for an overweight one. */
  public double weight(int point) {
    return weights[point];
  }

  /** Whether the squared amplitude is an interference that is negative at this point. */
  public boolean isNegative(int point) {
    return negative[point];
  }

  Channel[] channels() {
    return channels;
  }

  int add(
      Points from,
      int point,
      Channel channel,
      @Nullable ColourAssignment assignment,
      double weight,
      boolean isNegative) {
    int to = points.append(from, point);
    channels[to] = channel;
    colours[to] = assignment;
    weights[to] = weight;
    negative[to] = isNegative;
    return to;
  }

  void clear() {
    points.momenta().resize(0);
  }
}
