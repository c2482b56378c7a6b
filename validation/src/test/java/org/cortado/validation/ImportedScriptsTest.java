package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.madgraph.MadGraphImport;
import org.cortado.lhe.LheEvent;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdfs;
import org.cortado.processes.model.Pdg;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Scripts that both MadGraph and Cortado run as they are. The JSON file beside each has MadGraph's
 * numbers, which {@code validation.peers.madgraph.references} records.
 */
class ImportedScriptsTest {
  /**
   * MadGraph rounds CTEQ6L1's α_s at the Z mass up to 0.130, which shifts 1 / α_s by this at every
   * scale.
   */
  private static final double ROUNDING =
      1 / 0.130 - 1 / Pdfs.open("cteq6l1", Backend.JAVA).selected().alphaS(91.188);

  static List<Path> scripts() throws IOException, URISyntaxException {
    try (Stream<Path> files =
        Files.list(Path.of(ImportedScriptsTest.class.getResource("madgraph-scripts").toURI()))) {
      return files.filter(file -> file.toString().endsWith(".mg5")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void crossSectionAndShapesAreMadGraphs(Path script) throws IOException {
    Map<?, ?> theirs =
        (Map<?, ?>)
            new Load(LoadSettings.builder().build())
                .loadFromString(
                    Files.readString(Path.of(script.toString().replace(".mg5", ".json"))));
    RunCard card = MadGraphImport.read(List.of(script), Set.of()).card().build(warning -> {});
    ReadSample ours = Checks.checked(card);
    double shift = card.pdf().isPresent() ? ROUNDING : 0;
    Map<String, ToDoubleFunction<LheEvent>> observables =
        Map.of(
            "scalup",
            LheEvent::scale,
            "aqcdup",
            event -> 1 / (1 / event.alphaS() + shift),
            "ht",
            EventObservables::ht,
            "leptons",
            ImportedScriptsTest::ofLeptons);
    Measurement expected = new Measurement(number(theirs, "pb"), number(theirs, "error"));
    Measurement found = ours.crossSection();
    double tolerance =
        Math.max(
            0.01 * Math.abs(expected.value()), 3 * Math.hypot(found.error(), expected.error()));
    assertThat(Math.abs(found.value() - expected.value()))
        .as("%s beside MadGraph's %s", found, expected)
        .isLessThan(tolerance);
    assertThat(tolerance).isLessThan(0.025 * Math.abs(expected.value()));

    ((Map<?, ?>) theirs.get("shapes"))
        .forEach(
            (name, edges) -> {
              for (Object entry : (List<?>) edges) {
                double edge = number((Map<?, ?>) entry, "edge");
                double share = number((Map<?, ?>) entry, "share");
                double events = number(theirs, "events");
                double error =
                    ((Map<?, ?>) entry).containsKey("error")
                        ? Math.hypot(number((Map<?, ?>) entry, "error"), 1 / events)
                        : Math.sqrt((share * (1 - share) + 1 / events) / events);
                assertAgree(
                    "the share of " + name + " below " + edge,
                    ours.share(event -> observables.get(name).applyAsDouble(event) < edge),
                    new Measurement(share, error),
                    0.04);
              }
            });
  }

  /**
   * The summed transverse masses of the charged leptons, which follow the spins of their mothers.
   */
  private static double ofLeptons(LheEvent event) {
    return EventObservables.outgoing(event).stream()
        .filter(row -> Pdg.isLepton(row.pdg()) && !Pdg.isNeutrino(row.pdg()))
        .mapToDouble(row -> Math.hypot(Math.hypot(row.px(), row.py()), row.mass()))
        .sum();
  }

  private static double number(Map<?, ?> values, String key) {
    return ((Number) values.get(key)).doubleValue();
  }
}
