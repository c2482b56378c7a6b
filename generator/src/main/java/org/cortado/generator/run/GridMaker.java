package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.ResumableSteps;
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.grid.GridParts;
import org.cortado.generator.grid.GridSection;
import org.cortado.generator.integration.IntegrationContext;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.store.AtomicFile;

/**
 * Adapts and integrates the processes of a run, and writes them as a grid.
 *
 * @param grid the path of the whole grid, beside which its parts lie
 * @param cards one for each section: the multiplicities of a split sample, or else the run's card
 */
record GridMaker(
    Session session, Path grid, List<RunCard> cards, Function<RunCard, IntegrationGoal> goals) {
  /** Writes the whole grid, or one part of it, to a file. */
  void write(Path file, GridPart part) {
    ResumableSteps steps =
        ResumableSteps.makingGrid(
            session.autosave(),
            grid,
            () -> GridParts.editionOfExisting(grid, part.count()).orElse(Edition.LATEST));
    AtomicFile.requireCreatable(file);
    session.checkAll(cards, steps.edition());
    List<GridSection> sections = new ArrayList<>();
    steps.finishedEarlier().forEach(saved -> sections.add(new GridSection(saved)));
    while (sections.size() < cards.size()) {
      GridSection section = section(cards.get(sections.size()), part, steps);
      steps.finish(section.saved());
      sections.add(section);
    }
    long events = goals.apply(cards.get(0)).events();
    GridFile.write(file, session.inputs().fingerprint(), part, steps.edition(), events, sections);
  }

  private GridSection section(RunCard card, GridPart part, ResumableSteps steps) {
    IntegrationContext all = session.context(card, steps.edition());
    List<Integer> numbers = part.choose(all.groups());
    IntegrationStep step = new IntegrationStep(all.forPart(part, numbers), goals.apply(card));
    steps.begin(durable -> step.save());
    return step.makeSection(part, numbers, all.groups().size(), steps.restored());
  }
}
