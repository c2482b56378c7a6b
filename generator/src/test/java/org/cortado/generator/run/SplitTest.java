package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sample.Multiplicity;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SplitTest {
  private static final String CARD =
      """
      process: e- e+ > {2-3}j
      energy: 91.188
      merging: {scale: 10}
      variations: {scale: true}
      events: 20
      """;

  @TempDir Path folder;

  private Summary generate(RunCard card, String name, boolean split) {
    EventOutput output =
        new EventOutput(
            Optional.of(folder.resolve(name)), OutputStream.nullOutputStream(), false, split);
    return new Run(card, 1, Progress.SILENT).generate(output);
  }

  private LheInit.ProcessInfo process(String name) {
    try (LheReader reader = LheReader.open(folder.resolve(name))) {
      return reader.init().processes().get(0);
    }
  }

  @Test
  void theFilesAddUpAndTheirHeadersRemakeThem() {
    Summary summary = generate(RunCard.parse(CARD), "z.lhe", true);
    assertThat(summary.files())
        .map(file -> folder.relativize(file).toString())
        .containsExactly("z_2j.lhe", "z_2j.cmnd", "z_3j.lhe", "z_3j.cmnd");
    assertThat(folder.resolve("z_2j.cmnd"))
        .content()
        .contains("Beams:LHEF = z_2j.lhe\n", "Merging:nJetMax = 1\n");
    LheInit.ProcessInfo two = process("z_2j.lhe");
    LheInit.ProcessInfo three = process("z_3j.lhe");
    assertThat(List.of(two.id(), three.id())).containsExactly(3, 4);
    assertThat(summary.counts().events()).isEqualTo(40);
    assertThat(summary.method().seed()).isEqualTo(1);
    assertThat(summary.crossSection())
        .isCloseTo(two.crossSection() + three.crossSection(), withinPercentage(1e-6))
        .isCloseTo(
            summary.crossSections().variations().get(0).crossSection(), withinPercentage(1e-6));
    assertThat(summary.error())
        .isCloseTo(Math.hypot(two.error(), three.error()), withinPercentage(1e-6));
    assertThat(summary.counts().effectiveEvents()).isBetween(20.0, 40.0);
    try (LheReader reader = LheReader.open(folder.resolve("z_3j.lhe"))) {
      generate(RunCard.parse(reader.header().card()), "again.lhe", false);
    }
    assertThat(folder.resolve("again.lhe")).hasSameBinaryContentAs(folder.resolve("z_3j.lhe"));
  }

  @Test
  void noTwoPartsShareASeed() {
    assertThat(
            LongStream.range(0, 20)
                .mapToObj(seed -> RunCard.parse(CARD, "seed=" + seed))
                .flatMap(card -> Multiplicity.of(card).stream())
                .map(part -> part.card().seed()))
        .hasSize(40)
        .doesNotHaveDuplicates();
  }

  @Test
  void processesWithEquallyManyJetsShareAFile() {
    RunCard card = RunCard.parse("process: ['p p > e+ ve {0-1}j', 'p p > e- ve~ {1-2}j']");
    assertThat(Multiplicity.of(card))
        .map(part -> part.file(Path.of("$1.lhe.xz")) + " " + part.card().processes().size())
        .containsExactly("$1_0j.lhe.xz 1", "$1_1j.lhe.xz 2", "$1_2j.lhe.xz 1");
  }

  @Test
  void everyNameIsCheckedFirst() throws IOException {
    for (String name : List.of("z_3j.lhe", "z_3j.cmnd")) {
      Path precious = Files.writeString(folder.resolve(name), "precious");
      assertThatThrownBy(() -> generate(RunCard.parse(CARD), "z.lhe", true))
          .hasMessageContainingAll(name, "--force");
      assertThat(precious).hasContent("precious");
      Files.delete(precious);
      assertThat(folder).isEmptyDirectory();
    }
  }

  @Test
  void aDivergentMultiplicityStopsTheRunBeforeAnyFile() {
    RunCard card = RunCard.parse(CARD, "merging=off", "cuts=[]");
    assertThatThrownBy(() -> generate(card, "z.lhe", true))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("diverges");
    assertThat(folder).isEmptyDirectory();
  }
}
