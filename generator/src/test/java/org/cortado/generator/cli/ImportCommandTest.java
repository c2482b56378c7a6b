package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;

  @Test
  void importedCardMakesTheEventsOfTheFilesThemselves() throws IOException {
    Path process =
        Files.writeString(
            folder.resolve("proc.dat"), "import model sm\r\ngenerate p p > t t~\r\noutput tt\r\n");
    Path run =
        Files.writeString(
            folder.resolve("run.dat"),
            "50 = nevents\nlhapdf = pdlabel\n$DEFAULT_PDF_SETS = lhaid\nT = gridpack\n");
    Path card = folder.resolve("tt.yaml");
    Invocation.of("import", process, run, "-o", card).refused("run.dat, line 3", "--set pdf");
    Invocation.of("import", process, run, "-o", run, "--force", "--set", "pdf=cteq6l1")
        .refused("another name");
    assertThat(card).doesNotExist();
    Invocation.of("import", process, run, "-o", card, "--set", "pdf=cteq6l1").succeeded();
    assertThat(card).content().contains("# No effect on the physics: output, ", "gridpack");
    Invocation direct =
        Invocation.of(
                "generate", run, process, "--set", "pdf=cteq6l1", "-o", folder.resolve("a.lhe"))
            .succeeded();
    assertThat(direct.err()).contains("gridpack");
    Invocation.of("generate", card, "-o", folder.resolve("b.lhe")).succeeded();
    assertThat(folder.resolve("a.lhe")).hasSameTextualContentAs(folder.resolve("b.lhe"));
  }

  @Test
  void oneScaleOfTheUserLeavesTheOtherAsItWas() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("tt.mg5"), "generate p p > t t~\nlaunch\nset fixed_scale 173\n");
    assertThat(
            Invocation.of("import", script, "-o", "-", "--set", "scale={factorisation: 50}")
                .succeeded()
                .out())
        .contains("renormalisation: 173", "factorisation: 50");
  }

  @Test
  void generateLinesAloneStayACortadoCard() throws IOException {
    Path lines =
        Files.writeString(
            folder.resolve("lines.txt"), "generate p p > t t~\nadd process p p > t t~ j @1\n");
    assertThat(RunCard.parse(Invocation.of("import", lines, "-o", "-").succeeded().out()))
        .isEqualTo(RunCard.parse("process: [p p > t t~, p p > t t~ j]"));
  }
}
