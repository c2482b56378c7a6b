package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.CheckpointFile;
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.grid.GridParts;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.sample.Multiplicity;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.summary.CrossSectionTable;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.Summary;

/** A run that writes the grid of a card, whole or in parts, and makes no events. */
public final class GridRun {
  private final RunRequest request;
  private final boolean split;
  private final Path grid;

  GridRun(RunRequest request, boolean split) {
    this.request = request;
    this.split = split;
    grid = request.persistence().grid().orElseThrow();
  }

  /**
   * Writes the grid, or a part of it, for the card's number of events. If it is there already, it
   * is only checked.
   *
   * @param force whether an interrupted adaptation may be thrown away
   */
  public Summary adapt(Optional<GridPart> asked, boolean force) {
    List<RunCard> cards = cards();
    // Once the parts are joined, nothing is left to do for any of them.
    Optional<GridPart> wanted = asked.filter(own -> !Files.exists(grid));
    GridPart part = wanted.orElse(GridPart.ALL);
    Path file = wanted.map(own -> own.file(grid)).orElse(grid);
    String command = "generate --adapt-only" + (split ? " --split" : "");
    boolean exists = Files.exists(file);
    Path checkpoint = CheckpointFile.pathFor(file);
    try (Session session =
        new Session(request, command, exists ? Optional.empty() : Optional.of(checkpoint), true)) {
      if (exists) {
        Summary summary = describe(session, file, part, false);
        AtomicFile.remove(checkpoint);
        return summary;
      }
      session.autosave().claim(force);
      GridMaker maker =
          new GridMaker(session, grid, cards, card -> IntegrationGoal.grid(card, part));
      return session
          .autosave()
          .complete(
              () -> {
                maker.write(file, part);
                return describe(session, file, part, true);
              });
    }
  }

  /** Writes the grid from so many parts. If it is there already, it is only checked. */
  public Summary join(int count) {
    try (Session session = new Session(request, "join", Optional.empty(), true)) {
      boolean exists = Files.exists(grid);
      if (!exists) {
        AtomicFile.requireCreatable(grid);
        GridParts.join(grid, count, session.inputs().fingerprint(), cards().size());
      }
      return describe(session, grid, GridPart.ALL, !exists);
    }
  }

  /** The card of each section of the grid. */
  private List<RunCard> cards() {
    return split
        ? Multiplicity.of(request.card()).stream().map(Multiplicity::card).toList()
        : List.of(request.card());
  }

  private Summary describe(Session session, Path path, GridPart part, boolean written) {
    GridFile file = GridFile.read(path, session.inputs().fingerprint(), part, cards().size());
    if (!written) {
      session.progress().note("The grid " + path + " is there already, and fits the card");
    }
    Integral total = Integral.ZERO;
    DrawCounts counts = new DrawCounts();
    List<NamedCrossSection> groups = new ArrayList<>();
    for (GridSection section : file.sections()) {
      total = total.plus(section.total());
      counts.add(section.saved());
      groups.addAll(section.parts());
      section.doubts().forEach(session.progress()::doubt);
    }
    double now = session.autosave().clock().seconds();
    return session.summary(
        CrossSectionTable.of(total, groups), counts, now, written ? List.of(path) : List.of());
  }
}
