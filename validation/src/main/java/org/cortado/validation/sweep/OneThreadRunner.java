package org.cortado.validation.sweep;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.CheckpointPolicy;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.EventOutput;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.cortado.validation.sample.Measurement;

/** Runs the generator in this JVM, on one thread and without checkpoints. */
final class OneThreadRunner implements Runner {

  private final StopSignal stop = new StopSignal();

  @Override
  public RunOutcome generate(RunCard card, Path file) {
    EventOutput output =
        new EventOutput(Optional.of(file), OutputStream.nullOutputStream(), true, false);
    return run(card, run -> run.generate(output));
  }

  @Override
  public RunOutcome integrate(RunCard card, double precision) {
    return run(card, run -> run.integrate(precision, Optional.empty()));
  }

  @Override
  public void stop() {
    stop.request();
  }

  private RunOutcome run(RunCard card, Function<Run, Summary> job) {

    Persistence saving =
        new Persistence(
            Optional.empty(),
            new CheckpointPolicy(CheckpointPolicy.Mode.NONE, Optional.empty(), stop));
    Summary summary = job.apply(new Run(card, 1, Progress.SILENT, saving));
    return new RunOutcome(
        Measurement.of(summary), summary.counts().overweightFraction(), summary.warnings());
  }
}
