package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cli.Invocation;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.store.Format;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every release must open the grid and the checkpoint of format 1. If a change of the maps makes
 * this fail, users' files fail too: convert old tables, and leave the fixtures as they are.
 */
class FixturesTest {
  private static final Path FIXTURES =
      Path.of("src/test/resources/org/cortado/generator/run/format-1");
  private static final List<String> SAVED = List.of("w.grid", "w.lhe.checkpoint", "w.lhe.spool");

  @TempDir Path folder;

  /** With {@code -Dfixtures=write}, and only for a format that is not yet released. */
  @BeforeAll
  static void writeIfAsked(@TempDir Path scratch) throws IOException {
    if (!"write".equals(System.getProperty("fixtures"))) {
      return;
    }
    Path card = FIXTURES.resolve("w.yaml");
    Invocation.of("generate", card, "--adapt-only", "--grid", scratch.resolve("w.grid"))
        .succeeded();
    Output output = Interruption.into(scratch.resolve("w.lhe"), false);
    new Interruption("Generating", 6, false)
        .resume(
            RunCard.parse(Files.readString(card)),
            1,
            Optional.empty(),
            run -> run.generate(output));
    for (String name : SAVED) {
      Files.copy(
          scratch.resolve(name), FIXTURES.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  @BeforeEach
  void copy() throws IOException {
    for (String name : SAVED) {
      Files.copy(FIXTURES.resolve(name), folder.resolve(name));
    }
  }

  private String generate(String name, Object option, Object value) {
    Path file = folder.resolve(name);
    Invocation run =
        Invocation.of("generate", FIXTURES.resolve("w.yaml"), "-o", file, option, value)
            .succeeded();
    assertThat(run.err()).doesNotContain("Adapting", "Integrating");
    assertThat(Invocation.of("check", file).succeeded().out()).contains("200 events");
    CrossSection saved =
        new Section(Format.GRID.read(folder.resolve("w.grid")).saved().child("sections")).total();
    try (LheReader reader = LheReader.open(file)) {
      assertThat(reader.init().crossSection()).isCloseTo(saved.value(), within(4 * saved.error()));
    }
    return run.err();
  }

  @Test
  void gridOpens() {
    assertThat(generate("new.lhe", "--grid", folder.resolve("w.grid"))).contains("from the grid");
  }

  @Test
  void checkpointOpens() {
    assertThat(generate("w.lhe", "--resume", "--threads=1")).contains("Resuming");
  }
}
