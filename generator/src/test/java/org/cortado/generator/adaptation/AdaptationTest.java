package org.cortado.generator.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.generator.store.StoredValues;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptationTest {
  private static final int DRAWS = 60_000;
  private static final String W_JETS = "process: u d~ > e+ ve g g";

  /** The tau's mass makes a second group, of the same shapes. */
  private static final String FLAVOURS =
      "{process: ['u d~ > e+ ve g g', 'u d~ > ta+ vt g g'], cuts: ['pt(j) > 20', 'dr(j, j) > 0.4']}";

  private record Weights(double mean, double error) {}

  private static List<ChannelGroup> groups(String card) {
    return Cards.channels(RunCard.parse(card), Progress.SILENT);
  }

  private static Adaptation adaptation(List<ChannelGroup> groups, long events, WorkerPool workers) {
    return new Adaptation(
        groups,
        new AdaptationTarget.Events(events, true),
        workers,
        ThreadLocal.withInitial(() -> new ThreadWorkspace(Lanes.preferred()))::get,
        new RandomStreams(1));
  }

  /** Calls {@code each} after every channel and pass. */
  private static List<ChannelEstimate> run(Adaptation adaptation, Runnable each) {
    return adaptation.run(
        new Adaptation.Listener() {
          @Override
          public boolean advance(double fraction) {
            each.run();
            return true;
          }

          @Override
          public void begin(boolean survey) {}
        });
  }

  private static Weights weights(Channel channel, long seed) {
    ThreadWorkspace workspace = new ThreadWorkspace(Lanes.preferred());
    TrialBatch trials = workspace.trials(channel.integrand());
    UniformRandomProvider random = new RandomStreams(seed).sampling(0, 0);
    double sum = 0;
    double squares = 0;
    for (int left = DRAWS; left > 0; ) {
      left -= trials.draw(channel, workspace.sampler(channel), left, random);
      for (int i = 0; i < trials.size(); i++) {
        sum += trials.weight(i);
        squares += trials.weight(i) * trials.weight(i);
      }
    }
    return new Weights(sum / DRAWS, Math.sqrt(squares - sum * sum / DRAWS) / DRAWS);
  }

  /** Means agree within 4 standard errors. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        W_JETS,
        "{process: g g > t t~ g, csi_map: recursive}",
        "{process: e- e+ > u u~ g g, energy: 91}"
      })
  void lowersTheVarianceAndKeepsTheIntegral(String card) {
    List<ChannelGroup> groups = groups(card);
    Channel channel = groups.get(0).channels().get(0);
    Weights before = weights(channel, 2);
    ChannelEstimate estimate;
    try (WorkerPool workers = new WorkerPool(1)) {
      estimate = run(adaptation(groups, 100_000, workers), () -> {}).get(0);
    }
    Weights after = weights(channel, 3);

    assertThat(after.error()).isLessThan(0.7 * before.error()).isLessThan(0.01 * after.mean());
    assertThat(after.mean())
        .isCloseTo(before.mean(), within(4 * Math.hypot(before.error(), after.error())));
    double typical = groups.get(0).secondStage().typicalFactor();
    assertThat(estimate.mean() / typical)
        .isCloseTo(
            after.mean(),
            within(4 * Math.hypot(Math.sqrt(estimate.variance()) / typical, after.error())));
  }

  @Test
  void channelsOfOneShapeShareTablesThatAreStoredOnce() {
    List<ChannelGroup> groups = groups(FLAVOURS);
    Channel tau = groups.get(1).channels().get(0);
    Weights before = weights(tau, 2);
    List<StoredValues> saved;
    try (WorkerPool workers = new WorkerPool(1)) {
      saved = new AdaptedMaps(groups, run(adaptation(groups, 20_000, workers), () -> {})).save();
    }
    Weights after = weights(tau, 3);
    assertThat(after.error()).isLessThan(0.7 * before.error());
    assertThat(after.mean())
        .isCloseTo(before.mean(), within(4 * Math.hypot(before.error(), after.error())));
    assertThat(saved.get(1).children("channels")).noneMatch(channel -> channel.has("tables"));

    // The parts of a grid are joined in another order than they were written in.
    List<ChannelGroup> fresh = groups(FLAVOURS);
    AdaptedMaps.load(
        new StoredValues().put("groups", List.of(saved.get(1), saved.get(0))),
        List.of(fresh.get(1), fresh.get(0)));
    assertThat(weights(fresh.get(1).channels().get(0), 3)).isEqualTo(after);
  }

  @Test
  void aLargerJobIsWorthMoreWork() {
    try (WorkerPool workers = new WorkerPool(1)) {
      Adaptation small = adaptation(groups(W_JETS), 10, workers);
      Adaptation large = adaptation(groups(W_JETS), 300_000, workers);
      run(small, () -> {});
      run(large, () -> {});
      assertThat(large.spent()).isGreaterThan(2 * small.spent());
    }
  }

  @Test
  void goesOnFromASavedStateOnOtherThreadsAsIfUninterrupted() {
    List<StoredValues> states = new ArrayList<>();
    try (WorkerPool one = new WorkerPool(1);
        WorkerPool three = new WorkerPool(3)) {
      Adaptation whole = adaptation(groups(FLAVOURS), 50_000, one);
      List<ChannelEstimate> expected = run(whole, () -> states.add(whole.save()));
      Adaptation resumed = adaptation(groups(FLAVOURS), 50_000, three);
      resumed.load(states.get(states.size() / 2));
      assertThat(states).hasSizeGreaterThan(3);
      assertThat(run(resumed, () -> {})).isEqualTo(expected);
    }
  }
}
