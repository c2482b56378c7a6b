package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cortado.generator.card.ProcessIds;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.CheckpointFile;
import org.cortado.generator.checkpoint.CheckpointPolicy;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sample.StreamedSample;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.CrossSectionTable;
import org.cortado.generator.summary.Summary;
import org.cortado.generator.summary.SummaryTotals;
import org.cortado.lhe.LheEvent;

/** One run of a card: a cross section, or a sample of events. */
public final class Run {
  public static final int MAX_THREADS = 4096;

  /** The least relative error that an integration may be asked for. */
  public static final double FINEST_PRECISION = 1e-7;

  private final RunRequest request;
  private final RunCard card;

  public Run(RunCard card, int threads, Progress progress) {
    this(card, threads, progress, Persistence.plain());
  }

  public Run(RunCard card, int threads, Progress progress, Persistence persistence) {
    this.card = card;
    request = new RunRequest(card, threads, progress, persistence);
  }

  /** Integrates until the relative error is reached or the time is up. */
  public Summary integrate(double precision, Optional<Duration> maxTime) {
    return integrate(precision, maxTime, Optional.empty());
  }

  /**
   * Integrates with checkpoints in a file. The user need not have named it, so it may be
   * unwritable.
   */
  public Summary integrate(
      double precision, Optional<Duration> maxTime, Optional<Path> checkpoint) {
    IntegrationGoal goal = IntegrationGoal.crossSection(precision, maxTime, request.threads());
    if (card.variations().any()) {
      request
          .progress()
          .warn("'variations' are weights of events, so only generate computes them.");
    }
    try (Session session = new Session(request, "integrate", checkpoint, false)) {
      return session.autosave().complete(() -> integrate(session, goal));
    }
  }

  private Summary integrate(Session session, IntegrationGoal goal) {
    RunStart start =
        RunStart.of(session, request.persistence().grid(), List.of(card), part -> goal);
    IntegrationStep step = start.step(session, card, goal);
    start.steps().begin(durable -> step.save());
    Optional<StoredValues> state = start.steps().restored();
    Integration integration =
        start
            .grid()
            .map(grid -> step.startFrom(grid.sections().get(0), state))
            .orElseGet(() -> step.adapt(state));
    double ready = session.autosave().clock().seconds();
    if (start.grid().isEmpty() || (!integration.isPrecise() && integration.isWithinBudget())) {
      integration.integrate();
    }
    if (integration.sampler().estimate().relativeError() > goal.precision()
        && !integration.sampler().convergence().diverges()) {
      session
          .progress()
          .warn(
              "The time was up before the precision was reached. Raise --max-time for a smaller error.");
    }
    integration.raiseDoubts();
    return session.summary(
        CrossSectionTable.of(integration.total(), integration.parts()),
        integration.sampler().drawCounts(),
        ready,
        List.of());
  }

  /**
   * Writes exactly the card's number of events to each file, and a Pythia command file beside it.
   */
  public Summary generate(EventOutput output) {
    return generate(output, summary -> {});
  }

  /** Writes the events; the checkpoint stays until {@code report} has dealt with the summary. */
  public Summary generate(EventOutput output, Consumer<Summary> report) {
    String command = output.split() ? "generate --split" : "generate";
    Optional<Path> checkpoint = output.file().map(CheckpointFile::pathFor);
    if (checkpoint.filter(this::wasBegunWithoutProcessIds).isPresent()) {
      request
          .progress()
          .warn("The interrupted run gave all events one process id, and so does the rest of it.");
      return new Run(
              card.withoutProcessIds(),
              request.threads(),
              request.progress(),
              request.persistence())
          .generate(output, report);
    }
    List<SampleFile> sampleFiles = SampleFile.of(card, output);
    try (Session session = new Session(request, command, checkpoint, true)) {
      return session
          .autosave()
          .complete(
              () -> {
                Summary summary = new Generation(request, session, output, sampleFiles).run();
                report.accept(summary);
                return summary;
              });
    }
  }

  private boolean wasBegunWithoutProcessIds(Path checkpoint) {
    return !card.processIds().isEmpty()
        && request.persistence().checkpoints().mode() == CheckpointPolicy.Mode.RESUME
        && Files.exists(checkpoint)
        && !ProcessIds.areIn(CheckpointFile.cardOf(checkpoint));
  }

  /** Hands over the card's number of events as they come, normalised as those on stdout are. */
  public Summary stream(Consumer<LheEvent> consumer) {
    try (Session session = new Session(request, "stream", Optional.empty(), true)) {
      Reweighting reweighting = session.reweighting();
      RunStart start =
          RunStart.of(session, request.persistence().grid(), List.of(card), IntegrationGoal::file);
      IntegrationStep step = start.step(session, card, IntegrationGoal.stream(card));
      Summary summary =
          new StreamedSample(start.recipe(session, card, 0, reweighting), step).handTo(consumer);
      return SummaryTotals.of(List.of(summary), reweighting::bands, card.seed(), List.of());
    }
  }

  /** Whether an earlier run of this very card has written all files, and has nothing left to do. */
  public boolean isDone(EventOutput output) {
    return output.file().isPresent()
        && !Files.exists(CheckpointFile.pathFor(output.file().get()))
        && SampleFile.of(card, output).stream().allMatch(SampleFile::isWritten);
  }

  /**
   * The run that only writes this one's grid.
   *
   * @param split whether that has a section for each multiplicity
   */
  public GridRun gridOnly(boolean split) {
    return new GridRun(request, split);
  }
}
