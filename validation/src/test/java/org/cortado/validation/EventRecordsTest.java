package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.FourMomentum;
import org.cortado.validation.sample.ReadSample;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The colour flows and the mothers that events are written with. */
class EventRecordsTest {
  private static ReadSample sample(String process, double energy, int events, String... settings) {
    String card = "process: %s\npdf: none\nenergy: %s\nevents: %s\n";
    return checked(RunCard.parse(card.formatted(process, energy, events), settings));
  }

  private static List<LheParticle> mothers(LheEvent event) {
    return event.particles().stream().filter(row -> row.status() == LheParticle.RESONANCE).toList();
  }

  /** Each mother as its PDG number and its number of daughters, such as 23>2. */
  private static List<String> decays(LheEvent event) {
    List<LheParticle> rows = event.particles();
    return IntStream.rangeClosed(1, rows.size())
        .filter(row -> rows.get(row - 1).status() == LheParticle.RESONANCE)
        .mapToObj(
            row ->
                rows.get(row - 1).pdg()
                    + ">"
                    + rows.stream().filter(p -> p.mother1() == row).count())
        .sorted()
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {91.2, 500})
  void onlyAColourSingletHasAZMother(double energy) {
    ReadSample sample = sample("u u~ > s s~", energy, 2000, "ew_order=all");
    assertThat(sample.events())
        .anyMatch(event -> mothers(event).isEmpty())
        .anyMatch(event -> !mothers(event).isEmpty())
        .allMatch(
            event ->
                mothers(event).isEmpty()
                    != (EventObservables.row(event, 3).colour()
                        == EventObservables.row(event, -3).anticolour()));
  }

  @ParameterizedTest
  @CsvSource({"u d~ > s s~ u d~, 300, 24", "u u~ > w+ b t~, 500, 6", "u u~ > b b~ g, 100, 23"})
  void mothersFitTheFlowAtMixedOrders(String process, double energy, int mother) {
    ReadSample sample =
        sample(
            process, energy, 300, "ew_order=all", "alpha_s=0.02", "flavours=5", "colours=sample");
    assertThat(sample.events().stream().flatMap(event -> mothers(event).stream()))
        .anyMatch(row -> row.pdg() == mother);
  }

  @ParameterizedTest
  @CsvSource({"csi, sum", "csi, sample", "rpg, sum", "rpg, sample"})
  void aFeeblePhotonExchangesNoSinglet(String integrator, String colours) {
    ReadSample sample =
        sample(
            "u c > u c",
            500,
            1000,
            "ew_order=all",
            "model.alpha_inverse=1e6",
            "integrator=" + integrator,
            "colours=" + colours);
    assertThat(sample.events())
        .allMatch(
            event -> event.particles().get(0).colour() == EventObservables.row(event, 4).colour());
  }

  /** At leading colour the gluon in the t-channel has (s^2 + u^2) / t^2, and swaps the colours. */
  @Test
  void identicalQuarksHaveTheFlowsOfLeadingColour() {
    ReadSample sample = sample("u u > u u", 500, 10_000, "cuts=[pt(j) > 100]");
    assertAgree("likelier flow", sample.mean(EventRecordsTest::excessOfLikelierFlow), 0, 0.015);
  }

  private static double excessOfLikelierFlow(LheEvent event) {
    LheParticle forward =
        EventObservables.outgoing(event).stream()
            .filter(row -> row.pz() > 0)
            .findFirst()
            .orElseThrow();
    double t = EventObservables.incoming(event, 0).dot(FourMomentum.of(forward));
    double u = EventObservables.incoming(event, 1).dot(FourMomentum.of(forward));
    double s = t + u;
    double direct = (s * s + u * u) / (t * t);
    double crossed = (s * s + t * t) / (u * u);
    boolean swapped = forward.colour() == event.particles().get(1).colour();
    return (swapped ? 1 : 0) - direct / (direct + crossed);
  }

  /** At 300 GeV, radiation from the final state leaves no Z boson near its peak. */
  @ParameterizedTest
  @ValueSource(doubles = {120, 300})
  void aResonanceOfEveryDiagramIsInEveryEvent(double energy) {
    ReadSample sample = sample("e- e+ > z > e- e+ a", energy, 2000);
    assertThat(sample.events().stream().map(EventRecordsTest::decays).distinct())
        .containsExactlyInAnyOrder(List.of("23>2"), List.of("23>3"));
  }

  /** Each pairing of the leptons has a Z boson of its own, and the two overlap. */
  @Test
  void overlappingResonancesShareTheEvents() {
    ReadSample sample = sample("e- e+ > mu+ mu- mu+ mu- / a", 200, 500);
    assertThat(sample.events()).noneMatch(event -> mothers(event).isEmpty());
    assertThat(sample.share(event -> decays(event).equals(List.of("23>2", "23>2"))).value())
        .isGreaterThan(0.95);
  }

  /** A fiftieth of a Breit-Wigner peak lies beyond 15 widths, where it still outweighs the rest. */
  @ParameterizedTest
  @ValueSource(doubles = {4e-3, 1e-25})
  void aNarrowResonanceIsAMotherFarIntoItsTails(double width) {
    ReadSample sample =
        sample(
            "e- e+ > vm vm~ b b~",
            250,
            1000,
            "flavours=4",
            "model.width.h=" + width,
            "cuts=['124.7 < mass(b, b~) < 125.7']");
    assertThat(sample.share(event -> decays(event).contains("25>2")).value()).isGreaterThan(0.995);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e- e+ > mu+ mu- a; 100; 23>2",
        "e- e+ > u u~; 91.2; ",
        "e- e+ > j j; 91.2; 23>2",
        "u u~ > e+ ve b t~; 500; 24>2",
        "'e- e+ > t t~, t > b e+ ve, t~ > b~ w-'; 500; 24>2 6>2 -6>2",
      })
  void mergedSamplesHaveOnlyMothersThatPythiaCounts(String process, double energy, String kept) {
    ReadSample sample = sample('"' + process + '"', energy, 200, "merging.scale=20");
    assertThat(sample.events().stream().flatMap(event -> decays(event).stream()).distinct())
        .containsExactlyInAnyOrder(kept == null ? new String[0] : kept.split(" "));
  }
}
