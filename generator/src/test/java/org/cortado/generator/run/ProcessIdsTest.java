package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.sample.Multiplicity;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheInit.ProcessInfo;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessIdsTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/cortado/generator");

  /** With photons alone, the cross sections are as the squared charges times the colours. */
  private static final String TAGGED =
      "process: [e+ e- > mu+ mu- / z @7, e+ e- > d d~ / z @0]\nenergy: 20\ncuts: []\n";

  @TempDir Path folder;

  private Path generate(String card, int seed, Object... options) throws IOException {
    Path file = folder.resolve(seed + ".lhe");
    Path yaml = Files.writeString(folder.resolve("card.yaml"), card);
    Stream<Object> start =
        Stream.of("generate", yaml, "-n", 600, "--seed", seed, "-o", file, "--threads", 1);
    Invocation.of(Stream.concat(start, Stream.of(options)).toArray()).succeeded();
    return file;
  }

  private static LheInit init(Path file) {
    try (LheReader reader = LheReader.open(file)) {
      return reader.init();
    }
  }

  private static List<LheEvent> events(Path file) {
    try (LheReader reader = LheReader.open(file)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  private Path merge(Path... files) {
    Path all = folder.resolve("all.lhe");
    Invocation.of(
            Stream.concat(Stream.of("merge", "--force", "-o", all), Stream.of(files)).toArray())
        .succeeded();
    Invocation.of("check", all).succeeded();
    return all;
  }

  @Test
  void tagsBecomeTheKeyWhichSurvivesTheResolvedCard() {
    RunCard card =
        RunCard.parse(
            "process: ['p p > z {0-1}j @4', p p > w+, 'p p > w- j, w- > e- ve~ @9 QED==2']");
    assertThat(card.processes()).map(card.processIds()::of).containsExactly(4, 4, 2, 9);
    assertThat(RunCard.parse(card.toYaml()).processIds()).isEqualTo(card.processIds());
    assertThat(Multiplicity.of(card))
        .map(part -> part.card().processIds().listed())
        .containsExactly(List.of(4, 2), List.of(4, 9));
    assertThat(RunCard.parse(card.toYaml(), "process=p p > h @3").processIds().listed())
        .containsExactly(3);
    assertThat(RunCard.parse(card.toYaml(), "process=p p > z").toYaml())
        .doesNotContain("process_ids");
    assertThatThrownBy(() -> RunCard.parse(card.toYaml(), "process_ids=[1]"))
        .hasMessageContaining("1 ids for 3 processes");
  }

  @Test
  void eachIdHasItsEventsAndItsCrossSectionThroughAGridAndAMerge() throws IOException {
    Path grid = folder.resolve("grid");
    Path first = generate(TAGGED, 1, "--grid", grid);
    Path second = generate(TAGGED, 2, "--grid", grid);
    Path all = merge(first, second);
    for (Path file : List.of(first, all)) {
      List<ProcessInfo> processes = init(file).processes();
      assertThat(processes).map(ProcessInfo::id).containsExactly(0, 7);
      ProcessInfo quarks = processes.get(0);
      ProcessInfo muons = processes.get(1);
      double error = Math.hypot(3 * quarks.error(), muons.error());
      assertThat(error).isPositive().isLessThan(0.02 * muons.crossSection());
      assertThat(3 * quarks.crossSection()).isCloseTo(muons.crossSection(), within(4 * error));
      assertThat(events(file))
          .allMatch(
              event ->
                  event.processId() == (Math.abs(event.particles().get(2).pdg()) == 13 ? 7 : 0));
    }
    assertThat(all)
        .content()
        .contains("1200 = nevents", "<slha>", "add process e+ e- > d d~ / z @0");

    // The grid fits the card without tags, whose files merge with one id and the same total.
    Path plain = generate(TAGGED.replaceAll(" @\\d", ""), 3, "--grid", grid);
    Path plainSecond = generate(TAGGED.replaceAll(" @\\d", ""), 2, "--grid", grid, "--force");
    LheInit byId = init(all);
    LheInit whole = init(merge(first, plainSecond));
    assertThat(whole.processes())
        .map(ProcessInfo::id)
        .containsExactly(init(plain).processes().get(0).id());
    assertThat(whole.crossSection()).isCloseTo(byId.crossSection(), withinPercentage(1e-7));
    // The ids compete for the same draws, so their errors in quadrature slightly overstate the
    // total's.
    assertThat(whole.error()).isBetween(0.95 * byId.error(), byId.error());
  }

  @Test
  void otherIdsAreNotMergedAndWrongSharesAreAFault() throws IOException {
    Path first = generate(TAGGED, 1);
    Invocation.of(
            "merge",
            first,
            generate(TAGGED.replace("@7", "@8"), 2),
            "-o",
            folder.resolve("all.lhe"))
        .refused("process_ids");
    Files.writeString(first, Files.readString(first).replace("<event>\n4 0 ", "<event>\n4 7 "));
    assertThat(Invocation.of("check", first).out())
        .contains("the events of process 0 make up 0 pb");
    Files.writeString(first, Files.readString(first).replace("<event>\n4 7 ", "<event>\n4 5 "));
    Invocation.of("merge", first, "-o", folder.resolve("all.lhe"))
        .refused("process id that <init> lacks");
  }

  @Test
  void aReleasedFileOfATaggedCardMergesAndGainsTheNewBlocks() throws IOException {
    Path fresh = generate("process: e+ e- > mu+ mu- @5\nenergy: 200\n", 2);
    Path all = merge(RELEASED.resolve("compatibility/muons.lhe"), fresh);
    assertThat(events(all)).hasSize(602).allMatch(event -> event.processId() == 1);
    assertThat(all)
        .content()
        .contains("generate e+ e- > mu+ mu- @1\n")
        .doesNotContain("process_ids");
  }

  @Test
  void aReleasedCheckpointOfATaggedCardEndsAsItBegan() throws IOException {
    Path fixtures = RELEASED.resolve("run/format-1");
    for (String name : List.of("w.lhe.checkpoint", "w.lhe.spool")) {
      Files.copy(fixtures.resolve(name), folder.resolve(name));
    }
    Path file = folder.resolve("w.lhe");
    Object[] command = {
      "generate", fixtures.resolve("w.yaml"), "--set", "process_ids=9", "-o", file, "--resume"
    };
    assertThat(Invocation.of(command).succeeded().err()).contains("Resuming", "one process id");
    Invocation.of("check", file).succeeded();
    assertThat(Invocation.of(command).succeeded().err()).contains("Nothing to resume");
  }
}
