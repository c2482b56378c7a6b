package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheSpool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An interrupted run, resumed, leaves exactly the files of an unbroken one. */
class ResumeTest {
  private static final String SMALL = "process: u d~ > w+\nevents: 3000\n";

  @TempDir Path folder;

  /** Does a job in one go and in many, and returns the stages in which it was interrupted. */
  private Set<String> compare(String yaml, boolean grid, BiFunction<Run, Path, Summary> job)
      throws IOException {
    RunCard card = RunCard.parse(yaml);
    Path whole = Files.createDirectory(folder.resolve("whole"));
    Path broken = Files.createDirectory(folder.resolve("broken"));
    Summary expected =
        new Interruption("", Interruption.LONG, false)
            .resume(card, 1, gridIn(whole, grid), run -> job.apply(run, whole))
            .orElseThrow();
    SplittableRandom random = new SplittableRandom(1);
    Set<String> stages = new HashSet<>();
    Optional<Summary> summary = Optional.empty();
    String stage = "";
    int longest = 2;
    for (int life = 0; summary.isEmpty(); life++) {
      assertThat(life).as("lives").isLessThan(500);
      Interruption end = new Interruption("", 1 + random.nextInt(longest), life % 3 == 2);
      summary = end.resume(card, 1 + life % 2, gridIn(broken, grid), run -> job.apply(run, broken));
      // Lives are short when a stage begins, so that none is missed, and then grow.
      longest = end.lastStage().equals(stage) ? longest + 3 : 2;
      stage = end.lastStage();
      if (summary.isEmpty()) {
        stages.add(stage);
      }
    }
    assertThat(summary.get())
        .usingRecursiveComparison()
        .ignoringFields("cpu", "files")
        .isEqualTo(expected);
    assertThat(broken.toFile().list()).containsExactlyInAnyOrder(whole.toFile().list());
    for (String name : whole.toFile().list()) {
      assertThat(broken.resolve(name)).hasSameBinaryContentAs(whole.resolve(name));
    }
    return stages;
  }

  private static Optional<Path> gridIn(Path directory, boolean wanted) {
    return wanted ? Optional.of(directory.resolve("grid")) : Optional.empty();
  }

  @Test
  void plainRun() throws IOException {
    assertThat(
            compare(
                "process: u g > t t~ u\nevents: 1500\ncolours: sample\nvariations.scale: true",
                false,
                (run, in) -> run.generate(Interruption.into(in.resolve("a.lhe.gz"), false))))
        .contains("Adapting", "Integrating", "Generating");
  }

  @Test
  void interferenceOfPolarisedQuarks() throws IOException {
    assertThat(
            compare(
                "process: p p > j{L} j{L} QED^2==2\nevents: 1500\ncuts: ['pt(j) > 500']\nflavours: 2",
                false,
                (run, in) -> run.generate(Interruption.into(in.resolve("a.lhe"), false))))
        .contains("Adapting", "Generating");
  }

  @Test
  void splitRunThatWritesAGrid() throws IOException {
    assertThat(
            compare(
                "process: [u d~ > w+, u d~ > w+ g]\nevents: 300\nunweighting: off",
                true,
                (run, in) -> run.generate(Interruption.into(in.resolve("a.lhe"), true))))
        .contains("Adapting", "Generating");
  }

  @Test
  void partOfAGrid() throws IOException {
    assertThat(
            compare(
                "process: p p > t t~",
                true,
                (run, in) -> run.gridOnly(false).adapt(Optional.of(new GridPart(1, 2)), false)))
        .contains("Adapting");
  }

  @Test
  void integration() throws IOException {
    assertThat(
            compare(
                "process: g g > t t~",
                false,
                (run, in) -> run.integrate(1e-3, Optional.empty(), Optional.of(in.resolve("c")))))
        .contains("Adapting", "Integrating");
  }

  private Path interrupt(String stage, int pieces, Optional<Path> grid) {
    Path file = folder.resolve("w.lhe");
    assertThat(
            new Interruption(stage, pieces, false)
                .resume(
                    RunCard.parse(SMALL),
                    1,
                    grid,
                    run -> run.generate(Interruption.into(file, false))))
        .isEmpty();
    assertThat(file).doesNotExist();
    return file;
  }

  private Invocation generate(Object... more) throws IOException {
    Path card = Files.writeString(folder.resolve("w.yaml"), SMALL);
    return Invocation.of(
        Stream.concat(Stream.of("generate", card, "-o", folder.resolve("w.lhe")), Stream.of(more))
            .toArray());
  }

  @Test
  void nothingIsLostOrMixedUp() throws IOException {
    Path file = interrupt("Generating", 5, Optional.empty());
    generate().refused("w.lhe.checkpoint", "--resume", "--force");
    generate("--resume", "--seed", 2).refused("w.lhe.checkpoint", "'seed' is 1 there, and 2 here");
    generate("--resume", "-n", 10).refused("'events'");
    generate("--resume", "--split").refused("--split");
    generate("--resume", "--grid", folder.resolve("g")).refused("--grid");
    for (String name : List.of("w.lhe.checkpoint", "w.lhe.spool")) {
      Path saved = folder.resolve(name);
      byte[] bytes = Files.readAllBytes(saved);
      Files.write(saved, Arrays.copyOf(bytes, bytes.length - 1));
      generate("--resume").refused(name, "cut off");
      byte[] altered = bytes.clone();
      altered[bytes.length / 2] ^= 4;
      Files.write(saved, altered);
      generate("--resume").refused(name, "altered");
      Files.write(saved, bytes);
    }
    assertThat(generate("--resume").succeeded().err())
        .contains("Resuming")
        .doesNotContain("Adapting");
    byte[] resumed = Files.readAllBytes(file);
    assertThat(generate("--resume").succeeded().err()).contains("Nothing to resume");
    generate("--resume", "--seed", 2).refused("w.lhe exists");
    Files.delete(file);
    assertThat(generate("--resume").succeeded().err()).contains("Adapting");
    assertThat(file).hasBinaryContent(resumed);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("w.yaml", "w.lhe", "w.cmnd");
  }

  @Test
  void stopWhileWritingKeepsEveryEvent() throws IOException {
    interrupt("Writing", 1, Optional.empty());
    assertThat(generate("--resume").succeeded().err()).doesNotContain("Generating");
    Invocation.of("check", folder.resolve("w.lhe")).succeeded();
  }

  @Test
  void forceStartsAfresh() throws IOException {
    interrupt("Generating", 2, Optional.empty());
    assertThat(generate("--force", "--seed", 2).succeeded().err()).contains("Adapting");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("w.yaml", "w.lhe", "w.cmnd");
  }

  @Test
  void forceSparesTheCheckpointOfARunningJob() throws IOException {
    Path file = interrupt("Generating", 2, Optional.empty());
    try (FileChannel spool = FileChannel.open(LheSpool.pathFor(file), StandardOpenOption.WRITE)) {
      assertThat(spool.lock().isValid()).isTrue();
      generate("--force").refused("another run");
    }
    assertThat(generate("--resume").succeeded().err()).contains("Resuming");
  }

  @Test
  void checkpointNeedsItsOwnGrid() throws IOException {
    Path grid = folder.resolve("w.grid");
    interrupt("Generating", 2, Optional.of(grid));
    Files.delete(grid);
    generate("--resume", "--grid", grid).refused("w.grid, which is missing");
    Invocation.of("generate", folder.resolve("w.yaml"), "--grid", grid, "--adapt-only", "--seed", 2)
        .succeeded();
    generate("--resume", "--grid", grid).refused("another grid");
  }

  @Test
  void summaryThatCannotBeWrittenIsNotLost() throws IOException {
    EventOutput output = Interruption.into(folder.resolve("w.lhe"), false);
    Run run = new Run(RunCard.parse(SMALL), 1, Progress.SILENT);
    assertThatThrownBy(
            () ->
                run.generate(
                    output,
                    summary -> {
                      throw new UncheckedIOException(new IOException("No space left on device"));
                    }))
        .isInstanceOf(UncheckedIOException.class);
    Invocation resumed = generate("--resume", "--json", "-").succeeded();
    assertThat(resumed.out()).contains("\"events\": 3000");
    assertThat(resumed.err()).doesNotContain("Generating", "Writing");
  }

  @Test
  void stdoutCannotBeResumed() {
    Invocation.of("generate", "-p", "u d~ > w+", "-o", "-", "--resume").refused("--resume", "-o");
  }
}
