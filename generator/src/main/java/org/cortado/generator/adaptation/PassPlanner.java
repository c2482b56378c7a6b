package org.cortado.generator.adaptation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.generator.integrand.Channel;

/**
 * Plans the passes of an adaptation. Each gives the most points to the families that will cost the
 * most, and passes end once they would cost more than they are likely to save.
 *
 * @param groupSizes the number of channels in each group
 */
record PassPlanner(List<Trainee> trainees, List<Integer> groupSizes) {
  /** The share of the job's cost that adaptation may take. */
  private static final double SHARE = 0.11;

  /** More points in a round no longer improve the tables. */
  private static final int MAX_POINTS = 30_000;

  /** The first tables are far from the integrand, so more points in the first pass are wasted. */
  private static final int MOST_FIRST_POINTS = 600;

  /** A channel that would get so many points in a round does better with tables of its own. */
  private static final int POINTS_TO_LEAVE = 8000;

  /** An estimate with a larger relative error rests on a few weights, and may be far too low. */
  private static final double SETTLED = 0.25;

  /** While a group is unsettled, adaptation may take this many times its budget. */
  private static final double OVERDRAFT = 5;

  /** However small the job is, an unsettled group may take this much work. */
  private static final double LEAST_OVERDRAFT = 5.6 * AdaptationTarget.SECOND;

  /** A group of which nothing has passed the cuts is tried again so many times. */
  private static final int PASSES_FOR_A_FIRST_POINT = 3;

  /** Plans the first pass, in which all channels of one shape are one family. */
  AdaptationPass first(AdaptationTarget target) {
    Map<List<Object>, Integer> firstOfShape = new HashMap<>();
    List<Integer> heads = new ArrayList<>();
    for (Trainee trainee : trainees) {
      Channel channel = trainee.channel();
      heads.add(
          firstOfShape.computeIfAbsent(
              List.of(channel.shape(), channel.tables().layout()), shape -> heads.size()));
    }
    List<Family> families = Family.of(trainees, heads);
    double costOfAll =
        families.stream().mapToDouble(family -> family.members().get(0).channel().cost()).sum();
    double affordable = target.leastBudget() / (Family.ROUNDS * costOfAll);
    int[] points = new int[heads.size()];
    for (Family family : families) {
      int forAll = Family.FEWEST_OF_A_MEMBER * family.members().size();
      int own =
          affordable < TrainingRound.LEAST_POINTS
              ? AdaptationPass.SURVEY_POINTS
              : (int)
                  Math.max(
                      2 * TrainingRound.LEAST_POINTS, Math.min(MOST_FIRST_POINTS, affordable / 2));
      family
          .numbers()
          .forEach(
              k -> points[k] = own == AdaptationPass.SURVEY_POINTS ? own : Math.max(own, forAll));
    }
    return new AdaptationPass(0, heads, Arrays.stream(points).boxed().toList(), 0, 0, 0);
  }

  /**
   * Plans the pass after {@code last}, if one is worth its work; {@code spent} is the work so far.
   */
  Optional<AdaptationPass> next(
      AdaptationPass last, List<ChannelEstimate> estimates, double spent, AdaptationTarget target) {
    int number = last.number() + 1;
    if (number > AdaptationPass.MAX_PASSES
        || estimates.stream().allMatch(estimate -> estimate.mean() == 0)) {
      return Optional.empty();
    }
    double budget = Math.max(target.leastBudget(), SHARE * target.cost(estimates));

    // The first estimates rest on few points, so one more pass is always made.
    double size =
        number == 1
            ? Math.max(spent, target.leastBudget() / 2)
            : Math.min(AdaptationPass.GROWTH * last.size(), budget - spent);
    boolean exhausted = number > 1 && spent - last.before() < 0.25 * last.size();
    List<Integer> heads = last.heads();
    int[] points = new int[heads.size()];
    if (!exhausted && size >= 0.3 * spent / number) {
      heads = withoutLargeMembers(heads, estimates, size);
      allocate(Family.of(trainees, heads), estimates, size, points);
    }
    List<Family> families = Family.of(trainees, heads);
    if (spent < Math.max(LEAST_OVERDRAFT, OVERDRAFT * budget)) {
      addPointsToUnsettled(families, estimates, last.number(), points);
    }
    double work =
        families.stream()
            .mapToDouble(
                family -> points[family.head()] > 0 ? family.work(points[family.head()]) : 0)
            .sum();
    return work == 0
        ? Optional.empty()
        : Optional.of(
            new AdaptationPass(
                number,
                heads,
                Arrays.stream(points).boxed().toList(),
                Math.max(size, work),
                spent,
                budget));
  }

  /**
   * Shares out the work of a pass by each family's summed maxima to the power 0.6, which is best if
   * a maximum falls as its points to the power 2/3.
   */
  private static double[] wanted(
      List<Family> families, List<ChannelEstimate> estimates, double work) {
    double[] roots =
        families.stream()
            .mapToDouble(
                family ->
                    StrictMath.pow(
                        family.own(estimates).stream().mapToDouble(ChannelEstimate::maximum).sum(),
                        0.6))
            .toArray();
    double norm =
        IntStream.range(0, roots.length)
            .mapToDouble(f -> Family.ROUNDS * roots[f] * families.get(f).costOfPoint())
            .sum();
    return Arrays.stream(roots).map(root -> work * root / norm).toArray();
  }

  /** A family gets no points if they would be far fewer than last time. */
  private static void allocate(
      List<Family> families, List<ChannelEstimate> estimates, double work, int[] points) {
    double[] wanted = wanted(families, estimates, work);
    for (int f = 0; f < wanted.length; f++) {
      int own = (int) Math.min(MAX_POINTS, wanted[f]);
      // What is left of a family that large members have left had only a part of its points, so the
      // bar is low.

      int before = Math.min(MOST_FIRST_POINTS, estimates.get(families.get(f).head()).points() / 2);
      if (own >= Math.max(TrainingRound.LEAST_POINTS, before)) {
        families.get(f).numbers().forEach(k -> points[k] = own);
      }
    }
  }

  private List<Integer> withoutLargeMembers(
      List<Integer> heads, List<ChannelEstimate> estimates, double work) {
    List<Family> families = Family.of(trainees, heads);
    double[] wanted = wanted(families, estimates, work);
    List<Integer> next = new ArrayList<>(heads);
    for (int f = 0; f < wanted.length; f++) {
      List<Integer> numbers = families.get(f).numbers();
      double[] shares = families.get(f).shares(families.get(f).own(estimates));
      int head = -1;
      for (int m = 0; m < shares.length; m++) {
        boolean leaves = wanted[f] * shares[m] >= POINTS_TO_LEAVE;
        head = head < 0 && !leaves ? numbers.get(m) : head;
        next.set(numbers.get(m), leaves ? numbers.get(m) : head);
      }
    }
    return next;
  }

  /**
   * Gives the families of an unsettled group more points than last time, however small it seems. A
   * map that misses a peak gives a low estimate, which must not be the reason that it never learns.
   */
  private void addPointsToUnsettled(
      List<Family> families, List<ChannelEstimate> estimates, int lastPass, int[] points) {
    boolean[] unsettled = new boolean[points.length];
    int from = 0;
    for (int size : groupSizes) {
      Arrays.fill(
          unsettled,
          from,
          from + size,
          isUnsettled(estimates.subList(from, from + size), lastPass));
      from += size;
    }
    for (Family family : families) {
      if (family.numbers().stream().anyMatch(k -> unsettled[k])) {
        int more =
            Math.max(
                TrainingRound.LEAST_POINTS,
                Math.min(MAX_POINTS, 3 * estimates.get(family.head()).points() / 2));
        family.numbers().forEach(k -> points[k] = Math.max(points[k], more));
      }
    }
  }

  private static boolean isUnsettled(List<ChannelEstimate> group, int lastPass) {
    if (group.stream().allMatch(estimate -> estimate.points() == 0)) {
      return lastPass < PASSES_FOR_A_FIRST_POINT;
    }
    double mean = group.stream().mapToDouble(ChannelEstimate::mean).sum();
    return Math.sqrt(group.stream().mapToDouble(ChannelEstimate::variance).sum()) > SETTLED * mean;
  }
}
