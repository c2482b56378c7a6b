package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.api.Generator;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.StoredFormat;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every release must open the grids and checkpoints that earlier ones wrote. If a change of the
 * maps makes this fail, users' files fail too: add an {@link Edition}, and leave the fixtures as
 * they are.
 */
class FixturesTest {
  private static final Path FIXTURES =
      Path.of("src/test/resources/org/cortado/generator/run/format-1");
  private static final List<String> SAVED = List.of("w.grid", "w.lhe.checkpoint", "w.lhe.spool");

  @TempDir Path folder;

  @BeforeEach
  void copySaved() throws IOException {
    for (String name : SAVED) {
      copy(name);
    }
  }

  private String generate(String name, Object option, Object value) {
    Path file = folder.resolve(name);
    Invocation run =
        Invocation.of("generate", FIXTURES.resolve("w.yaml"), "-o", file, option, value)
            .succeeded();
    assertThat(run.err()).doesNotContain("Adapting", "Integrating");
    assertThat(Invocation.of("check", file).succeeded().out()).contains("200 events");
    Integral saved =
        new GridSection(StoredFormat.GRID.read(folder.resolve("w.grid")).saved().child("sections"))
            .total();
    try (LheReader reader = LheReader.open(file)) {
      assertThat(reader.init().crossSection()).isCloseTo(saved.value(), within(4 * saved.error()));
    }
    return run.err();
  }

  @Test
  void gridOpens() {
    assertThat(generate("new.lhe", "--grid", folder.resolve("w.grid"))).contains("from the grid");
  }

  /** Loading compares each map's density at one point with the stored one. */
  @ParameterizedTest
  @ValueSource(strings = {"decay", "haag", "rpg", "fixed-energy"})
  void gridOfEachMapOpens(String name) {
    assertThat(run(name, "--grid", FIXTURES.resolve(name + ".grid")))
        .contains("from the grid")
        .doesNotContain("adapt a new grid");
  }

  /** The third edition has other maps for each of these. Only the light pole needs them. */
  @ParameterizedTest
  @ValueSource(strings = {"second-decays", "second-narrow", "second-photons", "second-light"})
  void gridOfTheSecondEditionOpens(String name) {
    Path card = FIXTURES.resolve(name + ".yaml");
    Path grid = FIXTURES.resolve(name + ".grid");
    String messages =
        Invocation.of("integrate", card, "--grid", grid, "--precision", "50%").succeeded().err();
    assertThat(messages).contains("from the grid").doesNotContain("adapt a new grid");
    assertThat(messages.contains("cannot follow")).isEqualTo(name.equals("second-light"));
  }

  @Test
  void gridWithJavaCodeOpens() {
    Generator.Builder builder =
        Generator.builder().card(FIXTURES.resolve("w.yaml")).grid(FIXTURES.resolve("code.grid"));
    Generator generator =
        builder.cut("forward", particles -> particles.get(particles.size() - 1).pz() > 0).build();
    assertThat(generator.generate(event -> {}).events()).isEqualTo(200);
  }

  /** A slice of H_T has other maps from the second edition on. */
  @Test
  void adaptationGoesOnWithItsOwnMaps() throws IOException {
    copy("slice.lhe.checkpoint");
    assertThat(run("slice", "--resume")).contains("Resuming");
  }

  @Test
  void newPartFollowsAnOldOne() throws IOException {
    copy("slice.grid.part-1-of-2");
    adaptSlice("--part", "2/2").succeeded();
    adaptSlice("--join", "2").succeeded();
    assertThat(Edition.load(StoredFormat.GRID.read(folder.resolve("slice.grid")).saved()))
        .isEqualTo(Edition.FIRST);
    assertThat(run("slice", "--grid", folder.resolve("slice.grid"))).contains("from the grid");
  }

  @Test
  void partsWithDifferentMapsAreNotJoined() throws IOException {
    adaptSlice("--part", "2/2").succeeded();
    copy("slice.grid.part-1-of-2");
    assertThat(adaptSlice("--join", "2").err()).contains("different phase-space maps");
    assertThat(folder.resolve("slice.grid")).doesNotExist();
  }

  private Invocation adaptSlice(String option, String value) {
    return Invocation.of(
        "generate",
        FIXTURES.resolve("slice.yaml"),
        "--adapt-only",
        "--grid",
        folder.resolve("slice.grid"),
        option,
        value);
  }

  private void copy(String name) throws IOException {
    Files.copy(FIXTURES.resolve(name), folder.resolve(name));
  }

  /** Makes the events of a card, and returns the messages. */
  private String run(String name, Object... options) {
    Path file = folder.resolve(name + ".lhe");
    Stream<Object> start = Stream.of("generate", FIXTURES.resolve(name + ".yaml"), "-o", file);
    Invocation run = Invocation.of(Stream.concat(start, Stream.of(options)).toArray()).succeeded();
    assertThat(Invocation.of("check", file).succeeded().out()).contains("200 events");
    return run.err();
  }

  /** It was stopped while it made events, with a bias that hides its overweights. */
  @Test
  void checkpointOfTheSecondEditionOpens() throws IOException {
    copy("second-biased.lhe.checkpoint");
    copy("second-biased.lhe.spool");
    assertThat(run("second-biased", "--resume")).contains("Resuming").doesNotContain("Adapting");
  }

  @Test
  void checkpointOpens() {
    assertThat(generate("w.lhe", "--resume", "--threads=1")).contains("Resuming");
  }
}
