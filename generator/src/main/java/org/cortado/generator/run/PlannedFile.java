package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.sample.Multiplicity;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.setup.Setup;
import org.cortado.generator.shower.CommandFile;
import org.cortado.generator.shower.PythiaSettings;
import org.cortado.lhe.LheTarget;

/**
 * An event file that other processes will make.
 *
 * @param name "all", or such as "2j" for one multiplicity of a split sample
 * @param card the card that makes this file
 * @param commands what Pythia needs for it, not yet written
 */
public record PlannedFile(String name, RunCard card, Path file, Optional<CommandFile> commands) {
  /** The checks run on a login node, where one user should take few cores. */
  private static final int MAX_THREADS = 4;

  /** The files of a card, after every check that a run would make before it adapts. */
  public static List<PlannedFile> of(
      RunCard card, Path file, boolean split, boolean force, Progress progress) {
    RunInputs inputs = RunInputs.open(card, progress);
    // It refuses variations whose sets are missing.
    new Reweighting(card, inputs.set(), inputs.couplings());
    Optional<PythiaSettings> pythia = PythiaSettings.of(card, inputs.set(), progress::warn);
    List<PlannedFile> files = new ArrayList<>();
    if (split) {
      for (Multiplicity part : Multiplicity.of(card)) {
        files.add(checked(part.jets() + "j", part.card(), part.file(file), pythia, force));
      }
    } else {
      files.add(checked("all", card, file, pythia, force));
    }
    int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    try (WorkerPool workers = new WorkerPool(threads)) {
      for (PlannedFile planned : files) {
        new Setup(inputs, Edition.LATEST.rules()).build(planned.card(), workers, progress);
      }
    }
    return files;
  }

  private static PlannedFile checked(
      String name, RunCard card, Path file, Optional<PythiaSettings> pythia, boolean force) {
    Path path = LheTarget.of(file, force).path();
    return new PlannedFile(
        name, card, path, pythia.map(settings -> CommandFile.beside(path, settings, force)));
  }
}
