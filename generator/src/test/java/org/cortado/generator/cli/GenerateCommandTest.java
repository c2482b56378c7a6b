package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GenerateCommandTest {
  @TempDir Path directory;

  private static Invocation muons(Object... more) {
    Stream<Object> base = Stream.of("generate", "-p", "e- e+ > mu- mu+", "--set", "energy=50");
    return Invocation.of(Stream.concat(base, Stream.of(more)).toArray());
  }

  private static long events(String file) {
    return file.lines().filter(line -> line.startsWith("<event")).count();
  }

  @Test
  void writesTheEventsTheTableAndTheSummary() throws IOException {
    Path file = directory.resolve("muons.lhe");
    Path json = directory.resolve("muons.json");
    Invocation run = muons("-n", "0.02k", "-o", file, "--json", json, "--seed", 7).succeeded();
    assertThat(events(Files.readString(file))).isEqualTo(20);
    assertThat(run.out()).contains("Cross section", "Efficiency", "muons.lhe");
    assertThat(run.err()).contains("Cuts (default)", "e- of 25 GeV");
    assertThat(json).content().contains("\"events\": 20,", "\"seed\": 7,");
  }

  @Test
  void stdoutHoldsOnlyEvents() {
    Invocation run = muons("-n", 3, "-o", "-").succeeded();
    assertThat(run.out().strip()).startsWith("<LesHouchesEvents").endsWith("</LesHouchesEvents>");
    assertThat(events(run.out())).isEqualTo(3);
    assertThat(run.err()).contains("Cross section");
  }

  @Test
  void existingFileNeedsForce() throws IOException {
    Path file = Files.writeString(directory.resolve("old.lhe"), "precious");
    muons("-n", 1, "-o", file).refused("--force");
    assertThat(file).hasContent("precious");
    Invocation forced = muons("-n", 1, "-o", file, "--force", "--quiet").succeeded();
    assertThat(events(Files.readString(file))).isEqualTo(1);
    assertThat(forced.err()).doesNotContain("Cuts");
  }

  @Test
  void badOptionsLeaveNoFile() {
    Path file = directory.resolve("a.lhe");
    muons("-o", file, "-n", "ten").refused("--events", "'ten'");
    muons("-o", file, "--threads", 0).refused("--threads");
    muons("-o", file, "--json", file).refused("--json");
    muons("-o", file, "--json", directory.resolve("no/a.json")).refused("no directory");
    muons("-o", directory.resolve("a.root")).refused(".lhe.gz");
    muons("-o", "-", "--json", "-").refused("--json");
    muons("-o", "-", "--split").refused("--split");
    Invocation.of("generate", "-o", file).refused("no process");
    Invocation.of("generate", "p p > t t~", "-o", file).refused("put -p before");
    Invocation.of("generate", directory.resolve("no.yaml")).refused("no.yaml does not exist");
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void defaultNameComesFromTheCardOrTheProcess() throws IOException {
    Path card = Files.createFile(directory.resolve("top.yaml"));
    assertThat(Destinations.defaultEventFile(Optional.of(card), "p p > t t~"))
        .hasToString("top.lhe.gz");
    assertThat(Destinations.defaultEventFile(Optional.empty(), "p p > t t~ 2j"))
        .hasToString("pp_ttx2j.lhe.gz");
  }
}
