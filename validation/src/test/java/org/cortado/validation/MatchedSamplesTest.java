package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.validation.Checks.assertAgree;

import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.junit.jupiter.api.Test;

/**
 * MLM's cut and weights in whole runs. {@link ImportedScriptsTest} has MadGraph's numbers for them.
 */
class MatchedSamplesTest {
  private static RunCard card(String process, String... settings) {
    return RunCard.parse(
        "process: " + process + "\nscale: clustering\nevents: 6000\ncuts: []",
        Stream.concat(Stream.of("merging.scale=20"), Stream.of(settings)).toArray(String[]::new));
  }

  private static Measurement varied(ReadSample sample, int weight) {
    return sample
        .crossSection()
        .times(sample.mean(event -> event.variations().get(weight) / event.weight()));
  }

  @Test
  void scaleWeightsAreRunsAtThoseScales() {
    String process = "g u > z u g";
    ReadSample central =
        Checks.checked(card(process, "merging.scheme=mlm", "variations.scale=true"));
    ReadSample halved = Checks.checked(card(process, "merging.scheme=mlm", "scale=clustering / 2"));
    double sigma = central.crossSection().value();
    assertAgree("both scales halved", varied(central, 8), halved.crossSection(), 0.025 * sigma);
    assertThat(Math.abs(halved.crossSection().value() / sigma - 1)).isGreaterThan(0.03);
    for (LheEvent event : central.events()) {
      assertThat(event.clusteringScales()).hasSize(3).allMatch(scale -> scale >= 20);
      assertThat(event.variations().get(0)).isEqualTo(event.weight());
    }
  }

  @Test
  void theCutOnTheHistoryAloneMakesJetsFinite() {
    ReadSample loose =
        Checks.checked(card("g u > z u", "merging.scheme=mlm-cut", "merging.jet_cuts=false"));
    ReadSample tight = Checks.checked(card("g u > z u", "merging.scheme=mlm-cut"));
    Measurement hard =
        loose.share(
            event ->
                event.particles().stream()
                    .allMatch(row -> row.status() < 0 || Math.hypot(row.px(), row.py()) > 20));
    // A quark that radiates the boson is no matched jet, and may be soft.
    assertThat(hard.value()).isBetween(0.85, 0.995);
    assertAgree(
        "the part above the scale",
        loose.crossSection().times(hard),
        tight.crossSection(),
        0.03 * tight.crossSection().value());
    assertThat(tight.events()).allMatch(event -> event.clusteringScales().isEmpty());
  }

  @Test
  void clusteredCouplingsCancelWherePythiaDividesByAqcdup() {
    List<ReadSample> samples =
        Stream.of("false", "true")
            .map(flag -> Checks.checked(card("u u~ > z g g", "merging.clustered_alpha_s=" + flag)))
            .toList();
    List<Measurement> stripped =
        samples.stream()
            .map(s -> s.crossSection().times(s.mean(event -> Math.pow(event.alphaS(), -2))))
            .toList();
    assertAgree("without α_s", stripped.get(0), stripped.get(1), 0.04 * stripped.get(0).value());
    assertThat(samples.get(1).crossSection().value())
        .isGreaterThan(1.15 * samples.get(0).crossSection().value());
    assertThatThrownBy(() -> ReadSample.of(card("g g > t t~ g", "merging.clustered_alpha_s=true")))
        .hasMessageContaining("merging.clustered_alpha_s");
  }
}
