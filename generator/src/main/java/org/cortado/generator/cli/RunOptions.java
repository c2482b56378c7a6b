package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.CheckpointPolicy;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.Run;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.EventFileNames;
import org.cortado.generator.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that {@code generate} and {@code integrate} share: the card, the threads, checkpoints
 * and the summary.
 */
final class RunOptions {

  @Mixin private CardFiles files = new CardFiles();

  @Mixin private CardOptions card = new CardOptions();

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private @Nullable String seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: the cores that the job may use. Results do not depend on it.")
  private @Nullable Integer threads;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the summary as JSON too; - puts it on stdout in place of the table.")
  private @Nullable Path json;

  @Option(
      names = "--grid",
      paramLabel = "FILE",
      description = "Start from this saved adaptation; if it does not exist, adapt and write it.")
  private @Nullable Path grid;

  @Option(names = "--resume", description = "Go on with an interrupted run, if there is one.")
  private boolean resume;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      converter = Durations.class,
      description = "How often the run is saved: 30s, 10m (default: about once a minute).")
  private @Nullable Duration interval;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only warnings, errors and results.")
  private boolean quiet;

  Optional<Path> cardFile() {
    return files.first();
  }

  CardBuilder card(Progress progress) {
    return card.over(files.all(), progress::note)
        .option("--seed", "seed", Stream.ofNullable(seed).toList());
  }

  Optional<Path> grid() {
    return Optional.ofNullable(grid);
  }

  boolean resume() {
    return resume;
  }

  Persistence persistence(StopSignal stop) {
    return new Persistence(
        grid(),
        new CheckpointPolicy(
            resume ? CheckpointPolicy.Mode.RESUME : CheckpointPolicy.Mode.WRITE,
            Optional.ofNullable(interval),
            stop));
  }

  int threads() {
    if (threads == null) {
      // Slurm grants cores without always confining the job to them.
      String granted = String.valueOf(System.getenv("SLURM_CPUS_PER_TASK"));
      int cores = Runtime.getRuntime().availableProcessors();
      return granted.matches("[1-9]\\d{0,3}") ? Math.min(cores, Integer.parseInt(granted)) : cores;
    }
    if (threads < 1 || threads > Run.MAX_THREADS) {
      throw new BadInputException("--threads takes 1 to " + Run.MAX_THREADS + ", not " + threads);
    }
    return threads;
  }

  ProgressDisplay progress(Terminal terminal) {
    return ProgressDisplay.live(terminal, quiet);
  }

  /**
   * Checks the names of the summary and grid files, so that a bad one fails before the run and not
   * after it.
   */
  void checkFiles(List<Path> eventFiles) throws IOException {
    if (grid != null
        && (Destinations.isStdout(grid)
            || EventFileNames.isEventFile(grid)
            || Destinations.isScratch(grid))) {
      throw new BadInputException("--grid " + grid + " is no name for a grid; end it in .grid");
    }
    if (json == null) {
      return;
    }
    for (Path other :
        Stream.of(files.all().stream(), grid().stream(), eventFiles.stream())
            .flatMap(s -> s)
            .toList()) {
      if (Destinations.same(json, other)) {
        throw new BadInputException(
            "--json " + json + " is already in use here; name another file");
      }
    }
    if (Destinations.isScratch(json)) {
      throw new BadInputException(
          "--json " + json + " has an ending that runs use; end it in .json");
    }
    if (EventFileNames.isEventFile(json)) {
      throw new BadInputException("--json " + json + " names an event file; end it in .json");
    }
    if (!Destinations.isStdout(json)) {
      Destinations.requireWritable(json, true);
    }
  }

  /**
   * Tells the user that a resumed run had already finished. Only that earlier run could write the
   * summary.
   */
  void reportDone(Path file, ProgressDisplay progress) {
    progress.note("Nothing to resume: an earlier run has finished " + file);
    if (json != null && (Destinations.isStdout(json) || !Files.exists(json))) {
      progress.warn("no summary is written, since no run was made; --force makes the events again");
    }
  }

  /**
   * Writes the JSON summary and the closing table. The table goes to stderr if events or JSON are
   * on stdout.
   */
  void report(RunCard resolved, Summary summary, Terminal terminal, boolean eventsOnStdout)
      throws IOException {
    String table = SummaryTable.of(summary) + Citations.of(resolved);
    boolean jsonOnStdout = json != null && Destinations.isStdout(json);
    if (!eventsOnStdout && !jsonOnStdout) {
      terminal.print(table);
    } else if (!quiet) {
      terminal.err().print(table);
    }
    if (jsonOnStdout) {
      terminal.print(SummaryJson.of(summary));
    } else if (json != null) {
      AtomicFile.replace(
          json, out -> out.write(SummaryJson.of(summary).getBytes(StandardCharsets.UTF_8)), false);
    }
  }
}
