package org.cortado.generator.cli;

import java.time.LocalDate;
import org.cortado.generator.Version;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * The page cortado(1), from the commands' own help. picocli's generator writes AsciiDoc, which
 * would bring Ruby into the build.
 */
final class ManualPage {
  private static final String OPENING =
      """
      .TH CORTADO 1 %s "Cortado %s" "User Commands"
      .SH NAME
      cortado \\- a leading-order event generator for particle colliders
      .SH SYNOPSIS
      .B cortado
      .I COMMAND
      .RI [ OPTION ...]
      .SH DESCRIPTION
      Cortado computes cross sections and writes Les Houches event files, by the method of
      arXiv:0808.3674.
      Results go to stdout, and progress and errors to stderr.
      Every command takes
      .B \\-\\-help
      and
      .BR \\-\\-version .
      .SH COMMANDS
      """;
  private static final String CLOSING =
      """
      .SH ENVIRONMENT
      .TP
      .B JAVA_HOME
      The Java to use, 17 or newer; otherwise the one on the path.
      .TP
      .B CORTADO_JAVA_OPTS
      Options for Java, such as \\-Xmx8g for a larger heap.
      .TP
      .B CORTADO_DEBUG
      If it is 1, failures show their stack trace.
      .TP
      .B LHAPDF_DATA_PATH
      Folders that hold PDF sets.
      .SH EXIT STATUS
      0 when done, 2 for bad input, and 1 for anything else.
      .SH EXAMPLES
      .nf
      cortado generate \\-p "p p > e+ ve 2j" \\-n 10000 \\-o w2j.lhe.gz
      cortado init card.yaml
      .fi
      .SH SEE ALSO
      The manual in the folder docs, beside bin.
      """;

  private final StringBuilder page = new StringBuilder();

  private ManualPage() {}

  static String of(CommandSpec root, LocalDate date) {
    ManualPage manual = new ManualPage();
    manual.subcommands(root);
    return OPENING.formatted(date, Version.current()) + manual.page + CLOSING;
  }

  private void subcommands(CommandSpec parent) {
    parent.subcommands().values().forEach(command -> command(command.getCommandSpec()));
  }

  private void command(CommandSpec command) {
    page.append(".SS ").append(escaped(command.qualifiedName())).append('\n');
    text(command.usageMessage().description());
    command.positionalParameters().forEach(parameter -> entry(label(parameter), parameter));
    for (OptionSpec option : command.options()) {
      if (!option.hidden() && !option.usageHelp() && !option.versionHelp()) {
        String names = "\\fB" + escaped(String.join(", ", option.names())) + "\\fR";
        entry(option.arity().max() == 0 ? names : names + " " + label(option), option);
      }
    }
    subcommands(command);
  }

  private void entry(String head, ArgSpec argument) {
    page.append(".TP\n").append(head).append('\n');
    text(argument.description());
  }

  /**
   * Appends a description. picocli's descriptions are format strings, so {@code %%} becomes {@code
   * %}.
   */
  private void text(String[] lines) {
    for (String line : lines) {
      page.append("\\&").append(escaped(line.replace("%%", "%"))).append('\n');
    }
  }

  private static String label(ArgSpec argument) {
    return "\\fI" + escaped(argument.paramLabel()) + "\\fR";
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\e")
        .replace("-", "\\-")
        .replace("~", "\\(ti")
        .replace("^", "\\(ha");
  }
}
