package org.cortado.generator.cli.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.cortado.generator.cli.Invocation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfCommandTest {
  @TempDir static Path sets;
  private static Path exported;

  @BeforeAll
  static void export() {
    exported = sets.resolve("cteq6l1");
    Invocation call = Invocation.of("pdf", "export", "--dir", sets).succeeded();
    assertThat(call.out().strip()).isEqualTo(exported.toString());
    assertThat(call.err()).contains("add " + sets + " to LHAPDF_DATA_PATH");
  }

  @Test
  void evalPrintsARowForEachPoint() {
    Invocation call =
        Invocation.of("pdf", "eval", "-x", "0.01,0.1", "-q", "91.188", "--flavours", "g,u~,2");
    List<String> lines = call.succeeded().out().lines().toList();
    assertThat(lines).hasSize(3).first().isEqualTo("x,Q,alpha_s,g,u~,u");
    assertThat(lines.get(2)).startsWith("0.1,91.188,1.297830000000e-01,");
    // The expected value is from CTEQ's table.
    assertThat(Double.parseDouble(lines.get(2).split(",")[4]))
        .isCloseTo(0.08353, withinPercentage(0.5));
  }

  @Test
  void showDescribesASetInAFolder() {
    assertThat(Invocation.of("pdf", "show", exported).succeeded().out())
        .contains(exported.toString(), "10042", "b~ c~ s~ u~ d~ d u s c b g", "1e-8 to 1")
        .contains("1.3 to 100000 GeV", "0.129783", "never negative");
  }

  @Test
  void listFollowsTheEnvironment() {
    StringWriter out = new StringWriter();
    int status =
        PdfCommand.create(Map.of("LHAPDF_DATA_PATH", sets + "::"), false)
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(new StringWriter()))
            .execute("list");
    assertThat(status).isZero();
    assertThat(out.toString().lines().map(line -> line.replaceAll(" +", " ")))
        .containsExactly(
            "name id members errors source",
            "cteq6l1 10042 1 - built in",
            "cteq6l1 10042 1 - " + exported);
  }

  @Test
  void installShowsProgressAndKeepsAnExistingSet(@TempDir Path folder) throws IOException {
    Path tarball = folder.resolve("set.tar");
    try (TarArchiveOutputStream tar = new TarArchiveOutputStream(Files.newOutputStream(tarball))) {
      for (String file : List.of("cteq6l1.info", "cteq6l1_0000.dat")) {
        tar.putArchiveEntry(tar.createArchiveEntry(exported.resolve(file), "cteq6l1/" + file));
        Files.copy(exported.resolve(file), tar);
        tar.closeArchiveEntry();
      }
    }
    Invocation call = Invocation.of("pdf", "install", tarball, "--dir", folder).succeeded();
    assertThat(call.err()).contains("Fetching: 100%");
    assertThat(folder.resolve("cteq6l1/cteq6l1_0000.dat"))
        .hasSameBinaryContentAs(exported.resolve("cteq6l1_0000.dat"));
    Invocation.of("pdf", "install", tarball, "--dir", folder).refused("exists already", "--force");
  }

  @Test
  void mistakesGiveStatusTwo() {
    Invocation.of("pdf").refused("subcommand");
    Invocation.of("pdf", "show", "CTEQ6L1").refused("CTEQ6L1.info", "Did you mean cteq6l1?");
    Invocation.of("pdf", "show", "cteq6l1/3").refused("no member 3");
    Invocation.of("pdf", "show", "--backend", "c++").refused("auto, java or lhapdf");
    Invocation.of("pdf", "eval", "-x", "1.5", "-q", "10").refused("0 < x <= 1");
    Invocation.of("pdf", "eval", "-x", "0.1", "-q", "10,-1").refused("Q = -1.0");
    Invocation.of("pdf", "eval", "-x", "0.1", "-q", "10", "--flavours", "q").refused("'q'");
    Invocation.of("pdf", "export", "--dir", sets).refused("exists already", "--force");
  }
}
