package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.cortado.generator.BadInputException;
import org.cortado.generator.batch.BatchException;
import org.cortado.generator.batch.Production;
import org.cortado.generator.batch.ProductionStatus;
import org.cortado.generator.batch.Shell;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "submit", description = "Make a sample with many jobs on Slurm or HTCondor.")
final class SubmitCommand implements Callable<Integer> {

  private final Terminal terminal;
  private final Shell shell = Shell.system();

  @Spec
  @SuppressWarnings("NullAway.Init") // picocli sets it
  private CommandSpec spec;

  @Mixin private ProductionOptions production = new ProductionOptions();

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
        ProductionStatus now = Production.status(status, shell);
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
    try (ProgressDisplay progress = ProgressDisplay.live(terminal, quiet)) {
      return production.prepare(siteOptions, progress);
    }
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
