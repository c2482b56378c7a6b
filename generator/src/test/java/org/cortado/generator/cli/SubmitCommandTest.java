package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Tests the options that are refused before anything is written. Whole productions run in
 * validation/production.
 */
class SubmitCommandTest {
  @TempDir Path directory;

  @BeforeEach
  void playLauncher() {
    System.setProperty("cortado.home", "src/dist");
  }

  @AfterEach
  void stopPlaying() {
    System.clearProperty("cortado.home");
  }

  private Invocation submit(String... options) {
    List<Object> args = new ArrayList<>(List.of("submit", "--dry-run", "-p", "p p > t t~"));
    args.addAll(List.of("-o", directory.resolve("top.lhe")));
    args.addAll(List.of(options));
    return Invocation.of(args.toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--jobs;0 | --jobs takes 1 to 10000",
        "--jobs;11;-n;10 | more than the 10 events",
        "--batch;pbs | slurm or htcondor",
        "--site-option;-t 10 | long option of sbatch",
        "--site-option;merge:--arr=1-5 | decides that itself",
        "--site-option;--cpus-per-task=4 | --threads",
        "--batch;htcondor;--site-option;queue 5 | line of a submit file",
        "--batch;htcondor;--site-option;a = b \\ | line of a submit file",
        "--batch;htcondor;--site-option;Executable=x | decides that itself",
        "--set;pdf=NoSuchSet | NoSuchSet",
        "--set;energy=100 | energy",
        "--grid;nothing | does not exist",
        "--grid;pom.xml | not a grid",
        "--grid;pom.xml;--split | neither --split",
        "--dir;a\\b | misread",
        "--status;x | leave out --dry-run",
        "--resubmit;x | leave out --process"
      })
  void badInputLeavesNothing(String options, String words) {
    submit(options.split(";")).refused(words);
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void siteOptionIsOneLine() {
    submit("--batch", "htcondor", "--site-option", "a = b\nqueue").refused("line of a submit file");
  }

  @Test
  void otherFilesAreLeftAlone() throws IOException {
    Files.createFile(directory.resolve("top.lhe"));
    submit().refused("top.lhe exists");
    submit("--force", "--dir", directory.toString()).refused("no empty folder");
    Invocation.of("submit", "--status", directory).refused("is not a production");
    Files.writeString(directory.resolve("production.properties"), "format=2");
    Invocation.of("submit", "--status", directory).refused("another release");
    Files.writeString(directory.resolve("production.properties"), "format=1\nbatch=SLURM");
    Invocation.of("submit", "--resubmit", directory).refused("damaged");
  }
}
