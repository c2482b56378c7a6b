package org.cortado.lhe.internal.write;

import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32C;

/** A file of {@link EventCodec}'s records or of finished output, with a running checksum. */
public final class SpoolFile implements AutoCloseable {
  private static final int READ_BYTES = 1 << 18;

  private final FileChannel channel;
  private final CRC32C checksum = new CRC32C();
  private long size;

  private SpoolFile(Path path, StandardOpenOption... options) throws IOException {
    Set<OpenOption> all = new HashSet<>(List.of(options));
    all.addAll(
        List.of(StandardOpenOption.READ, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS));
    channel = FileChannel.open(path, all);
  }

  /**
   * Creates a temporary file. On POSIX systems it is unlinked at once, so no crash leaves it
   * behind.
   */
  public static SpoolFile temporary(Path path) throws IOException {
    return new SpoolFile(path, StandardOpenOption.CREATE_NEW, StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Opens a file that outlives the program. Its old content counts only after {@link #keep}. */
  public static SpoolFile lasting(Path path) throws IOException {
    return new SpoolFile(path, StandardOpenOption.CREATE);
  }

  /** Locks the file until it is closed; returns false if another run has locked it. */
  public boolean lock() {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException inThisProgram) {
      return false;
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks, and must work all the same.
      return true;
    }
  }

  /**
   * Keeps the first bytes and drops the rest. If they lack the checksum, it returns false and
   * leaves the file as it is.
   */
  public boolean keep(long bytes, long expectedChecksum) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate((int) Math.min(bytes, READ_BYTES));
    for (long at = 0; at < bytes; at += buffer.limit()) {
      buffer.clear().limit((int) Math.min(buffer.capacity(), bytes - at));
      if (channel.read(buffer, at) < 0) {
        return false;
      }
      checksum.update(buffer.flip());
    }
    if (checksum.getValue() != expectedChecksum) {
      return false;
    }
    channel.truncate(bytes);
    size = bytes;
    return true;
  }

  public long checksum() {
    return checksum.getValue();
  }

  /** Waits until what was appended would survive a crash of the machine. */
  public void force() throws IOException {
    channel.force(false);
  }

  public long size() {
    return size;
  }

  public void append(byte[] records) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(records);
    while (buffer.hasRemaining()) {
      channel.write(buffer, size + buffer.position());
    }
    checksum.update(records);
    size += records.length;
  }

  /** Drops the bytes from a position on. The checksum means nothing afterwards. */
  public void truncate(long position) throws IOException {
    channel.truncate(position);
    size = position;
  }

  /** Sends the bytes between two positions to a stream. */
  public void copy(long from, long to, OutputStream out) throws IOException {
    for (long at = from; at < to; at += READ_BYTES) {
      OrderedOutput.send(read(at, (int) Math.min(READ_BYTES, to - at)).array(), out);
    }
  }

  private ByteBuffer read(long position, int bytes) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(bytes);
    while (chunk.hasRemaining()) {
      if (channel.read(chunk, position + chunk.position()) < 0) {
        throw new EOFException("the spool is shorter than what was put into it");
      }
    }
    return chunk;
  }

  /**
   * Reads as many whole events from a position on as fit into a number of bytes, but at least one.
   */
  public ByteBuffer wholeEventsFrom(long position, int bytes) throws IOException {
    ByteBuffer chunk = read(position, (int) Math.min(bytes, size - position));
    int end = 0;
    while (end + Integer.BYTES <= chunk.limit() && end + chunk.getInt(end) <= chunk.limit()) {
      end += chunk.getInt(end);
    }
    return end == 0 ? wholeEventsFrom(position, chunk.getInt(0)) : chunk.position(0).limit(end);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
