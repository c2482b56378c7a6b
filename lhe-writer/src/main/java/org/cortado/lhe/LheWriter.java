package org.cortado.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.Compression;
import org.cortado.lhe.internal.write.EventFormat;
import org.cortado.lhe.internal.write.OrderedOutput;
import org.cortado.lhe.internal.write.StagedFile;
import org.cortado.lhe.internal.xml.Xml;
import org.jspecify.annotations.Nullable;

/**
 * Writes an LHE 3.0 file an event at a time, in constant memory. Not thread-safe.
 *
 * <pre>{@code
 * try (LheWriter writer = LheWriter.create(LheTarget.of(path, false), header, init)) {
 *   events.forEach(writer::write);
 *   writer.finish();
 * }
 * }</pre>
 *
 * <p>A failure of the disk or the pipe is an {@link LheIoException}. An event that would break a
 * reader (a number that is not finite, a weight of 0, an undeclared process, a wrong number of
 * variations) is an {@link IllegalArgumentException}, and nothing of it is written.
 */
public final class LheWriter implements AutoCloseable {
  /** Bytes of text per write to a stream: the capacity of a pipe on Linux. */
  private static final int STREAM_BUFFER = 1 << 16;

  private final OutputStream out;
  private final @Nullable StagedFile file;
  private final String action;
  private final Compression compression;
  private final EventFormat format;
  private final TextBuffer text = new TextBuffer(STREAM_BUFFER);
  private boolean open = true;

  private LheWriter(
      OutputStream out,
      @Nullable StagedFile file,
      String name,
      Compression compression,
      EventFormat format) {
    this.out = out;
    this.file = file;
    this.action = "write " + name;
    this.compression = compression;
    this.format = format;
    text.append(format.opening());
  }

  /** Starts a file, which has a temporary name until {@link #finish()}. */
  public static LheWriter create(LheTarget target, LheHeader header, LheInit init) {
    EventFormat format = new EventFormat(header, init);
    try {
      StagedFile file = target.stage(false);
      return new LheWriter(
          file.stream(), file, target.path().toString(), target.compression(), format);
    } catch (IOException e) {
      throw new LheIoException("write " + target.path(), e);
    }
  }

  /** Starts plain text on a stream, such as standard output. The stream is never closed. */
  public static LheWriter create(OutputStream out, LheHeader header, LheInit init) {
    LheWriter writer =
        new LheWriter(
            out,
            null,
            "events to the output stream",
            Compression.NONE,
            new EventFormat(header, init));
    writer.drain();
    return writer;
  }

  /** Starts JAXB, which is slow the first time. Call it early on a spare thread, or not at all. */
  public static void warmUp() {
    Xml.warmUp();
  }

  /** Adds an event. */
  public void write(LheEvent event) {
    requireOpen();
    format.append(event, text);
    if (text.size() >= (file == null ? STREAM_BUFFER : Compression.MEMBER_BYTES)) {
      drain();
    }
  }

  /** Adds events. A stream gets them at once, so that the reader of a pipe never waits for them. */
  public void write(List<LheEvent> events) {
    events.forEach(this::write);
    if (file == null) {
      drain();
    }
  }

  /** Writes the closing tag, and gives a file its name. */
  public void finish() {
    requireOpen();
    text.append(EventFormat.CLOSING);
    drain();
    open = false;
    if (file != null) {
      try {
        file.commit();
      } catch (IOException e) {
        throw new LheIoException(action, e);
      }
    }
  }

  /** Without {@link #finish()}, a file is discarded, and a stream is left with no closing tag. */
  @Override
  public void close() {
    open = false;
    if (file != null) {
      file.close();
    }
  }

  private void drain() {
    try {
      OrderedOutput.send(compression.compress(text), out);
      text.clear();
    } catch (IOException e) {
      open = false;
      throw new LheIoException(action, e);
    }
  }

  private void requireOpen() {
    if (!open) {
      throw new IllegalStateException("the writer is finished or closed");
    }
  }
}
