package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecaysTest {
  /** The relative size of the effects of order Γ/M that remain once the widths are narrow. */
  private static final double OFF_SHELL = 2e-4;

  /** A weak coupling makes the computed widths a hundred times narrower. */
  private static RunCard narrow(String process, double energy) {
    return RunCard.parse(
        "process: " + process,
        "pdf=none",
        "energy=" + energy,
        "alpha_s=0.12",
        "cuts=[]",
        "model.alpha_inverse=13000",
        "model.mass.ta=0",
        "events=20000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g", "u u~"})
  void topsDecayWithTheirBranchingRatiosAndSpins(String partons) {
    RunCard card = narrow(partons + " > t t~, t > b e+ ve, (t~ > b~ w-, w- > mu- vm~)", 400);
    ReadSample sample = checked(card);
    boolean gluons = partons.equals("g g");
    double sigma =
        (gluons ? Formulas.gluonsToTops(card, 160_000) : Formulas.quarksToTops(card, 160_000)) / 81;
    assertAgree(
        "cross section", sample.crossSection().withSystematic(OFF_SHELL), sigma, 0.02 * sigma);

    double longitudinal = 1 / (1 + 2 * Math.pow(card.model().mass(24) / card.model().mass(6), 2));
    for (int sign : new int[] {1, -1}) {
      assertAgree(
          "left minus right",
          sample.mean(e -> -2 * helicityCosine(e, sign)),
          1 - longitudinal,
          0.04);
      assertAgree(
          "longitudinal",
          sample.mean(e -> 2 - 5 * Math.pow(helicityCosine(e, sign), 2)),
          longitudinal,
          0.05);
    }
    // A quark pair makes a spin triplet. The mean cosine is -1/9 of the correlation's trace.
    assertAgree(
        "spin correlation",
        sample.mean(e -> -9 * lepton(e, 1).cosine(lepton(e, -1)) - (gluons ? gluonTrace(e) : 1)),
        0,
        0.2);
  }

  /** A top quark that radiates the gluon as it decays would add a share that no width shrinks. */
  @Test
  void radiationBelongsToTheProduction() {
    String cut = "cuts=[pt(g) > 10]";
    Measurement stable = Runs.crossSection(Runs.with(narrow("u u~ > t t~ g", 500), cut), 0.003);
    assertAgree(
        "production times branching ratio",
        Runs.crossSection(Runs.with(narrow("u u~ > t t~ g, t > b e+ ve", 500), cut), 0.003),
        stable.withSystematic(OFF_SHELL).times(1.0 / 9),
        0.02 * stable.value() / 9);
  }

  private static FourMomentum charged(LheEvent event, int sign) {
    return EventObservables.momentum(event, sign > 0 ? -11 : 13);
  }

  /**
   * The cosine of the angle between the lepton and the direction away from the b, in the W's rest
   * frame.
   */
  private static double helicityCosine(LheEvent event, int sign) {
    FourMomentum boson = EventObservables.momentum(event, 24 * sign);
    return -charged(event, sign)
        .inRestFrameOf(boson)
        .cosine(EventObservables.momentum(event, 5 * sign).inRestFrameOf(boson));
  }

  private static FourMomentum lepton(LheEvent event, int sign) {
    return charged(event, sign).inRestFrameOf(EventObservables.momentum(event, 6 * sign));
  }

  /** The trace of the tops' spin correlation matrix in g g > t t~: -3 at threshold, 1 far above. */
  private static double gluonTrace(LheEvent event) {
    FourMomentum top = EventObservables.momentum(event, 6);
    double betaSquared = 1 - Math.pow(top.mass() / top.energy(), 2);
    double sineSquared = 1 - Math.pow(top.cosine(EventObservables.incoming(event, 0)), 2);
    double quartic = betaSquared * betaSquared * (1 + sineSquared * sineSquared);
    return -(3 - 2 * betaSquared * (2 + sineSquared) + quartic)
        / (1 + 2 * betaSquared * sineSquared - quartic);
  }

  /** The sum of the squared left and right couplings to the Z. */
  private static double strength(RunCard card, double charge) {
    double right = Math.abs(charge) * Formulas.sineSquared(card);
    return Math.pow(0.5 - right, 2) + right * right;
  }

  @Test
  void identicalBosonsDecayWithTheRightCounting() {
    RunCard card = narrow("e- e+ > z z", 300);
    double all =
        3 * strength(card, 0)
            + 3 * strength(card, 1)
            + 6 * strength(card, 2.0 / 3)
            + 9 * strength(card, 1.0 / 3);
    double muons = strength(card, 1) / all;
    double quarks = 3 * strength(card, 1.0 / 3) / all;
    Measurement pairs = Runs.crossSection(card, 0.002).withSystematic(OFF_SHELL);
    Map.of("z > mu+ mu-", muons * muons, "z > mu+ mu-, z > d d~", 2 * muons * quarks)
        .forEach(
            (decays, ratio) ->
                assertAgree(
                    decays,
                    Runs.crossSection(narrow("e- e+ > z z, " + decays, 300), 0.003),
                    pairs.times(ratio),
                    0.02 * ratio * pairs.value()));
  }

  @Test
  void chainAgreesWithAllDiagramsNearThePeak() {
    String[] settings = {
      "energy=200", "cuts=['76 < mass(mu+, vm) < 85', '76 < mass(ta-, vt~) < 85']"
    };
    ReadSample chain =
        checked(RunCard.parse("process: e- e+ > w+ w-, w+ > mu+ vm, w- > ta- vt~", settings));
    ReadSample full = checked(RunCard.parse("process: e- e+ > mu+ vm ta- vt~\nseed: 2", settings));
    // The other diagrams enter at the order (Γ/M)².
    assertAgree(
        "cross section",
        chain.crossSection().withSystematic(1e-3),
        full.crossSection(),
        0.025 * full.crossSection().value());
    Predicate<LheEvent> onPeak =
        e ->
            Math.abs(
                    EventObservables.momentum(e, -13).plus(EventObservables.momentum(e, 14)).mass()
                        - 80.4)
                < 1;
    assertAgree("share on the peak", chain.share(onPeak), full.share(onPeak), 0.04);
    assertThat(
            full.share(
                    e ->
                        e.particles().stream().filter(row -> Math.abs(row.pdg()) == 24).count()
                            == 2)
                .value())
        .isGreaterThan(0.95);
  }

  @Test
  void tausFromBosonsHaveTheirMothersChargeAndHelicity() {
    ReadSample sample = checked(Runs.mc4lhc("[p p > ta+ vt, p p > ta- vt~]", "events=4000"));
    for (int sign : new int[] {1, -1}) {
      List<LheEvent> events =
          sample.events().stream()
              .filter(
                  e ->
                      EventObservables.outgoing(e).stream()
                          .anyMatch(row -> row.pdg() == -15 * sign))
              .toList();
      assertThat(events)
          .hasSizeGreaterThan(1000)
          .allMatch(
              e ->
                  e.particles().get(EventObservables.row(e, -15 * sign).mother1() - 1).pdg()
                      == 24 * sign);
      // The tau's mass flips a few in a thousand.
      assertThat(
              events.stream()
                  .mapToDouble(e -> sign * EventObservables.row(e, -15 * sign).spin())
                  .average()
                  .orElseThrow())
          .isGreaterThan(0.98);
    }
  }
}
