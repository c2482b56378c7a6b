package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.shower.CommandFile;
import org.cortado.generator.shower.PythiaSettings;
import org.cortado.generator.store.AtomicFile;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;

/** Makes a run's event files one after the other, each with its Pythia command file. */
final class Generation {
  private final RunCard card;
  private final Session session;
  private final Checkpoint checkpoint;
  private final EventOutput output;
  private final List<SampleFile> destinations;

  Generation(RunCard card, Session session, EventOutput output, List<SampleFile> destinations) {
    this.card = card;
    this.session = session;
    this.output = output;
    this.destinations = destinations;
    checkpoint = session.checkpoint;
  }

  Summary run() {
    List<Optional<LheTarget>> targets = targets();
    if (session.threads > 1) {
      // Much of the set-up keeps only one thread busy.
      Thread warmUp = new Thread(LheWriter::warmUp, "cortado-warm-up");
      warmUp.setDaemon(true);
      warmUp.start();
    }
    Reweighting reweighting = new Reweighting(card, session.setup.set(), session.setup.couplings());
    List<CommandFile> commands = commandFiles();
    checkpoint.claim(output.force());
    List<RunCard> cards = destinations.stream().map(SampleFile::card).toList();
    Optional<GridFile> grid = session.grid(cards, IntegrationGoal::file);
    if (grid.isEmpty()) {
      session.requireSound(cards);
    }
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < destinations.size(); i++) {
      SampleFile destination = destinations.get(i);
      if (i < checkpoint.finished().size()) {
        AtomicFile.remove(LheSpool.pathFor(destination.file().orElseThrow()));
      } else {
        if (output.split()) {
          session.progress.note(
              String.join("; ", destination.card().processTexts())
                  + " to "
                  + destination.file().orElseThrow());
        }
        if (destinations.size() > 1) {
          session.progress.clear();
        }
        int number = i;
        EventSample sample =
            new EventSample(
                destination.card(),
                session,
                reweighting,
                grid.map(used -> used.source(number)),
                destination.file().isPresent()
                    ? IntegrationGoal.file(destination.card())
                    : IntegrationGoal.stream(destination.card()));
        targets.get(i).ifPresentOrElse(sample::write, () -> sample.write(output.stream()));
      }
      destination.file().ifPresent(files::add);
      if (!commands.isEmpty()) {
        files.add(commands.get(i).write());
      }
    }
    List<Summary> summaries = checkpoint.finished().stream().map(StoredSummary::load).toList();
    return SummaryTotals.of(summaries, reweighting, card.seed(), files);
  }

  /** Checks all files now. Those that the interrupted run has written are no obstacle. */
  private List<Optional<LheTarget>> targets() {
    int finished = checkpoint.isMakingGrid() ? 0 : checkpoint.finished().size();
    List<Optional<LheTarget>> targets = new ArrayList<>();
    for (SampleFile destination : destinations) {
      int i = targets.size();
      if (i < finished && !Files.exists(destination.file().orElseThrow())) {
        throw new BadInputException(
            "%s was finished before the run was interrupted, and is now missing; restore it, or start afresh with --force and without --resume"
                .formatted(destination.file().orElseThrow()));
      }
      boolean ours =
          i < finished || (i == finished && checkpoint.isOnDisk() && destination.isWritten());
      targets.add(destination.file().map(file -> LheTarget.of(file, output.force() || ours)));
    }
    return targets;
  }

  /** One for each file, or none at all. */
  private List<CommandFile> commandFiles() {
    List<Path> files = destinations.stream().flatMap(d -> d.file().stream()).toList();
    if (files.isEmpty()) {
      return List.of();
    }
    return PythiaSettings.of(card, session.setup.set(), session.progress::warn).stream()
        .flatMap(
            settings ->
                files.stream().map(file -> CommandFile.beside(file, settings, output.force())))
        .toList();
  }
}
