package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "integrate", description = "Compute a cross section, and write no events.")
final class IntegrateCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--precision",
      paramLabel = "ERROR",
      description = "The relative error to reach: 0.002 or 0.2%% (default: ${DEFAULT-VALUE}).")
  private String precision = "0.005";

  @Option(
      names = "--max-time",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "Stop after this long, precise enough or not: 30s, 10m, 1h30m.")
  private @Nullable Duration maxTime;

  IntegrateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return Signals.guard(terminal, this::integrate);
  }

  private void integrate(StopSignal stop) throws IOException {
    try (ProgressDisplay progress = options.progress(terminal)) {
      double target = relativePrecision();
      RunCard card = options.card(progress).build(progress::warn);
      options.checkFiles(List.of());
      int threads = options.threads();
      SetUpTable.rows(card, threads).forEach(progress::note);
      Path checkpoint =
          Destinations.integrationCheckpoint(
              options.cardFile(),
              card.processTexts().get(0),
              card.withoutProcessIds().toYaml() + Double.toHexString(target) + options.grid());
      Summary summary =
          new Run(card, threads, progress, options.persistence(stop))
              .integrate(target, Optional.ofNullable(maxTime), Optional.of(checkpoint));
      progress.finish();

      options.report(card, summary, terminal, false);
    }
  }

  private double relativePrecision() {
    double value;
    try {
      value =
          NumberText.real(precision.replaceFirst("%$", "")) / (precision.endsWith("%") ? 100 : 1);
    } catch (BadInputException e) {
      throw new BadInputException("--precision: " + e.getMessage());
    }
    if (value < Run.FINEST_PRECISION || value >= 1) {
      throw new BadInputException(
          "--precision is a relative error from 1e-7 to below 1, such as 0.002, not " + precision);
    }
    return value;
  }
}
