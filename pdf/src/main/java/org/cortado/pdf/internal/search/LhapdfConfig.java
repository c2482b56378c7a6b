package org.cortado.pdf.internal.search;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Asks an installed LHAPDF's lhapdf-config where its files are. */
public final class LhapdfConfig {
  private LhapdfConfig() {}

  /** The folder printed for an option such as --libdir; empty if the program is absent or fails. */
  public static Optional<Path> folder(Map<String, String> environment, String option) {
    return Stream.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .map(folder -> Path.of(folder, "lhapdf-config"))
        .filter(Files::isExecutable)
        .findFirst()
        .flatMap(program -> ask(program, option));
  }

  private static Optional<Path> ask(Path program, String option) {
    try {
      Process process =
          new ProcessBuilder(program.toString(), option)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      try (InputStream out = process.getInputStream()) {
        process.getOutputStream().close();
        if (!process.waitFor(10, TimeUnit.SECONDS) || process.exitValue() != 0) {
          return Optional.empty();
        }
        String answer = new String(out.readAllBytes(), Charset.defaultCharset()).strip();
        return answer.isEmpty() ? Optional.empty() : Optional.of(Path.of(answer));
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }
}
