package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.batch.Gridpack;
import org.cortado.generator.batch.InstalledProgram;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.run.Persistence;
import org.cortado.generator.run.Run;
import org.cortado.generator.summary.Summary;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "pack", description = "Write a gridpack: the program, a grid and runcmsgrid.sh.")
final class PackCommand implements Callable<Integer> {
  private static final String ENDING = ".tar.xz";

  private final Terminal terminal;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = {"-n", "--events"},
      paramLabel = "N",
      description =
          "How many events the grid is adapted for, in all jobs together (default: 10000).")
  private @Nullable String events;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Ends in .tar.xz. Default: named after the card or process.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Overwrite an existing gridpack or checkpoint.")
  private boolean force;

  PackCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return Signals.guard(terminal, this::run);
  }

  private void run(StopSignal stop) throws IOException {
    try (ProgressDisplay progress = options.progress(terminal)) {
      RunCard card =
          options
              .card(progress)
              .option("--events", "events", Stream.ofNullable(events).toList())
              .build(progress::warn);
      Path file =
          output != null
              ? output
              : Destinations.defaultFile(options.cardFile(), card.processTexts().get(0), ENDING);
      check(file);
      Gridpack gridpack = new Gridpack(card, InstalledProgram.running());
      // An interrupted adaptation leaves its checkpoint beside this name.
      Path grid = options.grid().orElse(file.resolveSibling(file.getFileName() + ".grid"));
      boolean temporary = options.grid().isEmpty() && !Files.exists(grid);
      SetUpTable.rows(card, options.threads()).forEach(progress::note);
      progress.note(Formats.row("Events", card.events() + " planned"));
      Persistence persistence =
          new Persistence(Optional.of(grid), options.persistence(stop).checkpoints());
      Summary summary =
          new Run(card, options.threads(), progress, persistence)
              .gridOnly(false)
              .adapt(Optional.empty(), force);
      progress.stage("Packing");
      gridpack.write(grid, file);
      if (temporary) {
        Files.delete(grid);
      }
      progress.finish();
      List<Path> files =
          temporary || summary.files().isEmpty() ? List.of(file) : List.of(grid, file);
      options.report(card, summary.withFiles(files), terminal, false);
    }
  }

  private void check(Path file) throws IOException {
    if (!file.toString().endsWith(ENDING)) {
      throw new BadInputException("-o " + file + " must end in " + ENDING);
    }
    if (options.grid().isPresent() && Destinations.same(options.grid().get(), file)) {
      throw new BadInputException("--grid and -o name one file; end the grid's name in .grid");
    }
    Destinations.requireWritable(file, force);
    options.checkFiles(List.of(file));
  }
}
