package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "generate p p > z h|launch|set mass 25 %MASS%; model.mass.h=200; h: 200",
        "define p = p b b~|generate p p > z; model.mass.b=0; b: 0",
        "generate p p > z|launch|set bias_module own; bias=none; bias: none"
      })
  void whatTheCardsLeaveOpenMayBeSetOnTop(
      String script, String setting, String written, @TempDir Path scratch) throws IOException {
    Path file = Files.writeString(scratch.resolve("script"), script.replace('|', '\n'));
    Path card = scratch.resolve("card.yaml");
    assertThat(Invocation.of("import", file, "-o", card, "--set", "pdf=cteq6l1").err())
        .contains("--set " + setting.substring(0, setting.indexOf('=')));
    Invocation.of("import", file, "-o", card, "--set", "pdf=cteq6l1", "--set", setting).succeeded();
    assertThat(card).content().contains(written);
  }

  @Test
  void theBiasOnTheHardestJetBecomesAFormula(@TempDir Path scratch) throws IOException {
    String script =
        """
        generate u u~ > z
        add process u u~ > z g
        launch
        set pdlabel cteq6l1
        set ickkw 0
        set xqcut 0
        set bias_module ptj_bias
        set bias_parameters {'ptj_bias_target_ptj': 50, 'ptj_bias_enhancement_power': 2}
        """;
    Path events = scratch.resolve("events.lhe");
    Invocation.of(
            "generate",
            Files.writeString(scratch.resolve("script"), script),
            "-n",
            40,
            "-o",
            events,
            "--set",
            "unweighting.overweights=cap")
        .succeeded();
    List<Double> undone = new ArrayList<>();
    try (LheReader reader = LheReader.open(events)) {
      for (LheEvent event = reader.next(); event != null; event = reader.next()) {
        double bias =
            event.particles().stream()
                .filter(row -> row.pdg() == 21)
                .mapToDouble(row -> Math.pow(Math.hypot(row.px(), row.py()) / 50, 2))
                .findFirst()
                .orElse(1);
        undone.add(event.weight() * bias);
      }
    }
    assertThat(undone)
        .hasSize(40)
        .allSatisfy(weight -> assertThat(weight).isCloseTo(undone.get(0), withinPercentage(1e-4)));
  }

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
  void anotherProcessCannotBeSetOnTopOfTheCardsCuts() throws IOException {
    Path script = Files.writeString(folder.resolve("top"), "generate p p > t t~\noutput\n");
    assertThat(Invocation.of("import", script, "-p", "p p > e+ e- j", "-o", "-").err())
        .contains("edit the 'generate' line");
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
