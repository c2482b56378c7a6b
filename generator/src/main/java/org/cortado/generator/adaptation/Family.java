package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.ChannelShape;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;

/**
 * Channels of one {@link ChannelShape} that adapt one set of tables together. A channel that could
 * not afford to adapt alone thus gets the tables that the points of all have fitted.
 *
 * @param numbers of the members among all channels, in ascending order
 */
record Family(List<Integer> numbers, List<Trainee> members) {
  /** How often a pass draws points for a family and fits its tables. */
  static final int ROUNDS = 2;

  /** A batch has a fixed cost of about so many points, so a member with fewer draws none. */
  static final int FEWEST_OF_A_MEMBER = 12;

  /**
   * With this many points a member, all members draw; the small ones then add at most half of the
   * work.
   */
  private static final int ALL_DRAW = 2 * FEWEST_OF_A_MEMBER;

  /**
   * This share of the points is spread evenly, so that a member whose estimate is low can correct
   * it.
   */
  private static final double EVEN_SHARE = 0.15;

  /** A member's earlier mean counts as so many points beside those of a new round. */
  private static final int MEMORY = 50;

  /**
   * A fit has a fixed cost of some hundred points, so fewer than this go into one round together.
   */
  private static final int POINTS_FOR_ROUNDS = 250;

  /** Lists the families, given the number of each channel's first relative. */
  static List<Family> of(List<Trainee> trainees, List<Integer> heads) {
    return IntStream.range(0, heads.size())
        .boxed()
        .collect(Collectors.groupingBy(heads::get, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(numbers -> new Family(numbers, numbers.stream().map(trainees::get).toList()))
        .toList();
  }

  int head() {
    return numbers.get(0);
  }

  /** Picks the members' entries from a list for all channels. */
  <T> List<T> own(List<T> all) {
    return numbers.stream().map(all::get).toList();
  }

  double costOfPoint() {
    return members.stream().mapToDouble(Trainee::costOfPoint).average().orElseThrow();
  }

  /** The work of a pass with so many points a round. In a survey every member draws. */
  double work(int points) {
    return costOfPoint()
        * Math.max(
            ROUNDS * points,
            points < TrainingRound.LEAST_POINTS ? FEWEST_OF_A_MEMBER * members.size() : 0);
  }

  /** The part of the points that each member draws: mostly its part of the cross section. */
  double[] shares(List<ChannelEstimate> known) {
    double total = known.stream().mapToDouble(ChannelEstimate::mean).sum();
    double even = total > 0 ? EVEN_SHARE : 1;
    return known.stream()
        .mapToDouble(own -> even / known.size() + (total > 0 ? (1 - even) * own.mean() / total : 0))
        .toArray();
  }

  /**
   * Does one pass, and returns the members' new estimates. Too few points only measure the weights.
   *
   * @param points for each round
   * @param leastDraws after which a member of which too little passes the cuts may give up
   */
  List<ChannelEstimate> train(
      List<ChannelEstimate> before,
      int points,
      long leastDraws,
      double power,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    boolean survey = points < TrainingRound.LEAST_POINTS;
    List<AdaptiveTables> tables =
        members.stream().map(member -> member.channel().tables()).toList();
    List<ChannelEstimate> known = before;
    int rounds = points < POINTS_FOR_ROUNDS ? 1 : ROUNDS;
    int each = Math.max(points * ROUNDS / rounds, survey ? FEWEST_OF_A_MEMBER * members.size() : 0);
    for (int round = 0; round < rounds; round++) {
      Map<Integer, TrainingPoints> samples = draw(known, each, leastDraws, workspace, random);
      TrainingRound training = new TrainingRound(List.copyOf(samples.values()));
      known = estimates(known, samples, training);
      if (!survey && training.hasWeights()) {
        fit(training, tables, power, workspace, random);
      }
      if (training.points() == 0) {
        break;
      }
    }
    return known;
  }

  private static void fit(
      TrainingRound training,
      List<AdaptiveTables> tables,
      double power,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    AdaptiveTables first = tables.get(0);
    List<AdaptiveTables> others = tables.subList(1, tables.size());
    others.forEach(other -> other.passCreditTo(first));
    training.fit(
        step -> {
          first.adapt(step);
          others.forEach(other -> other.copy(first));
        },
        power,
        workspace,
        random);
    others.forEach(other -> other.passCreditTo(other));
  }

  private Map<Integer, TrainingPoints> draw(
      List<ChannelEstimate> known,
      int points,
      long leastDraws,
      ThreadWorkspace workspace,
      UniformRandomProvider random) {
    double[] shares = shares(known);
    double largest = Arrays.stream(shares).max().orElseThrow();
    Map<Integer, TrainingPoints> samples = new LinkedHashMap<>();
    for (int m = 0; m < shares.length; m++) {
      int own = (int) Math.round(points * shares[m]);
      // A low estimate from a few points must not be the reason that a member never draws again.
      if (own >= FEWEST_OF_A_MEMBER
          || shares[m] == largest
          || known.get(m).mean() == 0
          || points >= ALL_DRAW * members.size()) {
        int wanted = Math.max(own, FEWEST_OF_A_MEMBER);
        samples.put(
            m,
            TrainingPoints.draw(
                members.get(m), wanted, Math.max(30L * wanted, leastDraws), workspace, random));
      }
    }
    return samples;
  }

  private List<ChannelEstimate> estimates(
      List<ChannelEstimate> before, Map<Integer, TrainingPoints> samples, TrainingRound training) {
    List<ChannelEstimate> now = new ArrayList<>();
    for (int m = 0; m < members.size(); m++) {
      double mean = before.get(m).mean();
      TrainingPoints sample = samples.get(m);
      if (sample != null) {
        double memory = mean > 0 && members.size() > 1 ? MEMORY : 0;
        mean =
            memory == 0
                ? sample.mean()
                : (memory * mean + sample.size() * sample.mean()) / (memory + sample.size());
      }
      now.add(training.estimate(members.get(m).channel(), mean));
    }
    return now;
  }
}
