package org.cortado.generator.adaptation;

import java.util.List;

/** What the maps are adapted for. Its cost says how much adaptation is worth. */
public sealed interface AdaptationTarget {
  /** About one second of one core, in the units of an amplitude's cost. */
  double SECOND = 5e9;

  /** The work that the job would take with the maps as they are. */
  double cost(List<ChannelEstimate> channels);

  /**
   * The work that adaptation may always take. Much less gives poor maps, and so unsafe errors and
   * maxima.
   */
  double leastBudget();

  /** The power of the weights that the maps should keep small in this pass, from 1 on. */
  double power(int pass);

  /**
   * Unweighted events, whose cost goes as Σ maximum × cost / Σ mean over the channels.
   *
   * @param thinned whether the finished sample is thinned if its maxima were too low
   */
  record Events(long count, boolean thinned) implements AdaptationTarget {
    /**
     * A true reduced maximum and the second stage cost at least this much more than the rough
     * maximum.
     */
    private static final double LEAST_MARGIN = 3;

    private static final double MOST_MARGIN = 20;

    /**
     * For a Pareto tail, a maximum that leaves 0.1% of the weight above it exceeds one that leaves
     * 2% by that one's ratio to the mean, to this power: ln 20 / ln 50.
     */
    private static final double GROWTH = 0.77;

    /** The work for one event if the weights have no long tail. */
    public static double leastCost(List<ChannelEstimate> channels) {
      double work = channels.stream().mapToDouble(c -> c.maximum() * c.cost()).sum();
      return LEAST_MARGIN * work / channels.stream().mapToDouble(ChannelEstimate::mean).sum();
    }

    @Override
    public double cost(List<ChannelEstimate> channels) {
      double mean = channels.stream().mapToDouble(ChannelEstimate::mean).sum();
      double passing =
          channels.stream()
              .mapToDouble(c -> c.maximum() * c.points() / Math.max(1, c.draws()))
              .sum();
      double margin =
          Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, StrictMath.pow(passing / mean, GROWTH)));
      return count * leastCost(channels) * margin / LEAST_MARGIN;
    }

    /** A sample that can be thinned needs no safe maxima from the start. */
    @Override
    public double leastBudget() {
      return (thinned ? 0.15 : 0.7) * SECOND;
    }

    /** A higher power lowers the maximum further, but moves the tables in shorter steps. */
    @Override
    public double power(int pass) {
      return pass < 2 ? 3 : 6;
    }
  }

  /**
   * A cross section to a relative precision, whose cost goes as (Σ deviation √cost / error)², up to
   * a limit.
   */
  record Precision(double relative, double maxCost) implements AdaptationTarget {
    @Override
    public double cost(List<ChannelEstimate> channels) {
      double noise = channels.stream().mapToDouble(c -> c.deviation() * Math.sqrt(c.cost())).sum();
      double error = relative * channels.stream().mapToDouble(ChannelEstimate::mean).sum();
      return Math.min(maxCost, 2 * Math.pow(noise / error, 2));
    }

    @Override
    public double leastBudget() {
      return 0.7 * SECOND;
    }

    @Override
    public double power(int pass) {
      return 2;
    }
  }
}
