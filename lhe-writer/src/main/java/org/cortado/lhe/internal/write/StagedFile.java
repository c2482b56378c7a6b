package org.cortado.lhe.internal.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.cortado.lhe.LheException;

/**
 * A file that gets its name only when it is whole, since Pythia takes a cut-off file for a short
 * one.
 */
public final class StagedFile implements AutoCloseable {
  private final Path target;
  private final boolean overwrite;
  private final Path temporary;
  private final FileChannel channel;
  private final Thread cleanUpOnExit = new Thread(this::discard, "lhe-clean-up");
  private volatile boolean keep;

  /**
   * Starts the file under a temporary name.
   *
   * @param locked whether a lock keeps other writers away; the name is then always the same, so
   *     that what a killed run has left is replaced
   */
  public StagedFile(Path target, boolean overwrite, boolean locked) throws IOException {
    // Overwriting goes through a symbolic link, as it does in a shell.
    this.target =
        overwrite && Files.isSymbolicLink(target) && Files.exists(target)
            ? target.toRealPath()
            : target;
    this.overwrite = overwrite;
    temporary = locked ? partName(this.target) : temporaryName(this.target, "part");
    if (locked) {
      Files.deleteIfExists(temporary);
    }
    Runtime.getRuntime().addShutdownHook(cleanUpOnExit);
    try {
      channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    } catch (IOException e) {
      Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
      throw e;
    }
  }

  /** Makes a new name beside a file, which no pattern for event files matches. */
  public static Path temporaryName(Path target, String ending) {
    String unique = Long.toHexString(new SplittableRandom(System.nanoTime()).nextLong() >>> 16);
    return target.resolveSibling(target.getFileName() + "." + unique + "." + ending);
  }

  private static Path partName(Path target) {
    return target.resolveSibling(target.getFileName() + ".part");
  }

  /** The file's unbuffered stream, which {@link #commit()} or {@link #close()} closes. */
  public OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  /** Gives the file its name. */
  public void commit() throws IOException {
    channel.force(false);
    channel.close();
    if (overwrite) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      return;
    }
    try {
      claimName();
    } catch (FileAlreadyExistsException e) {
      keep = true;
      throw new LheException(
          target
              + " appeared during the run and was left alone; the new file is whole in "
              + temporary
              + ", so rename that");
    }
  }

  private void claimName() throws IOException {
    try {
      // Unlike a move, a link tests for the name and takes it in one step.
      Files.createLink(target, temporary);
    } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
      Files.move(temporary, target);
    }
    discard();
  }

  /** Removes the file unless it was committed. */
  @Override
  public void close() {
    try {
      channel.close();
      Runtime.getRuntime().removeShutdownHook(cleanUpOnExit);
    } catch (IOException | IllegalStateException failedOrExiting) {
      // Neither failure matters to a file that is being thrown away.
    }
    discard();
  }

  private void discard() {
    try {
      if (!keep) {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      // A stray temporary file must not hide the error that led here.
    }
  }
}
