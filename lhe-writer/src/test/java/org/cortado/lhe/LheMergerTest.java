package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LheMergerTest {
  @TempDir Path folder;

  private Path run(long seed, int events, double crossSection, double error, String card) {
    String resolved =
        card.replace("events: 100", "events: " + events).replace("seed: 1", "seed: " + seed);
    return Samples.write(
        folder.resolve(seed + "-" + events + ".lhe.gz"),
        Samples.header(seed, resolved, true),
        Samples.init(crossSection, error),
        Samples.events(seed, events, crossSection, true));
  }

  private Path run(long seed, int events) {
    return run(seed, events, 100, 1, Samples.CARD);
  }

  private Path merge(String name, Path... inputs) {
    LheMerger.merge(List.of(inputs), LheTarget.of(folder.resolve(name), false), 2);
    return folder.resolve(name);
  }

  private void assertRefused(String reason, Path... inputs) {
    assertThatThrownBy(() -> merge("out.lhe", inputs))
        .isInstanceOf(LheException.class)
        .hasMessageContaining(reason);
    assertThat(folder.toFile().list()).noneMatch(name -> name.startsWith("out"));
  }

  /** A run with so many draws of its own, for each of the grid's, which gave 100 +- 1. */
  private Path fromGrid(String id, long seed, double draws, double own) {
    double share = 1 / (1 + draws);
    double value = share * 100 + (1 - share) * own;
    double error = Math.hypot(share, (1 - share) / Math.sqrt(draws));
    LheHeader plain = Samples.header(seed, Samples.CARD, false);
    LheHeader.Grid grid =
        new LheHeader.Grid(id, share, 100, 1, List.of(new LheHeader.Subprocess("all", 100, 1)));
    return Samples.write(
        folder.resolve(id + seed + ".lhe"),
        new LheHeader(
            plain.generator(),
            plain.version(),
            plain.seeds(),
            plain.card(),
            List.of(new LheHeader.Subprocess("all", value, error)),
            List.of(),
            List.of(grid)),
        Samples.init(value, error),
        Samples.events(seed, (int) (10 * draws), value, false));
  }

  private static void assertResult(Path file, double value, double error) {
    try (LheReader reader = LheReader.open(file)) {
      LheHeader.Subprocess all = reader.header().subprocesses().get(0);
      assertThat(
              new double[] {
                reader.init().crossSection(), reader.init().error(), all.crossSection(), all.error()
              })
          .containsExactly(new double[] {value, error, value, error}, within(1e-7));
    }
  }

  @Test
  void sharedGridCountsOnceHoweverRunsAreJoined() {
    Path a = fromGrid("g", 1, 1, 102);
    Path b = fromGrid("g", 2, 3, 99);
    Path c = fromGrid("g", 3, 4, 101);
    // As if all 1 + 1 + 3 + 4 equally good lots of draws came from one run.
    double pooled = (100 + 102 + 3 * 99 + 4 * 101) / 9.0;
    assertResult(merge("abc.lhe", a, b, c), pooled, 1 / 3.0);
    assertResult(merge("ab-c.lhe", merge("ab.lhe", a, b), c), pooled, 1 / 3.0);
  }

  @Test
  void mixedFileRemembersEachOfItsGrids() {
    Path mixed = merge("mixed.lhe", fromGrid("g", 1, 1, 102), fromGrid("h", 2, 1, 104));
    assertResult(mixed, 101.5, 0.5);
    // Each of three runs has a sixth from its own draws and a sixth from its grid; two share g.
    assertResult(merge("more.lhe", mixed, fromGrid("g", 3, 1, 106)), 102, Math.sqrt(3 + 1 + 4) / 6);
  }

  @Test
  void unequalRunsStayUnweightedWithTheirMeanCrossSection() {
    Path small = run(1, 100, 104, 12, Samples.CARD);
    Path merged = merge("out.lhe", small, run(2, 300, 100, 3, Samples.CARD));
    List<LheEvent> events = Samples.read(merged);
    assertThat(events).hasSize(400).allMatch(event -> event.weight() == 101);
    LheEvent original = Samples.read(small).get(7);
    assertThat(events.get(7).particles()).isEqualTo(original.particles());
    assertThat(events.get(7).variations().get(11))
        .isCloseTo(original.variations().get(11) * 101 / 104, within(1e-8));
    try (LheReader reader = LheReader.open(merged)) {
      assertThat(reader.init()).isEqualTo(Samples.init(101, 3.75));
      assertThat(reader.header().seeds()).containsExactly(1L, 2L);
      assertThat(reader.header().card()).contains("events: 400").doesNotContain("seed");
      assertThat(reader.header().subprocesses())
          .isEqualTo(Samples.header(1, "", false).subprocesses());
    }
    assertThat(LheChecker.check(merged, finding -> {})).isEqualTo(new LheChecker.Result(400, 0, 0));
  }

  @Test
  void runsOfOneIntegrationDoNotShrinkItsError() {
    assertThat(LheMerger.merge(List.of(run(1, 10), run(2, 30)), new ByteArrayOutputStream(), 1))
        .isEqualTo(new LheMerger.Result(40, 100, 1));
  }

  @Test
  void weightsOfEitherSignKeepTheirRatiosAndAverageToTheCrossSection() {
    List<LheEvent> events = Samples.events(5, 2, 100, true);
    LheInit plain = Samples.init(100, 1);
    Path signed =
        Samples.write(
            folder.resolve("signed.lhe"),
            Samples.header(5, Samples.CARD, true),
            new LheInit(plain.first(), plain.second(), -4, plain.processes()),
            List.of(events.get(0).scaled(4), events.get(1).scaled(-1)));
    Path merged = merge("out.lhe", run(1, 2), signed);
    assertThat(Samples.read(merged))
        .extracting(LheEvent::weight)
        .containsExactly(80.0, 80.0, 320.0, -80.0);
    try (LheReader reader = LheReader.open(merged)) {
      assertThat(reader.init().strategy()).isEqualTo(-4);
      assertThat(reader.init().processes().get(0).maxWeight()).isEqualTo(320);
    }
  }

  @Test
  void mergingInStepsOrToAStreamGivesTheSameFile() {
    Path a = run(1, 10);
    Path b = run(2, 20);
    Path c = run(3, 30);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    LheMerger.merge(List.of(a, b, c), out, 1);
    assertThat(merge("steps.lhe", merge("ab.lhe.xz", a, b), c)).hasBinaryContent(out.toByteArray());
  }

  @Test
  void bytesDoNotDependOnTheThreads() {
    List<Path> runs = List.of(run(1, 3000), run(2, 5), run(3, 1500), run(4, 700));
    for (int threads : new int[] {1, 2, 7}) {
      Path merged = folder.resolve(threads + ".lhe.gz");
      LheMerger.merge(runs, LheTarget.of(merged, false), threads);
      assertThat(merged).hasSameBinaryContentAs(folder.resolve("1.lhe.gz"));
    }
    assertThat(Samples.read(folder.resolve("7.lhe.gz")))
        .isEqualTo(runs.stream().flatMap(run -> Samples.read(run).stream()).toList());
  }

  @Test
  void eventsAreCountedAndNotTakenFromTheCard() {
    Path shortened =
        Samples.write(
            folder.resolve("shortened.lhe"),
            Samples.header(9, Samples.CARD, true),
            Samples.init(104, 12),
            Samples.events(9, 10, 104, true));
    assertThat(Samples.read(merge("out.lhe", shortened, run(2, 30, 100, 3, Samples.CARD))))
        .hasSize(40)
        .allMatch(event -> event.weight() == 101);
  }

  @Test
  void firstDamagedRunIsNamedThoughALaterOneFailsSooner() throws IOException {
    Path large = run(1, 3000);
    byte[] bytes = Files.readAllBytes(large);
    Files.write(large, Arrays.copyOf(bytes, bytes.length - 3));
    List<Path> runs = List.of(large, run(2, 0));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThatThrownBy(() -> LheMerger.merge(runs, out, 4))
        .hasMessageStartingWith(large.toString())
        .hasMessageContaining("cut off");
    assertThat(out.size()).isZero();
  }

  @Test
  void repeatedSeedsAreRefusedAlsoInsideAMergedFile() {
    Path b = run(2, 5);
    assertRefused("both hold seed 2", b, run(2, 6));
    assertRefused("both hold seed 2", merge("ab.lhe", run(1, 5), b), b);
  }

  @Test
  void otherSetUpsAreRefusedByName() {
    Path a = run(1, 5);
    assertRefused(
        "key 'cuts': '- 20 < pt(j) < 900' against '- 30 < pt(j) < 900'",
        a,
        run(2, 5, 100, 1, Samples.CARD.replace("20", "30")));
    assertRefused(
        "key 'bias': nothing against 'bias: ht'",
        a,
        run(3, 5, 100, 1, Samples.CARD + "bias: ht\n"));
    assertRefused("cross sections", a, run(4, 5, 30, 1, Samples.CARD));
    assertRefused(
        "variation weights",
        a,
        Samples.write(
            folder.resolve("bare.lhe"),
            Samples.header(5, Samples.CARD, false),
            Samples.init(100, 1),
            List.of()));
    assertRefused("no Cortado run card", a, run(6, 5, 100, 1, ""));
  }

  @Test
  void damagedInputLeavesNoOutput() throws IOException {
    Path a = run(1, 5);
    String text =
        Samples.text(
            Samples.header(2, Samples.CARD, true),
            Samples.init(100, 1),
            Samples.events(2, 5, 100, true));
    assertRefused(
        "cut off",
        a,
        Files.writeString(folder.resolve("cut.lhe"), text.substring(0, text.length() - 200)));
    assertRefused(
        "event 1 is damaged",
        a,
        Files.writeString(
            folder.resolve("gap.lhe"), text.replaceFirst("<wgt id=\"1002\".*\n", "")));
    assertRefused(
        "weight ids that are distinct words",
        Files.writeString(folder.resolve("twice.lhe"), text.replace("\"1002\"", "\"1001\"")));
    assertRefused("has no events", a, run(3, 0));
  }

  @Test
  void anInterferenceKeepsItsWeightsWhateverTheSignsOfItsRuns(@TempDir Path place) {
    List<Path> runs = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int seed : List.of(1, 2)) {
      LheInit.Beam beam = Samples.init(1, 0).first();
      LheInit init =
          new LheInit(
              beam, beam, -4, List.of(new LheInit.ProcessInfo(seed == 1 ? -3 : 1, 2, 50, 1)));
      List<LheEvent> events =
          Samples.events(seed, 100, 50, false).stream()
              .map(event -> event.scaled(Math.signum(event.particles().get(3).px())))
              .toList();
      events.forEach(event -> weights.add(event.weight()));
      runs.add(
          Samples.write(
              place.resolve(seed + ".lhe"),
              Samples.header(seed, Samples.CARD, false),
              init,
              events));
    }
    Path all = place.resolve("all.lhe");
    assertThat(LheMerger.merge(runs, LheTarget.of(all, false), 1).crossSection()).isEqualTo(-1);
    assertThat(Samples.read(all)).map(LheEvent::weight).isEqualTo(weights);
    assertThat(LheChecker.check(all, finding -> {})).isEqualTo(new LheChecker.Result(200, 0, 0));
  }
}
