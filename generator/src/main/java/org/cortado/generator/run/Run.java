package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.lhe.LheEvent;

/** One run of a card: a cross section, or a sample of events. */
public final class Run {
  public static final int MAX_THREADS = 4096;

  /** The least relative error that an integration may be asked for. */
  public static final double FINEST_PRECISION = 1e-7;

  private final RunCard card;
  private final int threads;
  private final Progress progress;
  private final Persistence saving;

  public Run(RunCard card, int threads, Progress progress) {
    this(card, threads, progress, Persistence.plain());
  }

  public Run(RunCard card, int threads, Progress progress, Persistence saving) {
    this.card = card;
    this.threads = threads;
    this.progress = progress;
    this.saving = saving;
  }

  /** Integrates until the relative error is reached or the time is up. */
  public Summary integrate(double precision, Optional<Duration> maxTime) {
    return integrate(precision, maxTime, Optional.empty());
  }

  /** The same, with checkpoints in a file as long as that can be written. */
  public Summary integrate(
      double precision, Optional<Duration> maxTime, Optional<Path> checkpoint) {
    IntegrationGoal goal = IntegrationGoal.crossSection(precision, maxTime, threads);
    if (card.variations().any()) {
      progress.warn("'variations' are weights of events, so only generate computes them.");
    }
    try (Session session = new Session(card, threads, checkpoint, "integrate", saving, progress)) {
      session.checkpoint.tolerateFailures();
      return session.complete(() -> integrate(session, goal));
    }
  }

  private Summary integrate(Session session, IntegrationGoal goal) {
    Optional<GridFile> grid = session.grid(List.of(card), part -> goal);
    Integration integration = session.integration(card, goal);
    session.checkpoint.begin(durable -> integration.save());
    if (grid.isPresent()) {
      integration.startFrom(grid.get().sections().get(0), session.checkpoint.restored());
    } else {
      integration.adapt(session.checkpoint.restored());
      integration.requireSomething();
    }
    double ready = session.checkpoint.cpuSeconds();
    if (grid.isEmpty() || (!integration.isPrecise() && goal.integrates().test(integration))) {
      integration.integrate();
    }
    Integral total = integration.sampling().estimate().total();
    if (total.relativeError() > goal.precision()
        && !integration.sampling().convergence().diverges()) {
      progress.warn(
          "The time was up before the precision was reached. Raise --max-time for a smaller error.");
    }
    integration.warnOfTrouble();
    DrawCounts drawCounts = integration.sampling().drawCounts();
    return session.summary(
        total, drawCounts.passed(), drawCounts.draws(), ready, integration.parts(), List.of());
  }

  /**
   * Writes exactly the card's number of events to each file, and a Pythia command file beside it.
   */
  public Summary generate(EventOutput output) {
    return generate(output, summary -> {});
  }

  /** The same; the checkpoint stays until {@code report} has dealt with the summary. */
  public Summary generate(EventOutput output, Consumer<Summary> report) {
    List<SampleFile> destinations = SampleFile.of(card, output);
    String command = output.split() ? "generate --split" : "generate";
    Optional<Path> checkpoint = output.file().map(Checkpoint::pathFor);
    try (Session session = new Session(card, threads, checkpoint, command, saving, progress)) {
      return session.complete(
          () -> {
            Summary summary = new Generation(card, session, output, destinations).run();
            report.accept(summary);
            return summary;
          });
    }
  }

  /** Hands over the card's number of events as they come, normalised as those on stdout are. */
  public Summary stream(Consumer<LheEvent> consumer) {
    try (Session session =
        new Session(card, threads, Optional.empty(), "stream", saving, progress)) {
      Reweighting reweighting =
          new Reweighting(card, session.setup.set(), session.setup.couplings());
      Optional<EventSample.GridStart> source =
          session.grid(List.of(card), IntegrationGoal::file).map(grid -> grid.source(0));
      Summary summary =
          new EventSample(card, session, reweighting, source, IntegrationGoal.stream(card))
              .stream(consumer);
      return SummaryTotals.of(List.of(summary), reweighting, card.seed(), List.of());
    }
  }

  /** Whether an earlier run of this very card has written all files, and has nothing left to do. */
  public boolean isDone(EventOutput output) {
    return output.file().isPresent()
        && !Files.exists(Checkpoint.pathFor(output.file().get()))
        && SampleFile.of(card, output).stream().allMatch(SampleFile::isWritten);
  }

  /**
   * The run that only writes this one's grid.
   *
   * @param split whether that has a section for each multiplicity
   */
  public GridRun gridOnly(boolean split) {
    return new GridRun(card, split, threads, progress, saving);
  }
}
