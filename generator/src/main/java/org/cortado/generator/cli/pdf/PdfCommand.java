package org.cortado.generator.cli.pdf;

import java.util.Map;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code cortado pdf}, which only holds its subcommands. */
@Command(name = "pdf", description = "List, inspect, install and export PDF sets.")
public final class PdfCommand {
  private PdfCommand() {}

  /**
   * Makes the command.
   *
   * @param onScreen whether progress goes to a terminal, where a line can be redrawn
   */
  public static CommandLine create(Map<String, String> environment, boolean onScreen) {
    PdfStore store = new PdfStore(environment);
    return new CommandLine(new PdfCommand())
        .addSubcommand(new ListCommand(store))
        .addSubcommand(new ShowCommand(store))
        .addSubcommand(new EvalCommand(store))
        .addSubcommand(new InstallCommand(store, onScreen))
        .addSubcommand(new ExportCommand(store));
  }
}
