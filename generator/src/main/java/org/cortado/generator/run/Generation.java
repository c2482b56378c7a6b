package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.sample.SampleRecipe;
import org.cortado.generator.sample.SpooledSample;
import org.cortado.generator.sample.StreamedSample;
import org.cortado.generator.shower.CommandFile;
import org.cortado.generator.shower.PythiaSettings;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.summary.StoredSummary;
import org.cortado.generator.summary.Summary;
import org.cortado.generator.summary.SummaryTotals;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;

/** Makes a run's event files one after the other, each with its Pythia command file. */
final class Generation {
  private final RunRequest request;
  private final Session session;
  private final EventOutput output;
  private final List<SampleFile> sampleFiles;

  Generation(
      RunRequest request, Session session, EventOutput output, List<SampleFile> sampleFiles) {
    this.request = request;
    this.session = session;
    this.output = output;
    this.sampleFiles = sampleFiles;
  }

  Summary run() {
    List<Optional<LheTarget>> targets = targets();
    if (request.threads() > 1) {
      // Much of the set-up keeps only one thread busy.
      Thread warmUp = new Thread(LheWriter::warmUp, "cortado-warm-up");
      warmUp.setDaemon(true);
      warmUp.start();
    }
    Reweighting reweighting = session.reweighting();
    List<CommandFile> commands = commandFiles();
    session.autosave().claim(output.force());
    List<RunCard> cards = sampleFiles.stream().map(SampleFile::card).toList();
    RunStart start =
        RunStart.of(session, request.persistence().grid(), cards, IntegrationGoal::file);
    List<Summary> summaries = new ArrayList<>();
    start.steps().finishedEarlier().forEach(saved -> summaries.add(StoredSummary.load(saved)));
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < sampleFiles.size(); i++) {
      Optional<Path> file = sampleFiles.get(i).file();
      if (i < summaries.size()) {
        AtomicFile.remove(LheSpool.pathFor(file.orElseThrow()));
      } else {
        summaries.add(
            make(start, start.recipe(session, cards.get(i), i, reweighting), file, targets.get(i)));
      }
      file.ifPresent(files::add);
      if (!commands.isEmpty()) {
        files.add(commands.get(i).write());
      }
    }
    return SummaryTotals.of(summaries, reweighting::bands, request.card().seed(), files);
  }

  private Summary make(
      RunStart start, SampleRecipe recipe, Optional<Path> file, Optional<LheTarget> target) {
    RunCard card = recipe.card();
    if (output.split()) {
      session.progress().note(String.join("; ", card.processTexts()) + " to " + file.orElseThrow());
    }
    if (sampleFiles.size() > 1) {
      session.progress().clear();
    }
    if (target.isEmpty()) {
      return new StreamedSample(recipe, start.step(session, card, IntegrationGoal.stream(card)))
          .write(output.stream());
    }
    IntegrationStep step = start.step(session, card, IntegrationGoal.file(card));
    return new SpooledSample(recipe, step, start.steps(), session.autosave())
        .write(target.get(), request.threads());
  }

  /** How many files the interrupted run had written. Steps that make a grid write none. */
  private int finishedFiles() {
    return session
        .autosave()
        .resumed()
        .filter(
            checkpoint -> request.persistence().grid().isEmpty() || !checkpoint.gridId().isEmpty())
        .map(checkpoint -> checkpoint.finished().size())
        .orElse(0);
  }

  /**
   * Checks all files before any work is done. A file that the interrupted run has written is no
   * obstacle.
   */
  private List<Optional<LheTarget>> targets() {
    int finished = finishedFiles();
    List<Optional<LheTarget>> targets = new ArrayList<>();
    for (SampleFile sampleFile : sampleFiles) {
      int i = targets.size();
      if (i < finished && !Files.exists(sampleFile.file().orElseThrow())) {
        throw new BadInputException(
            "%s was finished before the run was interrupted, and is now missing; restore it, or start afresh with --force and without --resume"
                .formatted(sampleFile.file().orElseThrow()));
      }
      boolean ours =
          i < finished
              || (i == finished && session.autosave().isOnDisk() && sampleFile.isWritten());
      targets.add(sampleFile.file().map(file -> LheTarget.of(file, output.force() || ours)));
    }
    return targets;
  }

  /**
   * Checks the command files: one for each event file, or none if Pythia cannot take the events.
   */
  private List<CommandFile> commandFiles() {
    List<Path> files = sampleFiles.stream().flatMap(d -> d.file().stream()).toList();
    if (files.isEmpty()) {
      return List.of();
    }
    return PythiaSettings.of(request.card(), session.inputs().set(), session.progress()::warn)
        .stream()
        .flatMap(
            settings ->
                files.stream().map(file -> CommandFile.beside(file, settings, output.force())))
        .toList();
  }
}
