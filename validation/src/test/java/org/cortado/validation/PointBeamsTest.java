package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import org.cortado.generator.card.RunCard;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests beams that collide without a PDF against closed forms. */
class PointBeamsTest {
  private static final String TAUS = "e- e+ > ta- ta+";

  private static RunCard card(String process, String... settings) {
    return Runs.with(
        RunCard.parse(
            "process: " + process,
            "energy=85",
            "cuts=[]",
            "pdf=none",
            "alpha_s=0.12",
            "model.width_scheme=fixed"),
        settings);
  }

  /** The part of e- e+ > ta- ta+ with these helicities, -1 or 1, of the electron and the tau. */
  private static double chiral(RunCard card, int electron, int tau) {
    double sine = Formulas.sineSquared(card);
    double s = Math.pow(card.sqrtS(), 2);
    double z = (sine + (electron - 1) / 4.0) * (sine + (tau - 1) / 4.0) * s / (sine * (1 - sine));
    double real = s - Math.pow(card.model().mass(23), 2);
    double imaginary = card.model().mass(23) * card.model().width(23);
    double squared =
        (Math.pow(real + z, 2) + imaginary * imaginary) / (real * real + imaginary * imaginary);
    return Checks.PICOBARN * Math.PI * Math.pow(card.model().alpha(), 2) / (3 * s) * squared;
  }

  private static double total(RunCard card) {
    return chiral(card, -1, -1) + chiral(card, -1, 1) + chiral(card, 1, -1) + chiral(card, 1, 1);
  }

  /** Equal helicities go as (1 + cos)², of which 7/8 is forward. */
  private static double forward(RunCard card) {
    return total(card) / 8 + 0.75 * (chiral(card, -1, -1) + chiral(card, 1, 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"85", "[8, 226]"})
  void tauPairsHaveTheirRateAsymmetryAndPolarisation(String energy) {
    RunCard card =
        card(TAUS, "energy=" + energy, "model.mass.ta=0", "model.mass.w=75", "events=20000");
    ReadSample sample = checked(card);
    double total = total(card);
    assertAgree("cross section", sample.crossSection(), total, 0.015 * total);
    assertAgree(
        "forward share",
        sample.share(
            event ->
                EventObservables.momentum(event, 15)
                        .inRestFrameOf(EventObservables.total(event))
                        .z()
                    > 0),
        forward(card) / total,
        0.02);
    assertAgree(
        "right-handed taus",
        sample.share(event -> EventObservables.row(event, 15).spin() == 1),
        (chiral(card, -1, 1) + chiral(card, 1, 1)) / total,
        0.02);
    for (int side = 0; side < 2; side++) {
      assertThat(EventObservables.incoming(sample.events().get(0), side).energy())
          .isEqualTo(card.beams().get(side).energy());
    }
  }

  @ParameterizedTest
  @CsvSource({"e- e+, >", "e+ e-, <"})
  void oneSidedCutKeepsTheForwardPart(String beams, String side) {
    RunCard card = card(beams + " > mu- mu+", "cuts=[eta(mu-) " + side + " 0]");
    assertAgree("forward", Runs.crossSection(card, 0.002), forward(card), 0.01 * forward(card));
  }

  @Test
  void photonsMakePairsAsBreitAndWheelerSay() {
    RunCard card = card("a a > ta- ta+", "energy=10");
    double beta = Math.sqrt(1 - Math.pow(card.model().mass(15) / 5, 2));
    double bracket =
        (3 - Math.pow(beta, 4)) * Math.log((1 + beta) / (1 - beta)) - 2 * beta * (2 - beta * beta);
    double sigma =
        Checks.PICOBARN * 2 * Math.PI * Math.pow(card.model().alpha(), 2) / 100 * bracket;
    assertAgree("cross section", checked(card).crossSection(), sigma, 0.015 * sigma);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sum", "sample"})
  void quarksMakeTopsWithTheirHelicities(String helicities) {
    RunCard card = card("u u~ > t t~", "energy=500", "helicities=" + helicities);
    ReadSample sample = checked(card);
    double sigma = Formulas.quarksToTops(card, 500 * 500);
    assertAgree("cross section", sample.crossSection(), sigma, 0.02 * sigma);
    double unlike = 1 / (1 + 2 * Math.pow(card.model().mass(6) / 500, 2));
    assertAgree(
        "unlike helicities",
        sample.share(e -> EventObservables.row(e, 6).spin() == -EventObservables.row(e, -6).spin()),
        unlike,
        0.025);
    assertAgree(
        "a top follows the quark of its helicity",
        sample.mean(
            e ->
                e.particles().get(0).spin()
                    * EventObservables.row(e, 6).spin()
                    * EventObservables.momentum(e, 6).cosine(EventObservables.incoming(e, 0))),
        unlike / 2,
        0.03);
  }

  @ParameterizedTest
  @CsvSource({"u d~ > t b~, 6", "d u~ > t~ b, -6"})
  void singleTopsAreMostlyLeftHanded(String process, int top) {
    RunCard card = card(process, "energy=300");
    double left = 1 / (1 + Math.pow(card.model().mass(6) / 300, 2) / 2);
    assertAgree(
        "helicity",
        checked(card).share(e -> EventObservables.row(e, top).spin() == -Math.signum(top)),
        left,
        0.025);
  }
}
