package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.store.StoredValues;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChunkTest {
  private static final int DRAWS = 500_000;

  private final UniformRandomProvider random = new RandomStreams(1).sampling(0, 0);
  private final ThreadWorkspace workspace = new ThreadWorkspace(TopPairs.LANES);
  private final PooledWeights pool = new PooledWeights();
  private final DrawCounts drawCounts = new DrawCounts();

  /** Returns the events' weights. */
  private double[] run(Schedule schedule, int draws) {
    DoubleStream.Builder weights = DoubleStream.builder();
    Chunk.Sink sink =
        (points, unused) ->
            IntStream.range(0, points.size()).mapToDouble(points::weight).forEach(weights);
    Chunk.draw(schedule, pool, draws, workspace, random, sink).addTo(drawCounts);
    return weights.build().toArray();
  }

  private static Schedule forEvents(
      List<GroupStatistics> allStatistics, double epsilon, boolean staged) {
    return Schedule.forEvents(
        allStatistics,
        new PooledWeights(),
        new Unweighting(epsilon, Unweighting.OverweightPolicy.KEEP, staged),
        0);
  }

  private static double squares(double[] values, double about) {
    return Arrays.stream(values).map(value -> Math.pow(value - about, 2)).sum();
  }

  /** Within 4 standard errors, which are themselves under 0.5%. */
  private static void assertAverages(double expected, double sum, double squares) {
    double error = Math.sqrt(squares - sum * sum / DRAWS) / DRAWS;
    assertThat(error).isLessThan(0.005 * expected);
    assertThat(sum / DRAWS).isCloseTo(expected, within(4 * error));
  }

  @ParameterizedTest
  @ValueSource(strings = {"colours=sum", "colours=sample", "bias=pt(t)"})
  void eachGroupHasItsCrossSectionThoughFewPointsSeeTheSecondStage(String setting) {
    GroupStatistics quarks = TopPairs.statistics("u u~", setting);
    GroupStatistics gluons = TopPairs.statistics("g g", setting);
    Schedule schedule = Schedule.forCrossSection(List.of(quarks, gluons), true, false);
    Chunk.draw(schedule, pool, DRAWS, workspace, random, null).addTo(drawCounts);
    assertAverages(TopPairs.FROM_QUARKS, quarks.sum, quarks.squares);
    assertAverages(TopPairs.FROM_GLUONS, gluons.sum, gluons.squares);
  }

  /** With so large an epsilon, a sample that lost its overweights would be far off. */
  @ParameterizedTest
  @CsvSource({"sum, true", "sample, true", "sample, false"})
  void eventsAndTheirOverweightsAddUpToTheCrossSection(String colours, boolean staged) {
    List<GroupStatistics> allStatistics = List.of(TopPairs.statistics("g g", "colours=" + colours));
    run(Schedule.forWeightedEvents(allStatistics), 50_000);
    Schedule schedule = forEvents(allStatistics, 0.3, staged);
    Schedule.ChannelPlan plan = schedule.plans().get(0);
    double unit = plan.maximum() / plan.probability();

    double[] weights = run(schedule, DRAWS);

    double sum = Arrays.stream(weights).sum();
    assertAverages(TopPairs.FROM_GLUONS, unit * sum, unit * unit * squares(weights, 0));
    assertThat(Arrays.stream(weights).min()).hasValue(1);
    assertThat(1 - weights.length / sum).as("the share above the maximum").isBetween(0.03, 0.3);
    // The forecast, which only sizes chunks, ignores that sampled colours correlate w and r.
    assertThat(sum / DRAWS)
        .isCloseTo(schedule.eventsOfDraw(), withinPercentage(colours.equals("sum") ? 2 : 8));
  }

  @Test
  void weightedEventsAddUpToTheEstimate() {
    GroupStatistics statistics = TopPairs.statistics("g g", "colours=sample");
    double[] weights = run(Schedule.forWeightedEvents(List.of(statistics)), 1000);
    assertThat(statistics.sum).isCloseTo(Arrays.stream(weights).sum(), withinPercentage(1e-9));
    assertThat(statistics.squares).isCloseTo(squares(weights, 0), withinPercentage(1e-9));
  }

  @Test
  void bothStagesOfADrawMakeOneTermOfTheVariance() {
    GroupStatistics statistics = TopPairs.statistics("g g", "colours=sample");
    Schedule schedule = forEvents(List.of(statistics), 0.1, true);
    for (int draw = 0; draw < 30; draw++) {
      statistics.sum = 0;
      statistics.squares = 0;
      run(schedule, 1);
      assertThat(statistics.squares).isCloseTo(statistics.sum * statistics.sum, within(1e-9));
    }
  }

  @Test
  void pointsThatShareTheirColoursAddTheirCovariance() {
    GroupStatistics statistics = TopPairs.statistics("g g", "integrator=rambo", "colours=sample");
    Schedule schedule = Schedule.forWeightedEvents(List.of(statistics));
    double mean = schedule.plans().get(0).meanWeight();
    for (int block = 0; block < 10; block++) {
      statistics.sum = 0;
      statistics.squares = 0;
      double[] weights =
          Arrays.copyOf(run(schedule, SquaredAmplitude.BLOCK), SquaredAmplitude.BLOCK);
      double covariance =
          Math.pow(statistics.sum - SquaredAmplitude.BLOCK * mean, 2) - squares(weights, mean);
      assertThat(statistics.squares).isCloseTo(squares(weights, 0) + covariance, within(1e-6));
    }
  }

  @Test
  void drawsAndPointsThatPassAreCountedAndSaved() {
    GroupStatistics statistics =
        TopPairs.statistics("u u~", "integrator=rambo", "cuts=[eta(t) > 0]");
    Schedule schedule = Schedule.forWeightedEvents(List.of(statistics));
    long events = run(schedule, 300).length + (long) run(schedule, 700).length;
    DrawCounts loaded = new DrawCounts();
    loaded.add(1, 2, 3);
    loaded.add(drawCounts.saveTo(new StoredValues()));
    assertThat(events).isBetween(400L, 600L);
    assertThat(List.of(loaded.draws(), loaded.passed(), loaded.failures()))
        .containsExactly(1001L, events + 2, 3L);
  }
}
