package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.io.IOException;
import java.nio.file.Path;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.Pdfs;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The mean of a variation weight is the cross section of a run made with that variation. */
class VariationsTest {
  @TempDir Path directory;

  private static void assertDirect(ReadSample sample, String id, RunCard direct) {
    int index = sample.header().weightIds().indexOf(id);
    Measurement varied =
        sample
            .mean(event -> event.variations().get(index) / event.weight())
            .times(sample.crossSection());
    NamedCrossSection reported = sample.summary().crossSections().variations().get(index);
    assertThat(reported.crossSection()).isCloseTo(varied.value(), withinPercentage(1e-3));
    assertThat(reported.error()).isCloseTo(varied.error(), withinPercentage(1));
    // The tolerance must be less than what the variation changes.
    double change = Math.abs(varied.value() - sample.crossSection().value());
    assertAgree(
        "weight " + id,
        varied,
        Runs.crossSection(Runs.with(direct, "variations=off", "seed=" + id), 0.002),
        change);
  }

  private static RunCard scaled(RunCard card, double renormalisation, double factorisation) {
    return Runs.with(
        card,
        "scale.renormalisation=ht / 2 * " + renormalisation,
        "scale.factorisation=ht / 2 * " + factorisation);
  }

  @Test
  void eachSubprocessHasItsOwnPowerOfTheCoupling() {
    RunCard card =
        RunCard.parse(
            "process: [g g > t t~, g g > t t~ g]", "variations.scale=true", "cuts=[pt(j) > 30]");
    ReadSample sample = checked(card);
    assertThat(sample.events()).allMatch(event -> event.variations().get(0) == event.weight());
    assertDirect(sample, "1002", scaled(card, 1, 2));
    assertDirect(sample, "1006", scaled(card, 2, 0.5));
    assertDirect(sample, "1007", scaled(card, 0.5, 1));
  }

  /** With this α the strong and the electroweak diagrams, and their interference, all count. */
  @ParameterizedTest
  @ValueSource(strings = {"helicities=sum", "colours=sample"})
  void mixedOrdersAreReweightedTermByTerm(String method) {
    RunCard card =
        RunCard.parse(
            "process: u d > u d",
            "ew_order=all",
            "model.alpha_inverse=50",
            "variations.scale=true",
            "cuts=[pt(j) > 300]",
            method);
    assertDirect(checked(card), "1007", scaled(card, 0.5, 1));
  }

  @Test
  void membersBringTheirDensitiesAndCouplings() throws IOException {
    Path set = ToySet.write(directory);
    RunCard card =
        RunCard.parse(
            "process: g g > t t~",
            "flavours=4",
            "pdf=" + set,
            "variations={pdf: true, sets: [cteq6l1]}");
    ReadSample sample = checked(card);
    assertDirect(sample, "2003", Runs.with(card, "pdf=" + set + "/2"));
    assertDirect(sample, "3001", Runs.with(card, "pdf=cteq6l1"));
  }

  @Test
  void negativeDensitiesGiveSignedWeights() throws IOException {
    Path set = ToySet.write(directory);
    RunCard card = Runs.mc4lhc("p p > w+", "model.ckm=diagonal", "pdf=" + set, "events=20000");
    ReadSample sample = checked(card);
    assertThat(sample.init().strategy()).isEqualTo(-4);
    assertThat(sample.weights().filter(weight -> weight < 0).count()).isGreaterThan(1000);
    Pdf pdf = Pdfs.open(set.toString(), Backend.JAVA).selected();
    double sigma = Formulas.singleW(card, pdf, Double.NEGATIVE_INFINITY);
    assertAgree("cross section", sample.crossSection(), sigma, 0.05 * sigma);
    double forward = Formulas.singleW(card, pdf, 2) / sigma;
    assertThat(forward).isNegative();
    assertAgree(
        "forward share",
        sample.share(event -> EventObservables.total(event).rapidity() > 2),
        forward,
        -forward);
  }
}
