package org.cortado.generator.store;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.SplittableRandom;
import org.cortado.generator.BadInputException;
import org.cortado.lhe.LheIoException;

/**
 * Writes files under a temporary name, so that they get their own name only once they are complete.
 */
public final class AtomicFile {
  /** Writes the bytes of a file. */
  public interface ByteSource {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Checks that {@link #create} could write this file, so that a bad name fails before the work and
   * not after it.
   */
  public static void requireCreatable(Path file) {
    if (Files.isSymbolicLink(file) && !Files.exists(file)) {
      throw new BadInputException(file + " is a link to nothing; mend or remove it");
    }
    try {
      Files.delete(Files.createFile(uniqueName(file)));
    } catch (IOException e) {
      throw new BadInputException(
          new LheIoException("write " + file, e).getMessage() + "; choose another folder or name");
    }
  }

  /** Writes a file unless it exists. Of several jobs that try at once, the first wins. */
  public static void create(Path file, ByteSource content) {
    Path temporary = uniqueName(file);
    try {
      write(temporary, content, true);
      try {
        // Unlike a move, a link tests for the name and takes it in one step.
        Files.createLink(file, temporary);
      } catch (FileSystemException | UnsupportedOperationException takenOrNoLinks) {
        Files.move(temporary, file);
      }
    } catch (FileAlreadyExistsException anotherJobWon) {
      return;
    } catch (IOException e) {
      throw new LheIoException("write " + file, e);
    } finally {
      delete(temporary);
    }
  }

  /**
   * Writes a file that has one writer, in place of any that is there.
   *
   * @param durable whether to wait until it would survive a crash of the machine
   */
  public static void replace(Path file, ByteSource content, boolean durable) {
    Path temporary = partName(file);
    try {
      if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && !(Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
              && Files.isWritable(file.toAbsolutePath().resolveSibling("")))) {
        // A link, a device or a pipe must stay what it is.
        try (OutputStream out = Files.newOutputStream(file)) {
          content.writeTo(out);
        }
        return;
      }
      Files.deleteIfExists(temporary);
      write(temporary, content, durable);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      delete(temporary);
      throw new LheIoException("write " + file, e);
    }
  }

  /**
   * Removes a file, and the temporary file that a killed {@link #replace} may have left beside it.
   */
  public static void remove(Path file) {
    delete(partName(file));
    delete(file);
  }

  private static void write(Path file, ByteSource content, boolean durable) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      content.writeTo(Channels.newOutputStream(channel));
      if (durable) {
        channel.force(false);
      }
    }
  }

  private static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      // A stray file must neither fail a finished run nor hide the error that led here.
    }
  }

  private static Path partName(Path file) {
    return file.resolveSibling(file.getFileName() + ".part");
  }

  private static Path uniqueName(Path file) {
    long unique = new SplittableRandom(System.nanoTime()).nextLong() >>> 16;
    return file.resolveSibling(file.getFileName() + "." + Long.toHexString(unique) + ".tmp");
  }
}
