package org.cortado.validation.sweep;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.run.EventOutput;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.Progress;
import org.cortado.generator.run.Run;
import org.cortado.generator.run.StopSignal;
import org.cortado.generator.run.Summary;
import org.cortado.validation.sample.Measurement;

/** Runs the generator in this JVM, on one thread and without checkpoints. */
final class OneThreadRunner implements Runner {
  private record DoubtListener(Set<String> heard) implements Progress {
    @Override
    public void doubt(String message) {
      heard.add(message);
    }

    @Override
    public void note(String message) {}

    @Override
    public void warn(String message) {}

    @Override
    public void stage(String name) {}

    @Override
    public void advance(double fractionDone, String status) {}
  }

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
    DoubtListener doubts = new DoubtListener(new CopyOnWriteArraySet<>());
    Persistence saving =
        new Persistence(Optional.empty(), Persistence.Checkpoints.NONE, Optional.empty(), stop);
    Summary summary = job.apply(new Run(card, 1, doubts, saving));
    return new RunOutcome(
        Measurement.of(summary), summary.overweightFraction(), List.copyOf(doubts.heard()));
  }
}
