package org.cortado.generator.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import org.cortado.generator.BadInputException;

/** Names the files that a command will write, and checks them before any work is done. */
final class Destinations {
  private static final int MAX_STEM = 80;

  private Destinations() {}

  static boolean isStdout(Path path) {
    return path.toString().equals("-");
  }

  /**
   * Whether the file ends as a run's temporary files do, so that a run might replace or delete it.
   */
  static boolean isScratch(Path path) {
    return path.toString().matches("(?s).*\\.(checkpoint|spool|part)");
  }

  static boolean same(Path a, Path b) throws IOException {
    return (Files.exists(a) && Files.exists(b))
        ? Files.isSameFile(a, b)
        : a.toAbsolutePath().normalize().equals(b.toAbsolutePath().normalize());
  }

  /**
   * Names the event file after the card if there is one, and else after the process: {@code
   * pp_ttx2j.lhe.gz}.
   */
  static Path defaultEventFile(Optional<Path> card, String process) {
    return defaultFile(card, process, ".lhe.gz");
  }

  static Path defaultFile(Optional<Path> card, String process, String ending) {
    return Path.of(stem(card, process) + ending);
  }

  /**
   * Names the checkpoint of an integration. There is no event file to name it after, so the name
   * holds a hash of the settings.
   */
  static Path integrationCheckpoint(Optional<Path> card, String process, String settings) {
    return Path.of(
        stem(card, process)
            + "."
            + HexFormat.of().toHexDigits(settings.hashCode())
            + ".checkpoint");
  }

  private static String stem(Optional<Path> card, String process) {
    String stem =
        card.filter(Files::isRegularFile)
            .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", ""))
            .orElseGet(
                () ->
                    process
                        .replaceAll("[ (){}]", "")
                        .replace('~', 'x')
                        .replaceAll("[^a-z0-9+-]+", "_"));
    return stem.substring(0, Math.min(stem.length(), MAX_STEM));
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
