package org.cortado.generator.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.CardBuilder;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheIoException;
import org.cortado.pdf.PdfException;
import org.cortado.processes.ProcessException;
import org.cortado.processes.syntax.WordSuggestions;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns a failure into one message and an exit status. */
final class Failures {
  static final int BAD_INPUT = 2;
  static final int OTHER = 1;

  private static final int MAX_CAUSES = 10;

  private final Terminal terminal;

  Failures(Terminal terminal) {
    this.terminal = terminal;
  }

  int usage(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String problem =
        e instanceof UnmatchedArgumentException unmatched
            ? unknown(unmatched.getUnmatched().get(0), command)
            : String.valueOf(e.getMessage());
    return say(
        BAD_INPUT, problem + " (see " + command.getCommandSpec().qualifiedName() + " --help)");
  }

  private static String unknown(String word, CommandLine command) {
    if (word.startsWith("-")) {
      String option = word.replaceFirst("=.*", "");
      List<String> options =
          command.getCommandSpec().options().stream().map(o -> o.longestName()).toList();
      String key = option.replaceFirst("^-+", "").replace('-', '_');
      if (options.contains("--set") && CardBuilder.isKey(key) && !options.contains("--" + key)) {
        return "%s is a key of the run card; write --set %s=VALUE".formatted(option, key);
      }
      return "unknown option '" + option + "'; " + WordSuggestions.advice(option, options);
    }
    if (command.getParent() == null && word.matches("(?s).*(\\.ya?ml|>.*)")) {
      return "a command comes first, as in cortado generate CARD or cortado generate -p PROCESS";
    }
    if (!command.getSubcommands().isEmpty()) {
      return "unknown command '%s'; %s"
          .formatted(word, WordSuggestions.advice(word, command.getSubcommands().keySet()));
    }
    return "unexpected '" + word + "'; put quotes round a process or value that holds spaces";
  }

  int report(Throwable failure) {
    if (terminal.debug()) {
      failure.printStackTrace(terminal.err());
    }
    // Thread pools wrap what a worker threw.
    List<Throwable> causes =
        Stream.iterate(failure, e -> e != null, Throwable::getCause).limit(MAX_CAUSES).toList();
    for (Throwable cause : causes) {
      if (cause instanceof BadInputException
          || cause instanceof ProcessException
          || cause instanceof PdfException
          || cause instanceof LheException) {
        return say(BAD_INPUT, String.valueOf(cause.getMessage()));
      }
      if (cause instanceof OutOfMemoryError) {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        return say(
            OTHER,
            "out of memory with a heap of %s MB; raise it, as in CORTADO_JAVA_OPTS=-Xmx%sm, lower --threads, or ask for fewer particles or 'subprocesses'"
                .formatted(megabytes, 2 * megabytes));
      }
      if (cause instanceof LheIoException) {
        return say(OTHER, String.valueOf(cause.getMessage()));
      }
      if (cause instanceof IOException || cause instanceof UncheckedIOException) {
        return say(OTHER, "input or output failed: " + oneLine(describe(cause)));
      }
    }
    return say(
        OTHER,
        "unexpected failure: %s; run with CORTADO_DEBUG=1 for the stack trace, and report it"
            .formatted(oneLine(causes.get(causes.size() - 1).toString())));
  }

  private static String describe(Throwable e) {
    // The message of a FileSystemException may be only the file's name, so its class is shown as
    // the reason.
    return e instanceof FileSystemException || e.getMessage() == null
        ? e.getClass().getSimpleName() + " " + e.getMessage()
        : e.getMessage().replace("java.io.IOException: ", "");
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\s*\\R\\s*", " ");
  }

  private int say(int status, String message) {
    terminal.err().println("error: " + message);
    return status;
  }
}
