package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.checkpoint.StopSignal;
import org.cortado.generator.run.EventOutput;
import org.cortado.generator.run.Run;
import org.cortado.generator.store.EventFileNames;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheIoException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "generate", description = "Write unweighted events to a Les Houches file.")
final class GenerateCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = {"-n", "--events"},
      paramLabel = "N",
      description = "How many events: 500, 10k, 1e6 or 1M (default: 10000).")
  private @Nullable String events;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "Ends in .lhe, .lhe.gz or .lhe.xz; - is stdout. Default: named after the card or process.")
  private @Nullable Path output;

  @Option(names = "--force", description = "Overwrite an existing event file or checkpoint.")
  private boolean force;

  @Option(names = "--split", description = "Write one file for each jet multiplicity.")
  private boolean split;

  @Mixin private AdaptOptions adapt = new AdaptOptions();

  GenerateCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    return Signals.guard(terminal, this::run);
  }

  private void run(StopSignal stop) throws IOException {
    try (ProgressDisplay progress = options.progress(terminal)) {
      adapt.check(options.grid(), output != null);
      RunCard card =
          options
              .card(progress)
              .option("--events", "events", Stream.ofNullable(events).toList())
              .build(progress::warn);
      Run run = new Run(card, options.threads(), progress, options.persistence(stop));
      if (adapt.only()) {
        options.checkFiles(List.of());
        SetUpTable.rows(card, options.threads()).forEach(progress::note);
        progress.note(Formats.row("Events", card.events() + " planned"));
        Summary summary = adapt.run(run.gridOnly(split), force);
        progress.finish();
        options.report(card, summary, terminal, false);
      } else {
        generate(card, run, progress);
      }
    }
  }

  private void generate(RunCard card, Run run, ProgressDisplay progress) throws IOException {
    Path file =
        output != null
            ? output
            : Destinations.defaultEventFile(options.cardFile(), card.processTexts().get(0));
    boolean toStdout = Destinations.isStdout(file);
    check(file, toStdout);
    EventOutput destination =
        new EventOutput(
            toStdout ? Optional.empty() : Optional.of(file), terminal.out(), force, split);
    if (options.resume() && !force && run.isDone(destination)) {
      options.reportDone(file, progress);
      return;
    }
    SetUpTable.rows(card, options.threads()).forEach(progress::note);
    progress.note(Formats.row("Events", card.events() + " to " + (toStdout ? "stdout" : file)));
    run.generate(
        destination,
        summary -> {
          progress.finish();
          try {
            options.report(card, summary, terminal, toStdout);
          } catch (IOException e) {
            throw new LheIoException("print the summary", e);
          }
        });
  }

  private void check(Path file, boolean toStdout) throws IOException {
    if (toStdout && split) {
      throw new BadInputException("--split writes several files; give -o a file name, not -");
    }
    if (toStdout && options.resume()) {
      throw new BadInputException(
          "--resume cannot tell which events stdout has had; give -o a file name, not -");
    }
    if (!toStdout) {
      if (!EventFileNames.isEventFile(file)) {
        throw new BadInputException(
            "-o " + file + " must end in .lhe, .lhe.gz or .lhe.xz, or be - for stdout");
      }
      // An existing file is allowed here with --split, where the run derives other names, and with
      // --resume, where the run recognises its own file.
      Destinations.requireWritable(file, force || split || options.resume());
    }
    options.checkFiles(List.of(file));
  }
}
