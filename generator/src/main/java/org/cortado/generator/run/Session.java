package org.cortado.generator.run;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.ChannelGroup;
import org.cortado.generator.integrand.EventBias;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.Edition;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.AtomicFile;

/** What all steps of one run share: the set-up, the threads, the checkpoint and the grid. */
final class Session implements AutoCloseable {
  /** A grid that was adapted for so many times fewer events gives a warning. */
  private static final int FAR_MORE = 100;

  final Setup setup;
  final Checkpoint checkpoint;
  final WorkerPool workers;
  final int threads;
  final DoubtLog progress;
  private final PhysicsFingerprint fingerprint;
  private final Persistence saving;

  /** The arguments after the card are those of {@link Checkpoint}. */
  Session(
      RunCard card,
      int threads,
      Optional<Path> file,
      String command,
      Persistence saving,
      Progress progress) {
    this.threads = threads;
    this.progress = new DoubtLog(progress);
    this.saving = saving;
    setup = new Setup(card, this.progress);
    fingerprint = new PhysicsFingerprint(card, setup.couplings().pdf());
    checkpoint = new Checkpoint(file, command, fingerprint, setup, saving, progress);
    workers = new WorkerPool(threads, checkpoint::pause);
  }

  /** Does the run's work. The checkpoint goes when that is done, and else is pointed out. */
  Summary complete(Supplier<Summary> work) {
    try {
      Summary summary = work.get();
      checkpoint.delete();
      return summary;
    } catch (UncheckedIOException e) {
      checkpoint.adviseOnFailure();
      throw e;
    }
  }

  List<ChannelGroup> groups(RunCard part) {
    return setup.channels(part.processes(), workers, new RandomStreams(part.seed()), progress);
  }

  /** A multiplicity that diverges or is empty must not stop the run after hours on the others. */
  void requireSound(List<RunCard> parts) {
    if (parts.size() > 1) {
      parts.forEach(
          p -> setup.build(p.processes(), workers, new RandomStreams(p.seed()), Progress.SILENT));
    }
  }

  Integration integration(RunCard part, IntegrationGoal goal) {
    List<ChannelGroup> groups = groups(part);
    return new Integration(
        part,
        workspaces(part, groups),
        groups,
        goal,
        workers,
        new RandomStreams(part.seed()),
        progress);
  }

  /** One for each thread. All parts of a grid must measure the bias in the same unit. */
  private Supplier<ThreadWorkspace> workspaces(RunCard part, List<ChannelGroup> all) {
    double unit =
        part.bias().isPresent() && setup.edition().isAtLeast(Edition.THIRD)
            ? EventBias.unit(all.stream().map(ChannelGroup::integrand).toList())
            : 1;
    return ThreadLocal.withInitial(() -> new ThreadWorkspace(setup.lanes(), unit))::get;
  }

  /** The run's grid, if it has one, which is first made if it does not exist. */
  Optional<GridFile> grid(List<RunCard> parts, Function<RunCard, IntegrationGoal> goals) {
    if (saving.grid().isEmpty()) {
      return Optional.empty();
    }
    Path path = saving.grid().get();
    if (!Files.exists(path)) {
      checkpoint.requireNoGridYet(path);
      makeGrid(path, parts, goals, GridPart.ALL);
    }
    // Also a run that has written the grid reads it, and so gives the events of any that follows.
    GridFile grid = readGrid(path, GridPart.ALL, parts.size());
    checkpoint.follow(grid);
    setup.follow(grid.edition());
    describe(grid, goals.apply(parts.get(0)).events());
    return Optional.of(grid);
  }

  GridFile readGrid(Path path, GridPart share, int sections) {
    return GridFile.read(path, fingerprint, share, sections);
  }

  void joinGrid(Path path, int count, int sections) {
    GridFile.join(path, count, fingerprint, sections);
  }

  private void describe(GridFile grid, long events) {
    long planned = grid.plannedEvents();
    String purpose =
        planned == 0 ? "a cross section" : planned + (planned == 1 ? " event" : " events");
    progress.note("Starting from the grid %s, adapted for %s".formatted(grid.path(), purpose));
    if (events / FAR_MORE > Math.max(planned, 1000)) {
      progress.warn(
          "The grid %s was adapted for %s. One from 'generate --adapt-only' for all your events would make them faster."
              .formatted(grid.path(), purpose));
    }
  }

  /** Adapts and integrates a share of each part's groups, and writes the file. */
  void makeGrid(
      Path path, List<RunCard> parts, Function<RunCard, IntegrationGoal> goals, GridPart share) {
    AtomicFile.requireCreatable(path);
    if (!checkpoint.isOnDisk()) {
      saving
          .grid()
          .flatMap(grid -> GridFile.editionOfParts(grid, share.count()))
          .ifPresent(setup::follow);
    }
    requireSound(parts);
    for (int i = checkpoint.finished().size(); i < parts.size(); i++) {
      checkpoint.finish(section(parts.get(i), goals.apply(parts.get(i)), share).saved());
    }
    List<GridSection> sections = checkpoint.finished().stream().map(GridSection::new).toList();
    GridFile.write(
        path, fingerprint, share, setup.edition(), goals.apply(parts.get(0)).events(), sections);
  }

  private GridSection section(RunCard part, IntegrationGoal goal, GridPart share) {
    List<ChannelGroup> all = groups(part);
    List<Integer> numbers = share.choose(all);
    List<ChannelGroup> own = numbers.stream().map(all::get).toList();
    Integration integration =
        new Integration(
            part, workspaces(part, all), own, goal, workers, share.streams(part.seed()), progress);
    checkpoint.begin(durable -> integration.save());
    integration.adapt(checkpoint.restored());
    if (share.count() == 1) {
      integration.requireSomething();
    }
    if (!integration.isEmpty()) {
      integration.integrate();
    }
    return integration.section(numbers, all.size());
  }

  /** That of a run which makes no events. */
  Summary summary(
      Integral total,
      long passed,
      long draws,
      double ready,
      List<Summary.NamedCrossSection> parts,
      List<Path> files) {
    RunCard card = fingerprint.card();
    return new Summary(
        total.value(),
        total.error(),
        0,
        passed,
        draws,
        0,
        0,
        ready,
        checkpoint.cpuSeconds() - ready,
        setup.lanes().count(),
        card.seed(),
        Integration.method(card),
        parts,
        List.of(),
        List.of(),
        files,
        progress.list());
  }

  @Override
  public void close() {
    workers.close();
  }
}
