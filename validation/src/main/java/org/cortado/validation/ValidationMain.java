package org.cortado.validation;

import java.util.Objects;
import org.cortado.validation.benchmark.BenchmarkCommand;
import org.cortado.validation.benchmark.CompressionCommand;
import org.cortado.validation.bias.BiasCommand;
import org.cortado.validation.paper.PaperCommand;
import org.cortado.validation.sweep.SweepCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program that {@code validation/run} starts. The exit status is 1 if a comparison fails. */
@Command(
    name = "validation/run",
    description = "Validates Cortado; see docs/validation.md.",
    subcommands = {
      PaperCommand.class,
      BiasCommand.class,
      SweepCommand.class,
      BenchmarkCommand.class,
      CompressionCommand.class
    })
public final class ValidationMain {
  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  private ValidationMain() {}

  public static void main(String[] args) {
    System.exit(execute(args));
  }

  static int execute(String... args) {
    CommandLine commands =
        new CommandLine(new ValidationMain()).setCaseInsensitiveEnumValuesAllowed(true);
    Objects.requireNonNull(commands.getSubcommands().get("benchmark"))
        .setUnmatchedOptionsArePositionalParams(true);
    return commands.execute(args);
  }
}
