package org.cortado.generator.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Encodes {@link StoredValues} as big-endian bytes: a count, then the name, kind and value of each
 * entry.
 */
final class BinaryEncoding {
  private static final int WHOLE = 'w';
  private static final int TEXT = 't';
  private static final int REALS = 'r';
  private static final int CHILDREN = 'c';

  private static final int MAX_DEPTH = 16;

  /**
   * The greatest length of one text, array or list that is read, so that a damaged length is
   * refused.
   */
  private static final int MAX_LENGTH = 1 << 24;

  /** Roughly the bytes of heap that a value needs besides its content. */
  private static final int OVERHEAD = 150;

  private final DataInputStream in;
  private final FileOrigin origin;
  private long room = Runtime.getRuntime().maxMemory() / 2;

  private BinaryEncoding(DataInputStream in, FileOrigin origin) {
    this.in = in;
    this.origin = origin;
  }

  static void write(StoredValues saved, DataOutputStream out) throws IOException {
    out.writeInt(saved.values().size());
    for (Map.Entry<String, Object> entry : saved.values().entrySet()) {
      write(entry.getKey(), out);
      if (entry.getValue() instanceof Long whole) {
        out.write(WHOLE);
        out.writeLong(whole);
      } else if (entry.getValue() instanceof String text) {
        out.write(TEXT);
        write(text, out);
      } else if (entry.getValue() instanceof double[] reals) {
        out.write(REALS);
        out.writeInt(reals.length);
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * reals.length);
        bytes.asDoubleBuffer().put(reals);
        out.write(bytes.array());
      } else {
        List<StoredValues> children = ((StoredValues.Children) entry.getValue()).list();
        out.write(CHILDREN);
        out.writeInt(children.size());
        for (StoredValues child : children) {
          write(child, out);
        }
      }
    }
  }

  private static void write(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /** Throws an IOException for bytes that {@link #write} did not make. */
  static StoredValues read(DataInputStream in, FileOrigin origin) throws IOException {
    StoredValues saved = new BinaryEncoding(in, origin).saved(0);
    if (in.read() >= 0) {
      throw new IOException("bytes after the end");
    }
    return saved;
  }

  private StoredValues saved(int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new IOException("nested too deeply");
    }
    StoredValues saved = new StoredValues(origin);
    for (int left = length(0); left > 0; left--) {
      saved.set(text(), value(depth));
    }
    return saved;
  }

  private Object value(int depth) throws IOException {
    return switch (in.readByte()) {
      case WHOLE -> in.readLong();
      case TEXT -> text();
      case REALS -> {
        ByteBuffer bytes = ByteBuffer.wrap(bytes(Double.BYTES * length(2 * Double.BYTES)));
        double[] reals = new double[bytes.capacity() / Double.BYTES];
        bytes.asDoubleBuffer().get(reals);
        yield reals;
      }
      case CHILDREN -> {
        List<StoredValues> children = new ArrayList<>();
        for (int left = length(0); left > 0; left--) {
          children.add(saved(depth + 1));
        }
        yield new StoredValues.Children(List.copyOf(children));
      }
      default -> throw new IOException("an unknown kind of value");
    };
  }

  private String text() throws IOException {
    return new String(bytes(length(3)), UTF_8);
  }

  private byte[] bytes(int count) throws IOException {
    // Unlike an array of the stated length, readNBytes takes memory only for bytes that are really
    // there.
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw new IOException("a value is cut short");
    }
    return bytes;
  }

  /**
   * Reads a length, and charges the memory for that many items against the allowed half of the
   * heap.
   */
  private int length(int bytesEach) throws IOException {
    int length = in.readInt();
    if (length < 0 || length > MAX_LENGTH) {
      throw new IOException("an impossible length");
    }
    room -= OVERHEAD + (long) bytesEach * length;
    if (room < 0) {
      throw origin.refusal(
          "needs more than half of the heap, which CORTADO_JAVA_OPTS=-Xmx8g would raise");
    }
    return length;
  }
}
