package org.cortado.generator.adaptation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.adaptive.RoleTables;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.generator.store.StoredValues;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptationTest {
  private static final int DRAWS = 60_000;
  private static final String W_JETS = "process: u d~ > e+ ve g g";

  /** The tau's mass makes a second group, of the same shapes. */
  private static final String FLAVOURS =
      "{process: ['u d~ > e+ ve g g', 'u d~ > ta+ vt g g'], cuts: ['pt(j) > 20', 'dr(j, j) > 0.4']}";

  /** It has over a hundred families, which get few points each. */
  private static final String MANY_CHANNELS = "{process: p p > 5j, preset: mc4lhc}";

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
          public void begin(String stage) {}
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

  /** Means agree within 4 standard errors. */
  @Test
  void trainingByRolesImprovesChannelsThatItNeverDrewAndIsStoredOnce() {
    List<ChannelGroup> groups = groups(MANY_CHANNELS);
    List<Channel> channels = ChannelGroup.allChannels(groups);
    List<Channel> unseen =
        IntStream.range(0, 6).mapToObj(k -> channels.get(k * channels.size() / 6)).toList();
    List<Trainee> others =
        channels.stream()
            .filter(channel -> !unseen.contains(channel))
            .map(channel -> new Trainee(channel, 1))
            .toList();
    List<Weights> before = unseen.stream().map(channel -> weights(channel, 2)).toList();
    try (WorkerPool workers = new WorkerPool(1)) {
      RoleTraining training =
          new RoleTraining(
              others,
              workers,
              ThreadLocal.withInitial(() -> new ThreadWorkspace(Lanes.preferred()))::get,
              new RandomStreams(1));
      RoleTables roles = training.run(new AdaptationTarget.Events(100_000, true), done -> true);
      unseen.forEach(channel -> roles.teach(channel.tables()));
    }

    double meanRatioOfErrors = 1;
    for (int k = 0; k < unseen.size(); k++) {
      Weights after = weights(unseen.get(k), 3);
      meanRatioOfErrors *= Math.pow(after.error() / before.get(k).error(), 1.0 / unseen.size());
      assertThat(after.mean())
          .isCloseTo(
              before.get(k).mean(), within(4 * Math.hypot(before.get(k).error(), after.error())));
    }
    assertThat(meanRatioOfErrors).isLessThan(0.8);

    List<StoredValues> saved =
        new AdaptedMaps(
                groups, Collections.nCopies(channels.size(), new ChannelEstimate(1, 1, 1, 1, 1, 1)))
            .save();
    long stored =
        saved.stream()
            .flatMap(group -> group.children("channels").stream())
            .filter(channel -> channel.has("tables"))
            .mapToLong(channel -> channel.reals("tables").length)
            .sum();
    long held =
        channels.stream()
            .flatMap(channel -> channel.tables().save().stream())
            .mapToLong(table -> table.length)
            .sum();
    assertThat(stored).isLessThan(held / 5);
    List<ChannelGroup> fresh = groups(MANY_CHANNELS);
    AdaptedMaps.load(new StoredValues().put("groups", saved), fresh);
    int last = channels.size() - 1;
    assertThat(weights(ChannelGroup.allChannels(fresh).get(last), 3))
        .isEqualTo(weights(channels.get(last), 3));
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

  /** Early states are from the training by roles, if there is one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        FLAVOURS + "|50000|0.5|1",
        MANY_CHANNELS + "|100|0.003|0",
        MANY_CHANNELS + "|100|0.5|1"
      })
  void goesOnFromASavedStateOnOtherThreadsAsIfUninterrupted(
      String card, int events, double share, int knowsRoles) {
    List<StoredValues> states = new ArrayList<>();
    try (WorkerPool one = new WorkerPool(1);
        WorkerPool three = new WorkerPool(3)) {
      Adaptation whole = adaptation(groups(card), events, one);
      int[] calls = {0};
      run(adaptation(groups(card), events, one), () -> calls[0]++);
      int total = calls[0];
      List<ChannelEstimate> expected =
          run(
              whole,
              () -> {
                if (calls[0]-- == total - 1 - (int) (share * total)) {
                  states.add(whole.save());
                }
              });
      Adaptation resumed = adaptation(groups(card), events, three);
      resumed.load(states.get(0));
      assertThat(states.get(0).count("knowsRoles")).isEqualTo(knowsRoles);
      assertThat(run(resumed, () -> {})).isEqualTo(expected);
    }
  }
}
