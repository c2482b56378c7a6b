package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.validation.bias.TailObservable;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/**
 * Staged unweighting with sampled colours. A large ε makes overweights common enough to measure.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class UnweightingTest {
  private static final double EPSILON = 0.03;

  private final RunCard card =
      Runs.mc4lhc(
          "u g > u g g", "colours=sample", "unweighting.epsilon=" + EPSILON, "events=30000");
  private final ReadSample staged = checked(card);

  @Test
  void tailsEqualThoseOfWeightedEventsFromTheRpg() {
    ReadSample weighted =
        checked(
            Runs.mc4lhc(
                "u g > u g g",
                "integrator=rpg",
                "colours=sum",
                "unweighting=off",
                "events=60000",
                "seed=2"));
    assertAgree(
        "cross section",
        staged.crossSection(),
        weighted.crossSection(),
        0.04 * weighted.crossSection().value());
    for (TailObservable tail : TailObservable.values()) {
      for (double share : new double[] {0.2, 0.02}) {
        double edge = tail.edge(staged, share);
        assertAgree(
            tail + " " + edge,
            tail.beyond(staged, edge),
            tail.beyond(weighted, edge),
            0.1 * Math.sqrt(share));
      }
    }
  }

  @Test
  void overweightsKeepToTheirShare() {
    assertThat(staged.overweightShare()).isBetween(EPSILON / 10, 1.5 * EPSILON);
    assertThat(staged.summary().counts().overweightFraction())
        .isCloseTo(staged.overweightShare(), within(1e-6));
    assertThat(staged.summary().counts().effectiveEvents())
        .isCloseTo(staged.effectiveEvents(), withinPercentage(1e-3));
  }

  @Test
  void cappedEventsAreTheSameWithEqualWeights() {
    ReadSample capped = checked(Runs.with(card, "unweighting.overweights=cap"));
    assertThat(capped.weights().distinct().count()).isOne();
    assertThat(capped.summary().counts().overweightFraction())
        .isEqualTo(staged.summary().counts().overweightFraction());
    assertThat(capped.events().get(29_999).particles())
        .isEqualTo(staged.events().get(29_999).particles());
  }

  @Test
  void successiveEventsAreUncorrelated() {
    List<ToDoubleFunction<LheEvent>> observables =
        List.of(
            event -> Math.log(EventObservables.ht(event)),
            TailObservable.DELTA_R::of,
            event -> EventObservables.row(event, 2).colour());
    for (ToDoubleFunction<LheEvent> observable : observables) {
      for (int lag : new int[] {1, 2, 8}) {
        assertAgree("lag " + lag, staged.autocorrelation(observable, lag), 0, 0.025);
      }
    }
  }

  @Test
  void identicalParticlesAreInNoOrder() {
    Function<LheEvent, List<FourMomentum>> gluons =
        event ->
            EventObservables.outgoing(event).stream()
                .filter(row -> row.pdg() == 21)
                .map(FourMomentum::of)
                .toList();
    List<ToDoubleFunction<FourMomentum>> observables = List.of(FourMomentum::pt, FourMomentum::eta);
    for (ToDoubleFunction<FourMomentum> of : observables) {
      Predicate<List<FourMomentum>> falls =
          pair -> of.applyAsDouble(pair.get(0)) > of.applyAsDouble(pair.get(1));
      assertAgree(
          "first above second", staged.share(event -> falls.test(gluons.apply(event))), 0.5, 0.02);
    }
  }
}
