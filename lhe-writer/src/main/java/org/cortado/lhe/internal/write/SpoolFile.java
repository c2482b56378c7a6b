package org.cortado.lhe.internal.write;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * A file of {@link EventCodec}'s records. POSIX unlinks it at once, so no crash leaves it behind.
 */
public final class SpoolFile implements AutoCloseable {
  private final FileChannel channel;
  private long size;

  public SpoolFile(Path path) throws IOException {
    channel =
        FileChannel.open(
            path,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  public long size() {
    return size;
  }

  public void append(byte[] records) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(records);
    while (buffer.hasRemaining()) {
      channel.write(buffer, size + buffer.position());
    }
    size += records.length;
  }

  /** As many events from a position on as fit into a number of bytes, but at least one. */
  public ByteBuffer wholeEventsFrom(long position, int bytes) throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate((int) Math.min(bytes, size - position));
    while (chunk.hasRemaining()) {
      if (channel.read(chunk, position + chunk.position()) < 0) {
        throw new EOFException("the spool is shorter than what was put into it");
      }
    }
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
