package org.cortado.validation.sample;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.EventOutput;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.Finding;
import org.cortado.lhe.LheChecker;

/** Runs cards on all cores, silently. */
public final class Runs {
  private Runs() {}

  /** A card in the set-up of arXiv:0808.3674, with settings as for {@code --set}. */
  public static RunCard mc4lhc(String process, String... settings) {
    return RunCard.parse("preset: mc4lhc\nprocess: " + process, settings);
  }

  /** A copy of the card with some settings changed. */
  public static RunCard with(RunCard card, String... settings) {
    return RunCard.parse(card.toYaml(), settings);
  }

  public static Measurement crossSection(RunCard card, double precision) {
    return Measurement.of(of(card).integrate(precision, Optional.empty()));
  }

  public static Measurement crossSection(RunCard card, double precision, Duration maxTime) {
    return Measurement.of(of(card).integrate(precision, Optional.of(maxTime)));
  }

  public static Summary write(RunCard card, Path file) {
    return of(card)
        .generate(new EventOutput(Optional.of(file), OutputStream.nullOutputStream(), true, false));
  }

  /** Generates into a temporary file, runs the checker on it, and hands it to {@code use}. */
  public static <T> T checked(
      RunCard card, Consumer<Finding> findings, BiFunction<Summary, Path, T> use) {
    try {
      Path folder = Files.createTempDirectory("cortado-validation");
      try {
        Path file = folder.resolve("events.lhe.gz");
        Summary summary = write(card, file);
        LheChecker.check(file, findings);
        return use.apply(summary, file);
      } finally {
        try (Stream<Path> files = Files.list(folder)) {
          for (Path file : files.toList()) {
            Files.delete(file);
          }
        }
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The CPU seconds that this process has used so far, on all threads. */
  public static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static Run of(RunCard card) {
    return new Run(card, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
  }
}
