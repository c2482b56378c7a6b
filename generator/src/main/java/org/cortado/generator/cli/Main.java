package org.cortado.generator.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cortado.generator.Version;
import org.cortado.generator.cli.files.CheckCommand;
import org.cortado.generator.cli.files.MergeCommand;
import org.cortado.generator.cli.files.ReportCommand;
import org.cortado.generator.cli.pdf.PdfCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.ScopeType;

/** The {@code cortado} command. */
@Command(
    name = "cortado",
    description = "A leading-order event generator for particle colliders.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.VersionLine.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true)
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Terminal terminal = Terminal.system();
    System.setErr(terminal.err());
    System.exit(run(terminal, args));
  }

  /** Runs one command and returns its exit status: 0 done, 2 bad input, 1 anything else. */
  public static int run(Terminal terminal, String... args) {
    Failures failures = new Failures(terminal);
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(terminal.out(), StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(terminal.err(), StandardCharsets.UTF_8), true);
    try {
      CommandLine line = commands(terminal, args.length == 0 ? "" : args[0]);
      // These settings reach only the commands that were added before them.
      line.setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setColorScheme(CommandLine.Help.defaultColorScheme(Ansi.OFF))
          .setParameterExceptionHandler((e, typed) -> failures.usage(e))
          .setExecutionExceptionHandler((e, command, parsed) -> failures.report(e));
      if (args.length == 0) {
        line.usage(err);
        err.println("Try: cortado generate -p \"p p > e+ ve 2j\" -n 10000 -o w2j.lhe.gz");
        return Failures.BAD_INPUT;
      }
      return line.execute(args[0].equals("help") ? asHelpOption(args) : args);
    } catch (RuntimeException | Error e) {
      return failures.report(e);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Turns {@code help generate} into {@code generate --help}. */
  private static String[] asHelpOption(String[] args) {
    return Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new);
  }

  /** The command line with all of its subcommands. */
  static CommandLine commands(Terminal terminal) {
    return commands(terminal, "");
  }

  /**
   * The command line with the named subcommand alone, or with all if none has that name. Reading
   * the annotations of the others would add a tenth of a second to each start.
   */
  static CommandLine commands(Terminal terminal, String name) {
    Map<String, Supplier<Object>> all = subcommands(terminal);
    CommandLine line = new CommandLine(new Main());
    all.forEach(
        (key, subcommand) -> {
          if (key.equals(name) || !all.containsKey(name)) {
            line.addSubcommand(subcommand.get());
          }
        });
    return line;
  }

  private static Map<String, Supplier<Object>> subcommands(Terminal terminal) {
    Map<String, Supplier<Object>> all = new LinkedHashMap<>();
    all.put("generate", () -> new GenerateCommand(terminal));
    all.put("integrate", () -> new IntegrateCommand(terminal));
    all.put("me", () -> new MeCommand(terminal));
    all.put("init", () -> new InitCommand(terminal));
    all.put("import", () -> new ImportCommand(terminal));
    all.put("submit", () -> new SubmitCommand(terminal));
    all.put("pack", () -> new PackCommand(terminal));
    all.put("check", CheckCommand::new);
    all.put("merge", () -> new MergeCommand(terminal.out()));
    all.put("report", ReportCommand::new);
    all.put("model", () -> ModelCommand.create(terminal));
    all.put("pdf", () -> PdfCommand.create(System.getenv(), terminal.columns() > 0));
    return all;
  }

  static final class VersionLine implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"cortado " + Version.current()};
    }
  }
}
