package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.AtomicFile;

/** A run that writes the grid of a card, whole or in parts, and makes no events. */
public final class GridRun {
  private final RunCard card;
  private final boolean split;
  private final int threads;
  private final Progress progress;
  private final Persistence saving;
  private final Path grid;

  GridRun(RunCard card, boolean split, int threads, Progress progress, Persistence saving) {
    this.card = card;
    this.split = split;
    this.threads = threads;
    this.progress = progress;
    this.saving = saving;
    grid = saving.grid().orElseThrow();
  }

  /**
   * Writes the grid, or a share of it, for the card's number of events. If it is there already, it
   * is only checked.
   *
   * @param force whether an interrupted adaptation may be thrown away
   */
  public Summary adapt(Optional<GridPart> part, boolean force) {
    List<RunCard> parts = parts();
    // Once the parts are joined, nothing is left to do for any of them.
    Optional<GridPart> wanted = part.filter(share -> !Files.exists(grid));
    GridPart share = wanted.orElse(GridPart.ALL);
    Path file = wanted.map(own -> own.file(grid)).orElse(grid);
    String command = "generate --adapt-only" + (split ? " --split" : "");
    Function<RunCard, IntegrationGoal> goals = own -> IntegrationGoal.grid(own, share);
    boolean exists = Files.exists(file);
    Optional<Path> checkpoint = Optional.of(Checkpoint.pathFor(file));
    try (Session session =
        new Session(card, threads, checkpoint.filter(path -> !exists), command, saving, progress)) {
      if (exists) {
        Summary summary = describe(session, session.readGrid(file, share, parts.size()), false);
        AtomicFile.remove(checkpoint.get());
        return summary;
      }
      session.checkpoint.claim(force);
      return session.complete(
          () -> {
            session.makeGrid(file, parts, goals, share);
            return describe(session, session.readGrid(file, share, parts.size()), true);
          });
    }
  }

  /** Writes the grid from so many parts. If it is there already, it is only checked. */
  public Summary join(int count) {
    int sections = parts().size();
    try (Session session = new Session(card, 1, Optional.empty(), "join", saving, progress)) {
      boolean exists = Files.exists(grid);
      if (!exists) {
        AtomicFile.requireCreatable(grid);
        session.joinGrid(grid, count, sections);
      }
      return describe(session, session.readGrid(grid, GridPart.ALL, sections), !exists);
    }
  }

  private List<RunCard> parts() {
    return split ? Multiplicity.of(card).stream().map(Multiplicity::card).toList() : List.of(card);
  }

  private Summary describe(Session session, GridFile file, boolean written) {
    if (!written) {
      progress.note("The grid " + file.path() + " is there already, and fits the card");
    }
    Integral total = Integral.ZERO;
    DrawCounts drawCounts = new DrawCounts();
    List<Summary.NamedCrossSection> parts = new ArrayList<>();
    for (GridSection section : file.sections()) {
      total = total.plus(section.total());
      drawCounts.add(section.saved());
      parts.addAll(section.parts());
      section.doubts().forEach(session.progress::doubt);
    }
    parts.sort(Summary.NamedCrossSection.LARGEST_FIRST);
    return session.summary(
        total,
        drawCounts.passed(),
        drawCounts.draws(),
        session.checkpoint.cpuSeconds(),
        parts,
        written ? List.of(file.path()) : List.of());
  }
}
