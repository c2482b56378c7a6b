package org.cortado.generator.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Interruption;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A spike in the bias is too narrow for the first maxima, so the events meet it unprepared. */
class OverweightsTest {
  private static final String SPIKE =
      """
      process: e- e+ > mu- mu+
      energy: 50
      bias: 1 + 30 * exp(-((pt(mu-) - 15) / 0.0002)^2)
      events: 60000
      unweighting.epsilon: 0.00005
      """;

  private static final double EPSILON = 0.00005;

  @TempDir Path folder;

  private static RunCard card(int seed) {
    return RunCard.parse(SPIKE, "seed=" + seed);
  }

  private Function<Run, Summary> writing(String name) throws IOException {
    Path file = Files.createDirectories(folder.resolve(name)).resolve("a.lhe");
    return run -> run.generate(Interruption.into(file, false));
  }

  @Test
  void aFileIsThinnedUntilItKeepsEpsilonAndResumesOnTheWay() throws IOException {
    for (int seed = 1; ; seed++) {
      assertThat(seed).as("seeds until one needs thinning").isLessThan(12);
      Optional<Summary> unthinned =
          new Interruption("Replacing", 2, true)
              .resume(card(seed), 2, Optional.empty(), writing("broken" + seed));
      if (unthinned.isEmpty()) {
        Summary summary = finish(seed, "broken" + seed);
        assertThat(summary.counts().overweightFraction()).isLessThanOrEqualTo(2 * EPSILON);
        Path file = folder.resolve("broken" + seed).resolve("a.lhe");
        assertThat(LheChecker.check(file, finding -> {}))
            .isEqualTo(new LheChecker.Result(60_000, 0, 0));
        finish(seed, "whole");
        assertThat(file).hasSameBinaryContentAs(folder.resolve("whole").resolve("a.lhe"));
        return;
      }
      assertThat(unthinned.get().counts().overweightFraction()).isLessThanOrEqualTo(2 * EPSILON);
    }
  }

  private Summary finish(int seed, String name) throws IOException {
    return new Interruption("", Interruption.LONG, false)
        .resume(card(seed), 2, Optional.empty(), writing(name))
        .orElseThrow();
  }

  @Test
  void eventsThatAreHandedOverGetAWarningExactlyWhenTheyMissEpsilon() {
    List<Boolean> missed = new ArrayList<>();
    for (int seed = 1; !missed.contains(true); seed++) {
      assertThat(seed).as("seeds until one misses epsilon").isLessThan(12);
      Summary summary = new Run(card(seed), 2, Progress.SILENT).stream(event -> {});
      missed.add(summary.counts().overweightFraction() > 2 * EPSILON);
      assertThat(summary.warnings().toString().contains("overweight fraction"))
          .isEqualTo(missed.get(seed - 1));
    }
  }

  @Test
  void theAllowanceIsTwiceEpsilonOrTwoEvents() {
    double excess = OverweightControl.allowedExcess(100_000, 0.01);
    assertThat(excess / (100_000 + excess)).isCloseTo(0.02, within(1e-12));
    assertThat(OverweightControl.allowedExcess(100, EPSILON)).isEqualTo(2);
  }
}
