package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cortado.generator.BadInputException;

/** Names the files that a command will write, and checks them before any work is done. */
final class Destinations {
  private static final int MAX_STEM = 80;

  private Destinations() {}

  static boolean isStdout(Path path) {
    return path.toString().equals("-");
  }

  static boolean isEventFile(Path path) {
    return path.toString().matches("(?s).*\\.lhe(\\.gz|\\.xz)?");
  }

  static boolean same(Path a, Path b) throws IOException {
    return (Files.exists(a) && Files.exists(b))
        ? Files.isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }

  /** After the card if there is one, else after the process: {@code pp_ttx2j.lhe.gz}. */
  static Path defaultEventFile(Optional<Path> card, String process) {
    String stem =
        card.filter(Files::isRegularFile)
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
            .orElseGet(
                () ->
                    process
                        .replaceAll("[ (){}]", "")
                        .replace('~', 'x')
                        .replaceAll("[^a-z0-9+-]+", "_"));
    return Path.of(stem.substring(0, Math.min(stem.length(), MAX_STEM)) + ".lhe.gz");
  }

  static void requireWritable(Path file, boolean overwrite) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a directory; name a file");
    }
    boolean exists = Files.exists(file);
    if (exists && !overwrite) {
      throw new BadInputException(file + " exists; add --force to overwrite it, or use -o");
    }
    Path directory = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(directory)) {
      throw new BadInputException(
          "cannot write " + file + ": there is no directory " + directory + "; create it first");
    }
    if (!Files.isWritable(exists ? file : directory)) {
      throw new BadInputException("cannot write " + file + ": permission denied; write elsewhere");
    }
  }
}
