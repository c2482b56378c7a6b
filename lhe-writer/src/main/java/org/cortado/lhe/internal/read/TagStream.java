package org.cortado.lhe.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.cortado.lhe.LheIoException;
import org.cortado.lhe.internal.text.Block;
import org.cortado.lhe.internal.text.Malformed;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZIOException;

/**
 * Moves through text from tag to tag, and buffers the text that it has passed until {@link #take}
 * is called. It skips comments and CDATA, but needs no well-formed XML, which many headers are not.
 */
final class TagStream implements AutoCloseable {
  /**
   * The longest block in characters. A file with no closing tag is thus refused within a heap of
   * 128 MB.
   */
  static final int LONGEST_BLOCK = 1 << 24;

  /** Names are cut off here. The longest that matters, "/LesHouchesEvents", has 17 characters. */
  private static final int LONGEST_NAME = 20;

  private final Path path;
  private final InputStream file;
  private @Nullable Reader reader;
  private Charset charset = UTF_8;
  private char[] buffer = new char[1 << 16];
  private int start;
  private int at;
  private int end;
  private long line = 1;

  TagStream(Path path) {
    this.path = path;
    this.file = TextSource.open(path);
  }

  Charset charset() {
    return charset;
  }

  /** Stops before the next tag and gives its name, such as "/event"; null at the file's end. */
  @Nullable String nextTag() {
    while (seek('<')) {
      if (startsWith("<!--")) {
        pass("-->");
      } else if (startsWith("<![CDATA[")) {
        pass("]]>");
      } else {
        int length = 1;
        while (length <= LONGEST_NAME && has(length + 1) && inName(buffer[at + length], length)) {
          length++;
        }
        return new String(buffer, at + 1, length - 1);
      }
    }
    return null;
  }

  private static boolean inName(char c, int position) {
    return c > ' ' && c != '>' && c != '<' && (c != '/' || position == 1);
  }

  /** Steps into the tag ahead, which may be a bare {@code <} with no end. */
  void enterTag() {
    at++;
  }

  /** Moves past the next occurrence of a text, or to the file's end. */
  void pass(String text) {
    while (seek(text.charAt(0))) {
      if (startsWith(text)) {
        at += text.length();
        return;
      }
      at++;
    }
  }

  /** Whether the buffered text up to the present position ends in a string. */
  boolean endsWith(String text) {
    return at - start >= text.length()
        && text.equals(new String(buffer, at - text.length(), text.length()));
  }

  /** Returns the text that was passed since the last call, and drops it from the buffer. */
  Block take() {
    Block block = new Block(new String(buffer, start, at - start), line);
    line = line();
    start = at;
    return block;
  }

  /** The line that has been reached. */
  long line() {
    long reached = line;
    for (int i = start; i < at; i++) {
      reached += buffer[i] == '\n' ? 1 : 0;
    }
    return reached;
  }

  private boolean seek(char wanted) {
    while (has(1)) {
      int i = at;
      while (i < end && buffer[i] != wanted) {
        i++;
      }
      at = i;
      if (i < end) {
        return true;
      }
    }
    return false;
  }

  private boolean startsWith(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!has(i + 1) || buffer[at + i] != text.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private boolean has(int count) {
    while (end - at < count) {
      if (!fill()) {
        return false;
      }
    }
    return true;
  }

  private boolean fill() {
    if (end == buffer.length) {
      makeRoom();
    }
    try {
      if (reader == null) {
        InputStream text = TextSource.unpack(file);
        charset = TextSource.charset(text);
        reader = new InputStreamReader(text, charset);
      }
      int count = reader.read(buffer, end, buffer.length - end);
      end += Math.max(count, 0);
      return count >= 0;
    } catch (EOFException e) {
      throw new Malformed(line(), "the compressed data are cut off; copy or make the file again");
    } catch (ZipException | XZIOException e) {
      throw new Malformed(
          line(),
          "the compressed data are damaged (" + e.getMessage() + "); copy or make the file again");
    } catch (IOException e) {
      throw new LheIoException("read " + path, e);
    }
  }

  private void makeRoom() {
    if (end - start >= LONGEST_BLOCK) {
      throw new Malformed(
          line,
          "what starts here has no end within 16 MB; this is no Les Houches file, or a closing tag is missing");
    }
    char[] next = end - start > buffer.length / 2 ? new char[2 * buffer.length] : buffer;
    System.arraycopy(buffer, start, next, 0, end - start);
    buffer = next;
    at -= start;
    end -= start;
    start = 0;
  }

  @Override
  public void close() {
    try {
      (reader == null ? file : reader).close();
    } catch (IOException e) {
      throw new LheIoException("close " + path, e);
    }
  }
}
