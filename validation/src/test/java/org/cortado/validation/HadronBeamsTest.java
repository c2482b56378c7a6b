package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.Pdfs;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Resolved beams of every kind, against closed forms folded with the densities. */
class HadronBeamsTest {
  private static final Pdf PDF = Pdfs.open("cteq6l1", Backend.JAVA).selected();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"p p | 14000", "p p~ | 1960", "p~ p | 1960", "p p | [4000, 500]"})
  void singleBosonHasItsRateAndRapidity(String beams, String energy) {
    RunCard card = Runs.mc4lhc(beams + " > w+", "energy=" + energy, "model.ckm=diagonal");
    ReadSample sample = checked(card);
    double sigma = Formulas.singleW(card, PDF, Double.NEGATIVE_INFINITY);
    assertAgree("cross section", sample.crossSection().withSystematic(1e-4), sigma, 0.015 * sigma);
    for (double y : new double[] {-1, 0, 1}) {
      assertAgree(
          "above " + y,
          sample.share(event -> EventObservables.total(event).rapidity() > y),
          Formulas.singleW(card, PDF, y) / sigma,
          0.03);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"p p", "p p~"})
  void oneSidedCutIsNotMirrored(String beams) {
    RunCard card =
        Runs.mc4lhc(beams + " > w+", "energy=1960", "model.ckm=diagonal", "cuts=[y(w+) > 0.5]");
    ReadSample sample = checked(card);
    double sigma = Formulas.singleW(card, PDF, 0.5);
    assertAgree("cross section", sample.crossSection().withSystematic(1e-4), sigma, 0.015 * sigma);
    assertThat(sample.events()).allMatch(event -> EventObservables.total(event).rapidity() > 0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"p p~ | 1960", "p p | [6500, 900]"})
  void topPairsHaveTheirRate(String beams, String energy) {
    RunCard card = Runs.mc4lhc(beams + " > t t~", "energy=" + energy);
    double threshold = 2 * card.model().mass(6);
    // With mass = threshold exp(u²) the integrand is smooth.
    double sigma =
        Formulas.integral(
            0,
            Math.sqrt(Math.log(card.sqrtS() / threshold)),
            u -> 4 * u * tops(card, threshold * Math.exp(u * u)));
    assertAgree("cross section", Runs.crossSection(card, 0.002), sigma, 0.01 * sigma);
  }

  /** The cross section of top pairs per unit of log(mass²). */
  private static double tops(RunCard card, double mass) {
    double gluons = Formulas.gluonsToTops(card, mass * mass);
    double quarks = Formulas.quarksToTops(card, mass * mass);
    return Formulas.overRapidity(
        card,
        mass,
        Double.NEGATIVE_INFINITY,
        y ->
            gluons * Formulas.densities(card, PDF, 21, 21, mass, y)
                + quarks
                    * IntStream.of(1, 2, 3, 4, -1, -2, -3, -4)
                        .mapToDouble(q -> Formulas.densities(card, PDF, q, -q, mass, y))
                        .sum());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"e- p | [27.5, 920]", "p e- | [920, 27.5]"})
  void deepInelasticScatteringHasItsRate(String beams, String energy) {
    RunCard card = Runs.mc4lhc(beams + " > e- j / z", "energy=" + energy, "cuts=[pt(j) > 20]");
    double s = Math.pow(card.sqrtS(), 2);
    double least = 4 * 20 * 20 / s;
    double sigma =
        Formulas.integral(
            0,
            Math.sqrt(-Math.log(least)),
            u -> 2 * u * scattering(card, least * Math.exp(u * u), s));
    assertAgree("cross section", checked(card).crossSection(), sigma, 0.015 * sigma);
  }

  /**
   * The cross section per unit of log x, from the integral of (1 + (1 - y)²) / y² over the y with
   * pT above 20 GeV.
   */
  private static double scattering(RunCard card, double x, double s) {
    double half = Math.sqrt(0.25 - 20 * 20 / (x * s));
    DoubleUnaryOperator primitive = y -> y - 2 / y - 2 * Math.log(y);
    double charges =
        IntStream.of(1, 2, 3, 4, -1, -2, -3, -4)
            .mapToDouble(q -> (q % 2 == 0 ? 4 : 1) / 9.0 * PDF.xf(q, x, card.model().mass(23)))
            .sum();
    double unit = Checks.PICOBARN * 2 * Math.PI * Math.pow(card.model().alpha(), 2) / (x * s);
    return unit
        * charges
        * (primitive.applyAsDouble(0.5 + half) - primitive.applyAsDouble(0.5 - half));
  }
}
