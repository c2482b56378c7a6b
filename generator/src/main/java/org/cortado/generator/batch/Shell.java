package org.cortado.generator.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.cortado.generator.BadInputException;

/** Runs the batch system's commands. Their arguments never pass through a shell. */
@FunctionalInterface
public interface Shell {
  /** What a command returned, with its stdout and stderr together. */
  record Reply(int status, String text) {
    /** Returns the command's output, or throws a {@link BatchException} if the command failed. */
    String orFail(String command) {
      if (status != 0) {
        throw new BatchException(command + " failed: " + text.strip());
      }
      return text;
    }
  }

  Reply run(Path folder, List<String> command) throws IOException;

  /** A shell that runs the real commands, as found on the {@code PATH}. */
  static Shell system() {
    return (folder, command) -> {
      ProcessBuilder builder =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
      // A user's filters would hide running tasks, which would then be sent twice.
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
      Process process;
      try {
        process = builder.start();
      } catch (IOException missing) {
        throw new BadInputException(
            "cannot run %s; use a machine that submits to this batch system, and see --batch and --dry-run"
                .formatted(command.get(0)));
      }
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), UTF_8);
      try {
        return new Reply(process.waitFor(), text);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException(command.get(0) + " was interrupted");
      }
    };
  }

  /** Quotes a text, if need be, so that bash reads it back as one unchanged word. */
  static String quoted(Object word) {
    String text = word.toString();
    return text.matches("[\\w@%+=:,./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  /** A command as one would type it. */
  static String line(List<String> command) {
    return command.stream().map(Shell::quoted).collect(Collectors.joining(" "));
  }
}
