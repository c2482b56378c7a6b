package org.cortado.generator.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import picocli.CommandLine.Model.CommandSpec;

/** Gives tests in other packages picocli's model of the command line. */
public final class CommandModel {
  private CommandModel() {}

  /** The command {@code cortado}, with all its subcommands. */
  public static CommandSpec root() {
    OutputStream nowhere = OutputStream.nullOutputStream();
    Terminal terminal =
        new Terminal(InputStream.nullInputStream(), nowhere, new PrintStream(nowhere), 0, false);
    return Main.commands(terminal).getCommandSpec();
  }
}
