package org.cortado.validation.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.sweep.SweepFinding.Check;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class SweepTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  private int sweep(String options) {
    PrintWriter out = new PrintWriter(printed, true);
    return new CommandLine(new SweepCommand())
        .setOut(out)
        .setErr(out)
        .execute(
            Stream.concat(Stream.of(options.split(" ")), Stream.of("--output=" + folder))
                .toArray(String[]::new));
  }

  @Test
  void aFewCardsPass() throws IOException {
    assertThat(sweep("--seed=1 --cards=5 --threads=1 --seconds=900 --no-pythia"))
        .as("%s", printed)
        .isZero();
    assertThat(printed.toString()).contains("5 cards of seed 1");
    assertThat(Files.readAllLines(folder.resolve("cards.csv"))).hasSize(6);
    assertThat(folder).isDirectoryNotContaining("glob:**.lhe");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--only=9-3", "--only=x", "--cards=0", "--python=no/such/python"})
  void badOptionsAreRefused(String option) {
    assertThat(sweep(option)).isEqualTo(2);
    assertThat(printed.toString()).contains(option.substring(0, option.indexOf('=')));
  }

  @Test
  void aFailingCardIsKeptWithWhatFailed() throws IOException {
    SweepReport report = new SweepReport(folder, 7, new PrintWriter(printed));
    DrawnCard card = Grammar.draw(7, 12);
    List<SweepFinding> findings = List.of(new SweepFinding(Check.SEEDS, "two\nlines"));
    report.add(12, card, outcome(Map.of(), findings), 1);
    String kept = Files.readString(folder.resolve("card-7-012.yaml"));
    assertThat(kept).contains("--seed 7 --only 12", "# SEEDS: two\n# lines\n");
    assertThat(RunCard.parse(kept)).isEqualTo(RunCard.parse(card.yaml()));
    assertThat(report.conclude()).isFalse();
    assertThat(printed.toString()).contains("1 failed: [12]");
  }

  /** No single pull is a finding here, so only their distribution can fail. */
  @ParameterizedTest
  @CsvSource({"0, 1, true", "0, 1.3, false", "0, 0.75, false", "0.35, 0.94, false"})
  void pullsMustBeStandardNormal(double mean, double width, boolean passes) throws IOException {
    SweepReport report = new SweepReport(folder, 1, new PrintWriter(printed));
    DrawnCard card = Grammar.draw(1, 1);
    Random random = new Random(1);
    for (int number = 1; number <= 300; number++) {
      double pull = random.nextGaussian(mean, width);
      report.add(number, card, outcome(Map.of(Check.INTEGRATORS, pull), List.of()), 1);
    }
    assertThat(report.conclude()).isEqualTo(passes);
  }

  private static Outcome outcome(Map<Check, Double> pulls, List<SweepFinding> findings) {
    return new Outcome(Optional.empty(), Set.of(), pulls, findings, List.of(), Optional.empty());
  }
}
