package org.cortado.lhe;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.StagedFile;

/** Where an event file will go, checked before any work is spent on it. */
public final class LheTarget {
  private final Path path;
  private final boolean overwrite;

  private LheTarget(Path path, boolean overwrite) {
    this.path = path;
    this.overwrite = overwrite;
  }

  /**
   * Checks a target and leaves nothing on disk.
   *
   * @param path ends in .lhe, .lhe.gz or .lhe.xz, which chooses the compression
   * @param overwrite whether a file of that name may be replaced
   * @throws LheException if the ending is unknown, the folder is missing or cannot be written to,
   *     or the file exists and may not be replaced
   */
  public static LheTarget of(Path path, boolean overwrite) {
    if (Files.isDirectory(path)) {
      throw new LheException(
          path + " is a folder; name a file, such as " + path.resolve("events.lhe.gz"));
    }
    Compression.of(path);
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      throw new LheException(
          path + " is not a regular file; to feed a pipe, write to standard output with -o -");
    }
    if (!overwrite && Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
      throw new LheException(path + " exists; choose another name, or overwrite it with --force");
    }
    Path folder = path.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new LheException(
          "the folder "
              + folder
              + " does not exist; create it, or choose another for "
              + path.getFileName());
    }
    // A file is really created, since permission bits show neither read-only mounts nor long names.
    try {
      Files.delete(Files.createFile(StagedFile.temporaryName(path, "part")));
    } catch (IOException e) {
      throw new LheException(
          new LheIoException("write " + path, e).getMessage() + "; choose another folder or name");
    }
    return new LheTarget(path, overwrite);
  }

  /** A name in the temporary folder, for a spool whose events go to a stream. */
  static LheTarget temporary() {
    return new LheTarget(Path.of(System.getProperty("java.io.tmpdir"), "cortado.lhe"), false);
  }

  public Path path() {
    return path;
  }

  Compression compression() {
    return Compression.of(path);
  }

  StagedFile stage(boolean locked) throws IOException {
    return new StagedFile(path, overwrite, locked);
  }
}
