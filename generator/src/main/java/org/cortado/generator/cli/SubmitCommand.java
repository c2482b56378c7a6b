package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.batch.BatchException;
import org.cortado.generator.batch.Preparation;
import org.cortado.generator.batch.Production;
import org.cortado.generator.batch.Program;
import org.cortado.generator.batch.Settings;
import org.cortado.generator.batch.Shell;
import org.cortado.generator.batch.Status;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.run.PlannedFile;
import org.cortado.generator.run.Run;
import org.cortado.generator.run.Saving;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "submit", description = "Make a sample with many jobs on Slurm or HTCondor.")
final class SubmitCommand implements Callable<Integer> {
  private static final int DEFAULT_JOBS = 10;

  private final Terminal terminal;
  private final Shell shell = Shell.system();

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec spec;

  @Parameters(arity = "0..1", paramLabel = "CARD", description = "A run card in YAML.")
  private @Nullable Path cardFile;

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

  @Option(
      names = "--site-option",
      paramLabel = "OPTION",
      description =
          "A long option of sbatch, or a line of HTCondor's submit files. After adapt:, generate: or"
              + " merge: it is for that stage alone. Repeat it for more.")
  private List<String> siteOptions = new ArrayList<>();

  @Option(
      names = "--dry-run",
      description = "Write the folder and show what would be sent, but send nothing.")
  private boolean dryRun;

  @Option(names = "--status", paramLabel = "DIR", description = "Show how far a production is.")
  private @Nullable Path status;

  @Option(
      names = "--resubmit",
      paramLabel = "DIR",
      description = "Send the tasks of a production that are neither done nor in the queue.")
  private @Nullable Path resubmit;

  @Option(
      names = {"-q", "--quiet"},
      description = "Show only warnings, errors and results.")
  private boolean quiet;

  SubmitCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    try {
      if (status != null) {
        allowOnly("--status", Set.of("--quiet"));
        Status now = Production.status(status, shell);
        terminal.print(now.text());
        return now.isStuck() ? Failures.OTHER : 0;
      }
      if (resubmit != null) {
        allowOnly("--resubmit", Set.of("--site-option", "--dry-run", "--quiet"));
        return send(resubmit);
      }
      return send(prepare());
    } catch (BatchException e) {
      terminal.err().println("error: " + e.getMessage());
      return Failures.OTHER;
    }
  }

  private void allowOnly(String mode, Set<String> others) {
    for (ArgSpec given : spec.commandLine().getParseResult().matchedArgs()) {
      String name = given instanceof OptionSpec option ? option.longestName() : "a card";
      if (!name.equals(mode) && !others.contains(name)) {
        throw new BadInputException(
            mode + " takes the production as it was submitted; leave out " + name);
      }
    }
  }

  private Path prepare() throws IOException {
    try (ProgressDisplay progress = new ProgressDisplay(terminal, quiet, System::nanoTime)) {
      RunCard card =
          cardOptions
              .over(cardFile)
              .option("--seed", "seed", Stream.ofNullable(seed).toList())
              .option("--events", "events", Stream.ofNullable(events).toList())
              .build(progress::warn);
      int count = jobs != null ? jobs : (int) Math.min(DEFAULT_JOBS, card.events());
      Settings settings = new Settings(kind(), count, adaptJobs, threads, siteOptions);
      Path file =
          output != null
              ? output
              : Destinations.defaultEventFile(
                  Optional.ofNullable(cardFile), card.processTexts().get(0));
      if (!Destinations.isEventFile(file)) {
        throw new BadInputException("-o " + file + " must end in .lhe, .lhe.gz or .lhe.xz");
      }
      Path folder =
          directory != null
              ? directory
              : Path.of(file.toString().replaceFirst("\\.lhe(\\.gz|\\.xz)?\\z", ".production"));
      Preparation.requireFree(folder);
      Program program = Program.running();
      SetUpTable.rows(card, threads).forEach(progress::note);
      List<PlannedFile> files = PlannedFile.of(card, file, split, force, progress);
      if (grid != null) {
        checkGrid(grid, card, progress);
      }
      Preparation.write(folder, files, settings, program, force);
      if (grid != null) {
        Preparation.adopt(folder, grid);
      }
      for (PlannedFile planned : files) {
        progress.note(
            Formats.row("Events", card.events() + " in " + count + " jobs to " + planned.file()));
      }
      return folder;
    }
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
    // A grid that exists is only checked against the card.
    Saving saving = Saving.withoutCheckpoints(Optional.of(file));
    new Run(card, 1, progress, saving).adapt(false, Optional.empty(), false);
  }

  private Settings.Kind kind() {
    return switch (batch.toLowerCase(Locale.ROOT)) {
      case "slurm" -> Settings.Kind.SLURM;
      case "htcondor", "condor" -> Settings.Kind.HTCONDOR;
      default ->
          throw new BadInputException("--batch takes slurm or htcondor, not '" + batch + "'");
    };
  }

  private int send(Path folder) throws IOException {
    String named = Shell.quoted(folder);
    List<String> sent;
    try {
      sent = Production.send(folder, siteOptions, dryRun, shell);
    } catch (BatchException e) {
      terminal.err().println("error: " + e.getMessage());
      terminal
          .err()
          .println(
              "Mend the cause, or give other site options, and go on with: cortado submit --resubmit "
                  + named);
      return Failures.OTHER;
    }
    terminal.print(
        sent.isEmpty()
            ? "Nothing to send: every task is done or in the queue.\n"
            : String.join("\n", sent) + "\n");
    if (!quiet && !sent.isEmpty()) {
      terminal
          .err()
          .println(
              dryRun
                  ? "Nothing was sent. To send it: cortado submit --resubmit " + named
                  : "Follow it with: cortado submit --status " + named);
    }
    return 0;
  }
}
