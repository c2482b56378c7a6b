package org.cortado.generator.cli.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.report.DijetFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {

  @TempDir Path folder;
  private Path first;
  private Path second;

  @BeforeEach
  void writeRuns() {
    first = DijetFiles.write(folder.resolve("a.lhe"), 1, 60, 200);
    second = DijetFiles.write(folder.resolve("b.lhe.gz"), 2, 20, 204);
  }

  private static void assertRefused(Invocation outcome, String reason) {
    outcome.refused(reason);
    assertThat(outcome.err()).hasLineCount(1);
  }

  @Test
  void checkPassesGoodFilesAndNamesTheEventsOfABadOne() throws IOException {
    assertThat(Invocation.of("check", first))
        .isEqualTo(new Invocation(0, first + ": passed; 60 events, 0 warnings\n", ""));
    Path bad =
        Files.writeString(
            folder.resolve("bad.lhe"), Files.readString(first).replace("504 502", "504 509"));
    Invocation outcome = Invocation.of("check", bad, second);
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out())
        .contains(
            "fault in event 50: colour tag 509",
            "10 more faults",
            "failed with 60 faults",
            second + ": passed")
        .doesNotContain("event 51");
    assertThat(Invocation.of("check", "--all", bad).out()).contains("event 60");
    assertRefused(Invocation.of("check", folder.resolve("none.lhe")), "does not exist");
  }

  @Test
  void mergeWritesAFileOrStdoutAndOverwritesOnlyWhenForced() {
    Path merged = folder.resolve("all.lhe");
    assertThat(Invocation.of("merge", first, second, "-o", merged).out())
        .contains("80 events from 2 files, cross section 201.000 +- 1.2 pb");
    assertThat(Invocation.of("check", merged).out()).contains("passed; 80 events, 0 warnings");
    assertThat(merged).hasContent(Invocation.of("merge", first, second, "-o", "-").out());
    assertRefused(Invocation.of("merge", first, second, "-o", merged), "--force");
    assertRefused(Invocation.of("merge", first, first, "-o", merged, "--force"), "seed 1");
    assertRefused(Invocation.of("merge", first, "-o", "-", "--threads", 0), "--threads");
    assertThat(Invocation.of("merge", first, second, "-o", merged, "--force", "-q"))
        .isEqualTo(new Invocation(0, "", ""));
  }

  @Test
  void reportReplacesOnlyAReportUnlessForced() throws IOException {
    Path page = Files.writeString(folder.resolve("page.html"), "mine");
    assertRefused(Invocation.of("report", first, "-o", page), "--force");
    assertRefused(Invocation.of("report", first, "-o", second, "--force"), ".html");
    assertRefused(
        Invocation.of("report", first, "-o", folder.resolve("no/page.html")), "does not exist");
    assertRefused(Invocation.of("report", page, "-o", page, "--force"), "no Les Houches file");
    assertThat(page).hasContent("mine");
    assertThat(Invocation.of("report", first, "-o", page, "--force").status()).isZero();
    assertThat(Invocation.of("report", first, second, "-o", page).out()).contains("of 80 events");
    assertThat(Files.readString(page)).contains("b.lhe.gz");
  }
}
