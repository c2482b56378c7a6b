package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.parallel.RandomStreams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The weights here are made up; the process only gives an account its second stage. */
class ScheduleTest {
  private static final ChannelGroup CHANNELS = TopPairs.channels("u u~", "colours=sum");

  /** One channel, whose weights w and factors r are exponential with these means. */
  private static GroupStatistics statistics(double weight, double ratio, double cost) {
    GroupStatistics statistics =
        TopPairs.statistics(CHANNELS, List.of(new ChannelEstimate(1, 1, 1, cost, 1, 1)), 0);
    statistics.firstStage.set(0, SpectrumTest.exponential(weight, 20_000));
    statistics.secondStage = SpectrumTest.exponential(ratio, 20_000);
    return statistics;
  }

  private static Schedule forEvents(
      double epsilon, boolean staged, GroupStatistics... allStatistics) {
    return Schedule.forEvents(
        List.of(allStatistics),
        new PooledWeights(),
        new Unweighting(epsilon, Unweighting.OverweightPolicy.KEEP, staged),
        0);
  }

  private static double firstOverSecond(Schedule schedule) {
    return schedule.plans().get(0).probability() / schedule.plans().get(1).probability();
  }

  @Test
  void drawsGoByTheSizeOfTheWeightsAndForACrossSectionByTheirCostToo() {
    List<GroupStatistics> allStatistics = List.of(statistics(6, 10, 400), statistics(2, 5, 100));
    assertThat(firstOverSecond(Schedule.forWeightedEvents(allStatistics)))
        .isCloseTo(6, within(1e-9));
    assertThat(firstOverSecond(Schedule.forCrossSection(allStatistics, true, false)))
        .isCloseTo(3, within(1e-9));
  }

  /** For exponential weights the root mean square is sqrt(2) means, and the roughness is 1. */
  @Test
  void aCostlySecondStageSeesFewPoints() {
    GroupStatistics statistics = statistics(3, 5, 10);
    double second = (double) statistics.fullColour.cost();
    Schedule staged = Schedule.forCrossSection(List.of(statistics), true, false);
    double share = Math.sqrt(10 / second / 2);
    assertThat(3 / staged.plans().get(0).survival()).isCloseTo(share, withinPercentage(5));
    assertThat(staged.costOfDraw()).isCloseTo(10 + share * second, withinPercentage(5));
    assertThat(Schedule.forCrossSection(List.of(statistics), false, false).costOfDraw())
        .isEqualTo(10 + second);
  }

  /** An exponential spectrum of mean m has the share exp(-t / m) above a level t. */
  @Test
  void theStagesShareEpsilon() {
    Schedule.ChannelPlan plan = forEvents(0.1, true, statistics(3, 5, 100)).plans().get(0);
    assertThat(Math.exp(-plan.survival() / 3)).isCloseTo(0.08, withinPercentage(15));
    assertThat(Math.exp(-plan.maximum() / plan.survival() / 5))
        .isCloseTo(0.025, withinPercentage(15));
    Schedule.ChannelPlan unstaged = forEvents(0.1, false, statistics(3, 5, 100)).plans().get(0);
    assertThat(unstaged.survival()).isZero();
    assertThat(unstaged.maximum()).isEqualTo(plan.maximum());
  }

  @Test
  void theCostlierChannelHasTheLowerMaximumInBothStages() {
    List<Schedule.ChannelPlan> plan =
        forEvents(0.05, true, statistics(8, 2, 1e8), statistics(1, 32, 1e7)).plans();
    Schedule.ChannelPlan costly = plan.get(0);
    Schedule.ChannelPlan cheap = plan.get(1);
    double costlyLevel = costly.survival() / 8;
    double cheapLevel = cheap.survival();
    // Each is exceeded with a chance that goes as its cost.
    assertThat(cheapLevel - costlyLevel).isCloseTo(Math.log(10), within(0.3));
    assertThat(cheap.maximum() / cheap.survival() / 32 - costly.maximum() / costly.survival() / 2)
        .isCloseTo(Math.log(10 * costlyLevel / cheapLevel), within(0.3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void eventsOfAllChannelsWeighTheSameAndTheLeastChannelGetsItsShare(double epsilon) {
    Schedule schedule = forEvents(epsilon, true, statistics(1e-9, 5, 100), statistics(3, 5, 100));
    Schedule.ChannelPlan least = schedule.plans().get(0);
    Schedule.ChannelPlan most = schedule.plans().get(1);
    assertThat(firstOverSecond(schedule))
        .as("half of the 3% for groups")
        .isCloseTo(0.015, within(1e-6));
    assertThat(least.maximum() / least.probability())
        .isCloseTo(most.maximum() / most.probability(), withinPercentage(1e-9));
    assertThat(least.maximum() / least.survival())
        .as("the maximum of r, which the larger share must not raise")
        .isLessThan(1e6);

    int[] counts = schedule.distribute(100_000, new RandomStreams(1).sampling(0, 0));
    assertThat(counts[0] + counts[1]).isEqualTo(100_000);
    assertThat((double) counts[0])
        .isCloseTo(1e5 * least.probability(), within(4 * Math.sqrt(1500)));
  }

  @Test
  void aLeastMaximumRaisesBothStages() {
    List<GroupStatistics> allStatistics = List.of(statistics(3, 5, 100));
    Unweighting unweighting = new Unweighting(0.01, Unweighting.OverweightPolicy.KEEP, true);
    Schedule.ChannelPlan own =
        Schedule.forEvents(allStatistics, new PooledWeights(), unweighting, 1).plans().get(0);
    Schedule.ChannelPlan raised =
        Schedule.forEvents(allStatistics, new PooledWeights(), unweighting, 3 * own.maximum())
            .plans()
            .get(0);
    assertThat(raised.maximum()).isCloseTo(3 * own.maximum(), withinPercentage(1e-9));
    assertThat(raised.survival()).isCloseTo(3 * own.survival(), withinPercentage(1e-9));
  }

  @Test
  void anAccountStartsFromItsEstimatesAndKeepsWhatItHasSeen() {
    List<ChannelEstimate> estimates =
        List.of(new ChannelEstimate(0, 0, 0, 1, 0, 0), new ChannelEstimate(6, 1, 9, 1, 9, 9));
    GroupStatistics statistics = TopPairs.statistics(CHANNELS, estimates, 0.5);
    assertThat(statistics.firstStageMean() * statistics.secondStage.mean())
        .isCloseTo(6.5, within(1e-12));

    GroupStatistics seen = statistics(3, 5, 1);
    GroupStatistics loaded = statistics(1, 1, 1);
    loaded.loadHistograms(seen.saveHistograms());
    assertThat(loaded.firstStage.get(0).save()).isEqualTo(seen.firstStage.get(0).save());
    assertThat(loaded.secondStage.save()).isEqualTo(seen.secondStage.save());
  }
}
