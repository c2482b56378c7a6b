package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.validation.paper.PaperRow;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "p p > e+ ve j",
        "p p > e+ ve 2j",
        "p p > t t~",
        "p p > t t~ j",
        "p p > 2j",
        "p p > 3j"
      })
  void filesAreSoundAndAgreeWithOtherGenerators(String process) {
    ReadSample sample = checked(Runs.mc4lhc(process));
    Shapes.assertMatch(sample, process);
    assertThat(sample.crossSection().relativeError()).isLessThan(0.01);
    assertThat(PaperRow.of(process).distance(sample.crossSection())).isLessThan(Checks.SIGMAS);
    assertThat(
            sample.summary().crossSections().subprocesses().stream()
                .mapToDouble(NamedCrossSection::crossSection)
                .sum())
        .isCloseTo(sample.summary().crossSection(), withinPercentage(1e-6));
    assertAgree(
        "mean rapidity", sample.mean(event -> EventObservables.total(event).rapidity()), 0, 0.1);
    assertAgree(
        "mean azimuth",
        sample.share(event -> EventObservables.outgoing(event).get(0).py() > 0),
        0.5,
        0.04);
  }

  @Test
  void wrongTopMassIsSeen() {
    ReadSample sample = checked(Runs.mc4lhc("p p > t t~", "model.mass.t=170"));
    assertThat(Shapes.deviations(sample, "p p > t t~").get("sqrt_s_hat"))
        .isGreaterThan(Checks.SIGMAS);
  }

  @Test
  void weightedEventsGiveTheSameDistributions() {
    ReadSample sample = checked(Runs.mc4lhc("p p > t t~ j", "unweighting=off", "events=20000"));
    Shapes.assertMatch(sample, "p p > t t~ j");
    assertThat(sample.weights().distinct().count()).isGreaterThan(19_000);
    assertThat(sample.summary().counts().effectiveEvents())
        .isCloseTo(sample.effectiveEvents(), withinPercentage(1e-3));
  }

  @Test
  void biasFillsTheTailAndLeavesTheDistributions() {
    ReadSample sample = checked(Runs.mc4lhc("p p > e+ ve j", "bias=pt(j1)^2", "events=20000"));
    Shapes.assertMatch(sample, "p p > e+ ve j");
    assertThat(PaperRow.of("p p > e+ ve j").distance(sample.crossSection()))
        .isLessThan(Checks.SIGMAS);
    // Without the bias 2% of the events lie there.
    assertThat(
            sample.events().stream()
                .filter(event -> EventObservables.leadingPt(event) > 146)
                .count())
        .isGreaterThan(4000);
  }
}
