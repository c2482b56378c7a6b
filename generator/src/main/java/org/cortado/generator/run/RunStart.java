package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.ResumableSteps;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sample.SampleRecipe;

/** Where the steps of a run start: at its grid, if it has one, and at its checkpoint. */
record RunStart(Optional<GridFile> grid, ResumableSteps steps) {
  /**
   * A grid that was adapted for so many times fewer events is much less efficient than it could be.
   */
  private static final int FAR_MORE = 100;

  /**
   * Every adaptation has a least budget, so a grid for fewer events is as good as one for these.
   */
  private static final int FEW_EVENTS = 1000;

  /**
   * Reads the run's grid, which is first made if it does not exist.
   *
   * @param cards the multiplicities of a split sample, or else the run's card
   */
  static RunStart of(
      Session session,
      Optional<Path> path,
      List<RunCard> cards,
      Function<RunCard, IntegrationGoal> goals) {
    if (path.isEmpty()) {
      ResumableSteps steps = ResumableSteps.withoutGrid(session.autosave());
      session.checkAll(cards, steps.edition());
      return new RunStart(Optional.empty(), steps);
    }
    if (!Files.exists(path.get())) {
      new GridMaker(session, path.get(), cards, goals).write(path.get(), GridPart.ALL);
    }
    // A run that has written the grid reads it too, and so gives the events of any that follows.
    GridFile grid =
        GridFile.read(path.get(), session.inputs().fingerprint(), GridPart.ALL, cards.size());
    ResumableSteps steps = ResumableSteps.fromGrid(session.autosave(), grid);
    describe(grid, goals.apply(cards.get(0)).events(), session.progress());
    return new RunStart(Optional.of(grid), steps);
  }

  private static void describe(GridFile grid, long events, Progress progress) {
    long planned = grid.plannedEvents();
    String purpose =
        planned == 0 ? "a cross section" : planned + (planned == 1 ? " event" : " events");
    progress.note("Starting from the grid %s, adapted for %s".formatted(grid.path(), purpose));
    if (events / FAR_MORE > Math.max(planned, FEW_EVENTS)) {
      progress.warn(
          "The grid %s was adapted for %s. One from 'generate --adapt-only' for all your events would make them faster."
              .formatted(grid.path(), purpose));
    }
  }

  /** The recipe of the sample with this number among the run's cards. */
  SampleRecipe recipe(Session session, RunCard card, int number, Reweighting reweighting) {
    return new SampleRecipe(
        card,
        session.inputs(),
        reweighting,
        grid.map(used -> new SampleRecipe.GridStart(used.id(), used.sections().get(number))),
        session.progress(),
        session.autosave().clock());
  }

  /** Sets up the channels of a card, in the edition of the grid or checkpoint. */
  IntegrationStep step(Session session, RunCard card, IntegrationGoal goal) {
    return new IntegrationStep(session.context(card, steps.edition()), goal);
  }
}
