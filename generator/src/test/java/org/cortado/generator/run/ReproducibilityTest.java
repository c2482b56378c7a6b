package org.cortado.generator.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.cli.Main;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Events depend on the card and the seed alone. */
class ReproducibilityTest {
  @TempDir Path directory;

  private Path generate(RunCard card, int threads, String name) {
    Path file = directory.resolve(name);
    new Run(card, threads, Progress.SILENT)
        .generate(new EventOutput(Optional.of(file), OutputStream.nullOutputStream(), true, false));
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"colours: sample", "integrator: rpg", "unweighting: off"})
  void threadsChangeNoByte(String setting) {
    RunCard card =
        RunCard.parse("process: u g > e+ ve d g\nevents: 1001\nvariations.scale: true\n" + setting);
    Path one = generate(card, 1, "one.lhe");
    assertThat(one)
        .content()
        .satisfies(
            text -> assertThat(text.lines().filter("<event>"::equals).count()).isEqualTo(1001));
    assertThat(generate(card, 3, "three.lhe")).hasSameBinaryContentAs(one);
  }

  /** StreamsTest takes this on to seed 100. */
  @Test
  void seedsShareNoEvent() {
    Set<Double> momenta = new HashSet<>();
    for (int seed = 1; seed <= 4; seed++) {
      RunCard card = RunCard.parse("process: u d~ > w+\nevents: 500\nseed: " + seed);
      try (LheReader reader = LheReader.open(generate(card, 1 + seed % 3, "seed.lhe"))) {
        for (LheEvent event = reader.next(); event != null; event = reader.next()) {
          momenta.add(event.particles().get(2).pz());
        }
      }
    }
    assertThat(momenta.size()).isEqualTo(2000);
  }

  @Test
  void streamHoldsEventsWhoseMeanWeightIsTheCrossSection() throws IOException {
    for (String setting : List.of("seed: 1", "unweighting: off", "bias: ht")) {
      ByteArrayOutputStream stream = new ByteArrayOutputStream();
      RunCard card = RunCard.parse("process: g g > t t~\nevents: 5000\n" + setting);
      Summary summary =
          new Run(card, 2, Progress.SILENT)
              .generate(new EventOutput(Optional.empty(), stream, false, false));
      double sum = 0;
      double squares = 0;
      try (LheReader reader =
          LheReader.open(Files.write(directory.resolve("piped.lhe"), stream.toByteArray()))) {
        for (LheEvent event = reader.next(); event != null; event = reader.next()) {
          sum += event.weight() / 5000;
          squares += event.weight() * event.weight() / 5000;
        }
        // The header was written before the events, from a shorter integration.
        double variance = (squares - sum * sum) / 5000 + 2 * Math.pow(reader.init().error(), 2);
        assertThat(sum)
            .as(setting)
            .isCloseTo(summary.crossSection(), within(4 * Math.sqrt(variance)));
      }
    }
  }

  @Test
  void scalarFallbackWarnsAndGivesTheSameEvents() throws IOException, InterruptedException {
    String card = "process: g g > t t~ g\nevents: 200\ncolours: sample\n";
    Path scalar = directory.resolve("scalar.lhe");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "generate",
                Files.writeString(directory.resolve("card.yaml"), card).toString(),
                "--quiet",
                "--output=" + scalar)
            .redirectErrorStream(true)
            .start();
    String messages = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(messages).isZero();
    assertThat(messages).containsOnlyOnce("scalar fallback").contains("--add-modules");
    assertThat(scalar).hasSameBinaryContentAs(generate(RunCard.parse(card), 2, "vector.lhe"));
  }
}
