package org.cortado.generator.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.cortado.generator.cli.Main;
import org.cortado.generator.cli.Terminal;
import org.cortado.generator.report.DijetFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
  private record Outcome(int status, String out, String err) {}

  @TempDir Path folder;
  private Path first;
  private Path second;

  @BeforeEach
  void writeRuns() {
    first = DijetFiles.write(folder.resolve("a.lhe"), 1, 60, 200);
    second = DijetFiles.write(folder.resolve("b.lhe.gz"), 2, 20, 204);
  }

  private static Outcome run(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), 0, false);
    int status =
        Main.run(terminal, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  private static void assertRefused(Outcome outcome, String reason) {
    assertThat(outcome.status()).isEqualTo(2);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).contains(reason).hasLineCount(1);
  }

  @Test
  void checkPassesGoodFilesAndNamesTheEventsOfABadOne() throws IOException {
    assertThat(run("check", first))
        .isEqualTo(new Outcome(0, first + ": passed; 60 events, 0 warnings\n", ""));
    Path bad =
        Files.writeString(
            folder.resolve("bad.lhe"), Files.readString(first).replace("504 502", "504 509"));
    Outcome outcome = run("check", bad, second);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "fault in event 50: colour tag 509",
            "10 more faults",
            "failed with 60 faults",
            second + ": passed")
        .doesNotContain("event 51");
    assertThat(run("check", "--all", bad).out()).contains("event 60");
    assertRefused(run("check", folder.resolve("none.lhe")), "does not exist");
  }

  @Test
  void mergeWritesAFileOrStdoutAndOverwritesOnlyWhenForced() {
    Path merged = folder.resolve("all.lhe");
    assertThat(run("merge", first, second, "-o", merged).out())
        .contains("80 events from 2 files, cross section 201.000 +- 1.2 pb");
    assertThat(run("check", merged).out()).contains("passed; 80 events, 0 warnings");
    assertThat(merged).hasContent(run("merge", first, second, "-o", "-").out());
    assertRefused(run("merge", first, second, "-o", merged), "--force");
    assertRefused(run("merge", first, first, "-o", merged, "--force"), "seed 1");
    assertRefused(run("merge", first, "-o", "-", "--threads", 0), "--threads");
    assertThat(run("merge", first, second, "-o", merged, "--force", "--quiet"))
        .isEqualTo(new Outcome(0, "", ""));
  }

  @Test
  void reportReplacesOnlyAReportUnlessForced() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "mine");
    assertRefused(run("report", first, "-o", page), "--force");
    assertRefused(run("report", first, "-o", second, "--force"), ".html");
    assertRefused(run("report", first, "-o", folder.resolve("no/page.html")), "does not exist");
    assertRefused(run("report", page, "-o", page, "--force"), "no Les Houches file");
    assertThat(page).hasContent("mine");
    assertThat(run("report", first, "-o", page, "--force").status()).isZero();
    assertThat(run("report", first, second, "-o", page).out()).contains("of 80 events");
    assertThat(Files.readString(page)).contains("b.lhe.gz");
  }
}
