package org.cortado.validation.sample;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.run.Output;
import org.cortado.generator.run.Progress;
import org.cortado.generator.run.Run;
import org.cortado.generator.run.Summary;

/** Runs cards on all cores, silently. */
public final class Runs {
  private Runs() {}

  /** A card in the set-up of arXiv:0808.3674, with settings as for {@code --set}. */
  public static RunCard mc4lhc(String process, String... settings) {
    return RunCard.parse("preset: mc4lhc\nprocess: " + process, settings);
  }

  /** The same card with some settings changed. */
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
        .generate(new Output(Optional.of(file), OutputStream.nullOutputStream(), true, false));
  }

  /** What this process has used so far, on all threads. */
  public static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
  }

  private static Run of(RunCard card) {
    return new Run(card, Runtime.getRuntime().availableProcessors(), Progress.SILENT);
  }
}
