package org.cortado.generator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.card.RunCard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
  @Test
  void cardHoldsTheOptionsAndIsNotOverwritten(@TempDir Path directory) throws IOException {
    Path file = directory.resolve("top.yaml");
    Invocation.of("init", file, "-p", "pp > tt~", "--set", "model.mass.t=170").succeeded();
    RunCard expected = RunCard.parse("process: p p > t t~", "model.mass.t=170");
    Invocation.of("init", file).refused("--force");
    assertThat(RunCard.parse(Files.readString(file))).isEqualTo(expected);
    Invocation.of("init", "-o", file, "--force").succeeded();
    assertThat(file).content().contains("process: p p > e+ ve 2j");
  }

  @Test
  void commentedLinesShowTheDefaults() {
    String card = Invocation.of("init", "-").succeeded().out();
    // Any key below merging would switch it on.
    String uncommented =
        card.replaceAll("(?m)^  #alpha_inverse:.*", "")
            .replaceAll("(?m)^merging:\n(  .*\n)+", "")
            .replaceAll("(?m)^( *)#(\\w|  -)", "$1$2");
    assertThat(uncommented).contains("\nseed: 1", "\n  mass: {", "\n  - pt(");
    assertThat(RunCard.parse(uncommented)).isEqualTo(RunCard.parse(card));
  }

  @Test
  void mistakesWriteNothing(@TempDir Path directory) {
    Invocation.of("init", directory.resolve("a.yaml"), "--set", "sead=1").refused("'seed'");
    Invocation.of("init", directory.resolve("a.yaml"), "--set", "seed").refused("KEY=VALUE");
    Invocation.of("init", directory.resolve("no/a.yaml")).refused("no directory");
    assertThat(directory).isEmptyDirectory();
  }
}
