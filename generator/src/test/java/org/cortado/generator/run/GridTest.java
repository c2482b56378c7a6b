package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.StoredFormat;
import org.cortado.generator.store.StoredValues;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Adapt once, generate many times. */
class GridTest {
  @TempDir static Path shared;
  private static Path card;
  private static Path grid;
  private static Integral integrated;

  @TempDir Path folder;

  @BeforeAll
  static void adapt() throws IOException {
    card = Files.writeString(shared.resolve("top.yaml"), "process: p p > t t~\nevents: 500\n");
    grid = shared.resolve("top.grid");
    generate(grid, "-o", shared.resolve("first.lhe")).succeeded();
    Files.setPosixFilePermissions(grid, PosixFilePermissions.fromString("r--r--r--"));
    integrated = section(StoredFormat.GRID.read(grid).saved()).total();
  }

  private static Invocation generate(Path used, Object... more) {
    return Invocation.of(
        Stream.concat(Stream.of("generate", card, "--grid", used), Stream.of(more)).toArray());
  }

  private static GridSection section(StoredValues file) {
    return new GridSection(file.children("sections").get(0));
  }

  private static LheInit init(Path file) {
    try (LheReader reader = LheReader.open(file)) {
      return reader.init();
    }
  }

  private static List<LheEvent> events(Path file) {
    try (LheReader reader = LheReader.open(file)) {
      return Stream.generate(reader::next).takeWhile(event -> event != null).toList();
    }
  }

  private static void assertAgrees(LheInit init, Integral expected) {
    assertThat(init.crossSection())
        .isCloseTo(expected.value(), within(4 * Math.hypot(init.error(), expected.error())));
  }

  @Test
  void readerGivesTheBytesOfTheWriterWithoutAdapting() {
    Path file = folder.resolve("again.lhe");
    Invocation run = generate(grid, "-o", file, "--threads", 3).succeeded();
    assertThat(run.err()).doesNotContain("Adapting", "Integrating");
    assertThat(run.out()).contains("Please cite");
    assertThat(file).hasSameBinaryContentAs(shared.resolve("first.lhe"));
  }

  @Test
  void jobsShareOneReadOnlyGridAndReportItsCrossSection() throws IOException {
    byte[] bytes = Files.readAllBytes(grid);
    FileTime written = Files.getLastModifiedTime(grid);
    List<Path> files = IntStream.range(0, 6).mapToObj(i -> folder.resolve(i + ".lhe")).toList();
    IntStream.range(0, files.size())
        .parallel()
        .forEach(i -> generate(grid, "-o", files.get(i), "-n", 1, "--seed", i).succeeded());
    for (Path file : files) {
      assertThat(init(file).crossSection())
          .isCloseTo(integrated.value(), within(integrated.error() / 2));
      assertThat(events(file))
          .singleElement()
          .extracting(LheEvent::weight)
          .isEqualTo(init(file).crossSection());
    }
    assertThat(files.stream().map(file -> events(file).get(0).particles())).doesNotHaveDuplicates();
    assertThat(grid).hasBinaryContent(bytes);
    assertThat(Files.getLastModifiedTime(grid)).isEqualTo(written);

    // Six copies of one integration are no more precise than one.
    List<Object> merge = new ArrayList<>(List.of("merge", "-o", folder.resolve("all.lhe")));
    merge.addAll(files);
    Invocation.of(merge.toArray()).succeeded();
    assertThat(init(folder.resolve("all.lhe")).error() / integrated.error()).isBetween(0.98, 1.02);
  }

  @Test
  void ownDrawsMakeTheCrossSectionMorePreciseAndVariationsMayChange() {
    Path file = folder.resolve("long.lhe");
    Invocation run =
        generate(grid, "-o", file, "-n", "30k", "--seed", 7, "--set", "variations.scale=true");
    assertThat(run.succeeded().err()).doesNotContain("warning");
    assertAgrees(init(file), integrated);
    assertThat(init(file).error()).isLessThan(0.9 * integrated.error());
  }

  @Test
  void integrateReadsAGridAndGoesOnIfItMust() {
    Invocation rough = Invocation.of("integrate", card, "--grid", grid, "--precision", "5%");
    assertThat(rough.succeeded().err()).doesNotContain("Adapting", "Integrating");
    assertThat(rough.out()).containsPattern("Cross section +" + (int) integrated.value());
    String finer = String.valueOf(0.8 * integrated.relativeError());
    Invocation fine = Invocation.of("integrate", card, "--grid", grid, "--precision", finer);
    assertThat(fine.succeeded().err()).contains("Integrating").doesNotContain("Adapting");
  }

  @Test
  void gridOfIntegrateServesEventsOnStdout() throws IOException {
    Path own = folder.resolve("own.grid");
    Invocation.of("integrate", card, "--grid", own, "--seed", 3).succeeded();
    Invocation run = generate(own, "-o", "-", "-n", 10).succeeded();
    assertThat(run.err()).contains("adapted for a cross section").doesNotContain("Adapting");
    Path piped = Files.writeString(folder.resolve("piped.lhe"), run.out());
    assertAgrees(init(piped), integrated);
    Invocation.of("check", piped).succeeded();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "energy=13000 | 'energy' is 13600 there, and 13000 here",
        "model.mass.t=170 | 'model.mass.t'",
        "process=g g > t t~ | 'process'",
        "cuts=[pt(t) > 5] | 'cuts'",
        "scale=mt | 'scale.renormalisation'",
        "bias=ht | 'bias'",
        "unweighting=off | 'unweighting'",
        "integrator=rpg | 'integrator'"
      })
  void changedCardIsRefusedWithItsKey(String setting, String words) {
    generate(grid, "-o", folder.resolve("x.lhe"), "--set", setting).refused(grid.toString(), words);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void cutOffOrAlteredGridIsRefusedByName() throws IOException {
    byte[] bytes = Files.readAllBytes(grid);
    Path cut = Files.write(folder.resolve("cut.grid"), Arrays.copyOf(bytes, bytes.length - 1));
    generate(cut, "-o", folder.resolve("x.lhe")).refused("cut.grid", "cut off");
    bytes[bytes.length / 2] ^= 1;
    Path altered = Files.write(folder.resolve("altered.grid"), bytes);
    generate(altered, "-o", folder.resolve("x.lhe")).refused("altered.grid", "checksum");
    generate(card, "-o", folder.resolve("x.lhe")).refused("top.yaml", "is not a grid");
  }

  private Invocation withEdited(Consumer<StoredValues> edit, Object... more) throws IOException {
    StoredValues saved = StoredFormat.GRID.read(grid).saved();
    edit.accept(saved);
    Path edited = folder.resolve("edited.grid");
    AtomicFile.replace(edited, out -> StoredFormat.GRID.write(saved, out), false);
    return generate(
        edited, Stream.concat(Stream.of("-o", folder.resolve("x.lhe")), Stream.of(more)).toArray());
  }

  private static StoredValues firstChannel(StoredValues file) {
    return section(file).groups().get(0).children("channels").get(0);
  }

  @Test
  void gridWithAnotherLayoutIsRefused() throws IOException {
    withEdited(file -> firstChannel(file).put("channel", "another"))
        .refused("edited.grid", "other phase-space maps", "another channel");
    withEdited(file -> firstChannel(file).putReals("lengths", 7))
        .refused("other phase-space maps", "do not fit");
    withEdited(file -> firstChannel(file).reals("density")[0] *= 1.001)
        .refused("other phase-space maps", "another density");
    withEdited(file -> section(file).saved().put("groups", section(file).groups().subList(0, 1)))
        .refused("other phase-space maps", "1 groups");
  }

  @Test
  void anotherCopyOfThePdfIsRefused() throws IOException {
    withEdited(file -> file.child("fingerprint").reals("pdf")[3] *= 1.001).refused("'pdf' cteq6l1");
  }

  @Test
  void crossSectionThatTheRunContradictsGivesAWarning() throws IOException {
    Invocation run =
        withEdited(file -> section(file).saved().reals("crossSection")[0] *= 1.1, "-n", "20k");
    assertThat(run.succeeded().err()).containsOnlyOnce("warning: The grid has");
  }

  @Test
  void keyThatTheWriterDidNotKnowCountsAsItsDefault() throws IOException {
    withEdited(
            file -> {
              StoredValues print = file.child("fingerprint");
              assertThat(print.text("card")).contains("decay_limit");
              print.put("card", print.text("card").replaceFirst("decay_limit.*\n", ""));
            })
        .succeeded();
  }

  @Test
  void partsJoinIntoOneGrid() {
    Path joined = folder.resolve("joined.grid");
    // There are two groups, so the third part is empty.
    generate(joined, "--adapt-only", "--part", "1/3").succeeded();
    generate(joined, "--adapt-only", "--part", "3/3").succeeded();
    generate(joined, "--adapt-only", "--join", 3).refused("joined.grid.part-2-of-3", "--part 2/3");
    generate(joined, "--adapt-only", "--part", "2/3").succeeded();
    generate(folder.resolve("joined.grid.part-1-of-3"), "-o", folder.resolve("x.lhe"))
        .refused("only part 1/3");
    generate(joined, "--adapt-only", "--join", 3, "--set", "energy=7000").refused("'energy'");
    generate(joined, "--adapt-only", "--join", 3).succeeded();
    assertThat(generate(joined, "--adapt-only").succeeded().err()).contains("there already");
    Path file = folder.resolve("x.lhe");
    generate(joined, "-o", file, "--seed", 2).succeeded();
    assertAgrees(init(file), integrated);
    assertThat(events(file).stream().map(event -> event.particles().get(0).pdg())).contains(21, 2);
    assertThat(folder.toFile().list()).hasSize(6);
  }

  @Test
  void splitSampleHasASectionForEachFile() {
    Path split = folder.resolve("split.grid");
    String process = "process=[e+ e- > z h, e+ e- > z 2j]";
    List<Object> common = List.of("--set", process, "--set", "energy=250", "--set", "flavours=1");
    List<Object> adapt = new ArrayList<>(common);
    Collections.addAll(adapt, "--split", "--adapt-only");
    generate(split, adapt.toArray()).succeeded();
    List<Object> job = new ArrayList<>(common);
    Collections.addAll(job, "-o", folder.resolve("z.lhe"), "-n", 20, "--seed", 4);
    generate(split, job.toArray()).refused("made with --split");
    job.add("--split");
    assertThat(generate(split, job.toArray()).succeeded().err()).doesNotContain("Adapting");
    List<StoredValues> sections = StoredFormat.GRID.read(split).saved().children("sections", 2);
    assertAgrees(init(folder.resolve("z_0j.lhe")), new GridSection(sections.get(0)).total());
    assertAgrees(init(folder.resolve("z_2j.lhe")), new GridSection(sections.get(1)).total());
  }

  @Test
  void optionsThatMakeNoSenseAreRefusedBeforeAnyWork() {
    Path name = folder.resolve("g");
    Invocation.of("generate", card, "--adapt-only").refused("--grid");
    generate(name, "--part", "1/2").refused("--adapt-only");
    generate(name, "--adapt-only", "--part", "0/2").refused("I/N");
    generate(name, "--adapt-only", "--part", "3/2").refused("I/N");
    generate(name, "--adapt-only", "--join", 0).refused("--join");
    generate(name, "--adapt-only", "--join", 2, "--part", "1/2").refused("two steps");
    generate(name, "--adapt-only", "-o", "x.lhe").refused("-o");
    generate(name, "--adapt-only", "--json", name).refused("--json");
    generate(folder.resolve("g.lhe"), "--adapt-only").refused(".grid");
    generate(folder.resolve("no/g"), "--adapt-only").refused("cannot write");
    assertThat(folder).isEmptyDirectory();
  }
}
