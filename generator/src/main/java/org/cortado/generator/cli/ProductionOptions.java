package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.batch.InstalledProgram;
import org.cortado.generator.batch.Preparation;
import org.cortado.generator.batch.ProductionSettings;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.PlannedFile;
import org.cortado.generator.run.Run;
import org.cortado.generator.store.EventFileNames;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options with which {@code submit} lays out a new production. */
final class ProductionOptions {
  private static final int DEFAULT_JOBS = 10;

  @Mixin private CardFiles cardFiles = new CardFiles();

  @Mixin private CardOptions cardOptions = new CardOptions();

  @Option(
      names = {"-n", "--events"},
      paramLabel = "N",
      description = "How many events in all: 500, 10k, 1e6 or 1M (default: 10000).")
  private @Nullable String events;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed from which those of the jobs follow (default: 1).")
  private @Nullable String seed;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The merged file. Default: named after the card or process.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Let the merged file overwrite an existing one.")
  private boolean force;

  @Option(names = "--split", description = "Make one file for each jet multiplicity.")
  private boolean split;

  @Option(
      names = "--dir",
      paramLabel = "DIR",
      description =
          "The production's folder, which all nodes see. Default: z.production for z.lhe.gz.")
  private @Nullable Path directory;

  @Option(
      names = "--batch",
      paramLabel = "SYSTEM",
      description = "slurm (the default) or htcondor.")
  private String batch = "slurm";

  @Option(names = "--jobs", paramLabel = "N", description = "Jobs that make events (default: 10).")
  private @Nullable Integer jobs;

  @Option(names = "--adapt-jobs", paramLabel = "N", description = "Jobs that adapt (default: 1).")
  private int adaptJobs = 1;

  @Option(
      names = "--grid",
      paramLabel = "FILE",
      description = "An existing grid, which spares the adaptation.")
  private @Nullable Path grid;

  @Option(names = "--threads", paramLabel = "N", description = "Cores of each job (default: 1).")
  private int threads = 1;

  /**
   * Checks the options and the card before any job is sent, writes the production's folder, and
   * returns it.
   */
  Path prepare(List<String> siteOptions, ProgressDisplay progress) throws IOException {
    RunCard card =
        cardOptions
            .over(cardFiles.all(), progress::note)
            .option("--seed", "seed", Stream.ofNullable(seed).toList())
            .option("--events", "events", Stream.ofNullable(events).toList())
            .build(progress::warn);
    int count = jobs != null ? jobs : (int) Math.min(DEFAULT_JOBS, card.events());
    ProductionSettings settings =
        new ProductionSettings(kind(), count, adaptJobs, threads, siteOptions);
    Path file =
        output != null
            ? output
            : Destinations.defaultEventFile(cardFiles.first(), card.processTexts().get(0));
    if (!EventFileNames.isEventFile(file)) {
      throw new BadInputException("-o " + file + " must end in .lhe, .lhe.gz or .lhe.xz");
    }
    Path folder = directory != null ? directory : EventFileNames.withEnding(file, ".production");
    Preparation.requireFree(folder, Optional.ofNullable(grid));
    InstalledProgram program = InstalledProgram.running();
    SetUpTable.rows(card, threads).forEach(progress::note);
    List<PlannedFile> files = PlannedFile.of(card, file, split, force, progress);
    if (grid != null) {
      checkGrid(grid, card, progress);
    }
    Preparation.write(folder, files, Optional.ofNullable(grid), settings, program, force);
    for (PlannedFile planned : files) {
      progress.note(
          Formats.row("Events", card.events() + " in " + count + " jobs to " + planned.file()));
    }
    return folder;
  }

  private void checkGrid(Path file, RunCard card, ProgressDisplay progress) {
    if (split || adaptJobs > 1) {
      throw new BadInputException(
          "--grid goes with neither --split nor --adapt-jobs; leave out one of them");
    }
    if (!Files.exists(file)) {
      throw new BadInputException(
          "the grid " + file + " does not exist; leave out --grid to adapt");
    }
    // Since the grid exists, this adapts nothing and only checks it against the card.
    Persistence persistence = Persistence.withoutCheckpoints(Optional.of(file));
    new Run(card, 1, progress, persistence).gridOnly(false).adapt(Optional.empty(), false);
  }

  private ProductionSettings.BatchKind kind() {
    return switch (batch.toLowerCase(Locale.ROOT)) {
      case "slurm" -> ProductionSettings.BatchKind.SLURM;
      case "htcondor", "condor" -> ProductionSettings.BatchKind.HTCONDOR;
      default ->
          throw new BadInputException("--batch takes slurm or htcondor, not '" + batch + "'");
    };
  }
}
