package org.cortado.generator.cli;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code cortado model}, which only holds its subcommands. */
@Command(name = "model", description = "Inspect the built-in model or a UFO model.")
final class ModelCommand {
  private ModelCommand() {}

  static CommandLine create(Terminal terminal) {
    return new CommandLine(new ModelCommand()).addSubcommand(new ModelShowCommand(terminal));
  }
}
