package org.cortado.generator.shower;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import org.cortado.generator.BadInputException;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.EventFileNames;

/** The Pythia command file beside an event file: {@code z.cmnd} for {@code z.lhe.gz}. */
public final class CommandFile {
  private final Path path;
  private final byte[] content;
  private final boolean overwrite;

  private CommandFile(Path path, byte[] content, boolean overwrite) {
    this.path = path;
    this.content = content;
    this.overwrite = overwrite;
  }

  /** Checks that the file can be written later, and leaves nothing on disk. */
  public static CommandFile beside(Path events, PythiaSettings settings, boolean overwrite) {
    String name = String.valueOf(events.getFileName());
    Path path = EventFileNames.withEnding(events, ".cmnd");
    CommandFile file = new CommandFile(path, settings.commands(name).getBytes(UTF_8), overwrite);
    if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !file.isThere()) {
      if (!Files.isRegularFile(path) || !Files.isWritable(path)) {
        throw new BadInputException(
            "cannot write the Pythia command file " + path + "; remove it, or choose another -o");
      }
      if (!overwrite) {
        throw new BadInputException(
            path
                + " exists with other settings; add --force to overwrite it, or choose another -o");
      }
    }
    return file;
  }

  /** Writes the file, and returns its path. */
  public Path write() {
    if (!isThere()) {
      if (overwrite) {
        AtomicFile.replace(path, out -> out.write(content), false);
      } else {
        AtomicFile.create(path, out -> out.write(content));
      }
    }
    return path;
  }

  /** Writes the file elsewhere, for a batch job that puts it in its place. */
  public void writeCopy(Path copy) throws IOException {
    Files.write(copy, content);
  }

  /** The very same file, left by an earlier run, is no obstacle. */
  private boolean isThere() {
    try {
      return Files.isRegularFile(path)
          && Files.size(path) == content.length
          && Arrays.equals(Files.readAllBytes(path), content);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
