package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.model.Pdg;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the files of polarised processes, of vetoed peaks and of interferences hold. */
class PolarisedAndSignedEventsTest {
  private static RunCard card(String process, String... settings) {
    CardBuilder builder = new CardBuilder().option("-p", "process", List.of(process));
    Stream.of(settings).forEach(builder::set);
    return builder.build(warning -> {});
  }

  @Test
  void polarisedParticlesStandInTheirPlacesWithTheirHelicities() {
    ReadSample sample = Checks.checked(card("p p > z{T} z{0} w+{-}, w+ > e+ ve", "events=300"));

    for (LheEvent event : sample.events()) {
      List<LheParticle> outgoing = EventObservables.outgoing(event);
      assertThat(outgoing.get(0).spin()).isIn(-1.0, 1.0);
      assertThat(outgoing.get(1).spin()).isZero();
      assertThat(EventObservables.row(event, Pdg.W).spin()).isEqualTo(-1);
    }
  }

  /**
   * The positron takes the share (1 + cos θ) / 2 of a fast boson's energy, and cos θ has the mean λ
   * / 2.
   */
  @ParameterizedTest
  @CsvSource({"+, 0.5", "-, -0.5"})
  void decayAnglesFollowTheHelicity(String helicity, double meanCosine) {
    ReadSample sample =
        Checks.checked(
            card(
                "p p > w+{" + helicity + "} z, w+ > e+ ve",
                "events=3000",
                "cuts=[]",
                "polarisation_frame=laboratory"));

    Measurement cosine =
        sample.mean(
            event -> {
              LheParticle boson = EventObservables.row(event, Pdg.W);
              double momentum = Math.hypot(Math.hypot(boson.px(), boson.py()), boson.pz());
              return (2 * EventObservables.row(event, -11).energy() - boson.energy()) / momentum;
            });
    assertAgree("the mean of cos θ", cosine, meanCosine, 0.05);
  }

  @Test
  void aVetoedBosonIsNoMother() {
    ReadSample sample =
        Checks.checked(card("p p > e+ e- $ z", "events=500", "cuts=['80 < mass(e+, e-) < 100']"));

    assertThat(sample.events()).allMatch(event -> event.particles().size() == 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"QED^2==2", "QED^2>0"})
  void signedWeightsGiveTheCrossSectionAtEachScale(String limit) {

    String[] settings = {
      "events=6000", "cuts=['pt(j) > 300']", "variations.scale=true", "scale=300"
    };
    RunCard card =
        new CardBuilder()
            .option("-p", "process", List.of("u u > u u " + limit, "u u~ > d d~ QED^2==2"))
            .build(warning -> {});
    ReadSample sample = Checks.checked(Runs.with(card, settings));
    Measurement doubled =
        Runs.crossSection(
            Runs.with(
                Runs.with(card, settings), "scale={renormalisation: 600, factorisation: 300}"),
            0.005);

    assertThat(sample.init().strategy()).isEqualTo(-4);
    assertThat(sample.weights().min().orElseThrow()).isNegative();
    assertThat(sample.weights().max().orElseThrow()).isPositive();
    assertThat(sample.overweightShare()).isLessThan(2 * card.unweighting().orElseThrow().epsilon());
    // The fourth weight has twice the renormalisation scale.
    double ratio =
        sample.events().stream().mapToDouble(event -> event.variations().get(3)).sum()
            / sample.weights().sum();
    assertAgree(
        "the cross section at twice the scale",
        sample.crossSection().times(ratio),
        doubled,
        0.06 * Math.abs(doubled.value()));
  }
}
