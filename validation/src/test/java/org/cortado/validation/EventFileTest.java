package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.validation.Checks.assertAgree;
import static org.cortado.validation.Checks.checked;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheMerger;
import org.cortado.lhe.LheParticle;
import org.cortado.lhe.LheTarget;
import org.cortado.pdf.PdfException;
import org.cortado.validation.sample.EventObservables;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Faults that users of other generators have met in their files. */
class EventFileTest {
  private static final RunCard MUONS = RunCard.parse("process: e- e+ > mu- mu+", "energy=50");

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 100, 10_001})
  void eventsAreAsManyAsAskedForAndAverageToTheCrossSection(int events) {
    ReadSample sample = checked(Runs.with(MUONS, "events=" + events));
    assertThat(sample.summary().counts().events()).isEqualTo(events);
    assertThat(sample.init().strategy()).isEqualTo(4);
  }

  @Test
  void unequalRunsJoinWithTheRightMeanWeight() {
    List<Path> files = List.of(directory.resolve("a.lhe"), directory.resolve("b.lhe.gz"));
    Summary small = Runs.write(Runs.with(MUONS, "events=100"), files.get(0));
    Summary large = Runs.write(Runs.with(MUONS, "events=3000", "seed=2"), files.get(1));
    Path file = directory.resolve("joined.lhe");
    LheMerger.merge(files, LheTarget.of(file, false), 1);
    ReadSample joined = ReadSample.read(large, file);
    assertThat(joined.findings()).isEmpty();
    assertThat(joined.events().size()).isEqualTo(3100);
    assertThat(joined.weights().average().orElseThrow())
        .isCloseTo(joined.init().crossSection(), withinPercentage(1e-4))
        .isBetween(
            Math.min(small.crossSection(), large.crossSection()),
            Math.max(small.crossSection(), large.crossSection()));
  }

  @Test
  void everyCrossingHasSoundColoursAndSubprocessesAreMixed() {
    ReadSample sample =
        checked(
            RunCard.parse(
                "process: p p > 3j", "cuts=[pt(j) > 300, 'dr(j, j) > 1']", "bias=4^count(b, b~)"));
    Set<List<Integer>> seen = new HashSet<>();
    for (LheEvent event : sample.events()) {
      for (LheParticle row : event.particles()) {
        seen.add(List.of(row.status(), row.pdg()));
        boolean gluon = row.pdg() == 21;
        if ((row.colour() > 0) != (row.pdg() > 0)
            || (row.anticolour() > 0) != (gluon || row.pdg() < 0)
            || row.colour() == row.anticolour()) {
          throw new AssertionError("The colours do not fit in " + event);
        }
      }
    }
    assertThat(seen).as("five quarks, their antiquarks and the gluon, in and out").hasSize(22);
    for (int lag : new int[] {1, 10, 100}) {
      assertAgree(
          "lag " + lag,
          sample.autocorrelation(
              e -> EventObservables.outgoing(e).stream().filter(row -> row.pdg() == 21).count(),
              lag),
          0,
          0.05);
    }
  }

  @Test
  void headerIsStrictXmlAndTheSameForAllSeeds() throws Exception {
    Path set = ToySet.write(directory.resolve("a<&b"));
    RunCard card =
        RunCard.parse(
            """
            process: p p > e+ e- {0-1}j
            flavours: 4
            cuts: ['66 < mass(e+, e-) < 116']
            merging: {measure: kt, scale: 30}
            bias: ht
            variations: {scale: true, pdf: true, sets: [cteq6l1], alpha_s: [0.12]}
            events: 50
            """,
            "pdf=" + set + "/1");
    Path file = directory.resolve("all.lhe");
    ReadSample sample = ReadSample.read(Runs.write(card, file), file);
    Document document =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
    assertThat(document.getElementsByTagName("header").item(0).getTextContent()).contains("a<&b");
    assertThat(document.getElementsByTagName("wgt").getLength()).isEqualTo(50 * (9 + 3 + 1 + 1));
    assertThat(sample.findings()).isEmpty();
    assertThat(RunCard.parse(sample.header().card())).isEqualTo(card);
    assertThat(List.of(sample.init().first().pdfSet(), sample.init().second().pdfSet()))
        .containsOnly(ToySet.ID + 1);
    assertThat(checked(Runs.with(card, "seed=2")).header().weightGroups())
        .isEqualTo(sample.header().weightGroups());
  }

  @Test
  void setWithoutACouplingNamesTheFileAndTheKey() throws IOException {
    Path set = ToySet.write(directory);
    Path info = set.resolve("Toy.info");
    Files.writeString(info, Files.readString(info).replace("AlphaS_Type: ipol\n", ""));
    RunCard card = RunCard.parse("process: g g > t t~", "pdf=" + set);
    assertThatThrownBy(() -> ReadSample.of(card))
        .isInstanceOf(PdfException.class)
        .hasMessageContainingAll(set.toString(), "AlphaS_Type");
  }
}
