package org.cortado.lhe.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.cortado.lhe.LheException;
import org.tukaani.xz.XZInputStream;

/** A file as text, with its compression and encoding known by its first bytes. */
public final class TextSource {
  private static final int BUFFER = 1 << 16;

  /**
   * 256 MiB is enough for all of xz's presets, and stops a damaged header from filling the heap.
   */
  private static final int XZ_MEMORY_KIB = 1 << 18;

  private TextSource() {}

  public static InputStream open(Path path) {
    if (Files.isDirectory(path)) {
      throw new LheException(path + " is a folder; name an event file");
    }
    if (!Files.exists(path)) {
      throw new LheException(path + " does not exist; name an event file");
    }
    try {
      // Unlike Files.newInputStream, FileInputStream can read a named pipe.
      return new FileInputStream(path.toFile()) {
        @Override
        public int available() {
          // GZIPInputStream only looks for another member if there seems to be more.
          return 1;
        }
      };
    } catch (IOException e) {
      throw new LheException("cannot read " + e.getMessage());
    }
  }

  /** Decompresses a file if it starts as gzip or xz does. */
  static InputStream unpack(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file, BUFFER);
    if (startsWith(in, 0x1F, 0x8B)) {
      return new BufferedInputStream(new GZIPInputStream(in, BUFFER));
    }
    if (startsWith(in, 0xFD, '7', 'z', 'X', 'Z')) {
      return new BufferedInputStream(new XZInputStream(in, XZ_MEMORY_KIB));
    }
    return in;
  }

  /**
   * Decompresses as {@link #unpack} does, but gzip with the faster {@link GzipDecoder}, which
   * refuses some sound files.
   */
  public static InputStream unpackStrictly(InputStream file) throws IOException {
    InputStream in = new BufferedInputStream(file);
    return startsWith(in, 0x1F, 0x8B) ? new GzipDecoder(in) : unpack(in);
  }

  /** Detects the encoding of the decompressed text. A byte-order mark stays in the text. */
  static Charset charset(InputStream text) throws IOException {
    if (startsWith(text, 0xFF, 0xFE) || startsWith(text, '<', 0)) {
      return StandardCharsets.UTF_16LE;
    }
    return startsWith(text, 0xFE, 0xFF) || startsWith(text, 0, '<')
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  private static boolean startsWith(InputStream in, int... bytes) throws IOException {
    in.mark(bytes.length);
    boolean same = true;
    for (int expected : bytes) {
      same &= in.read() == expected;
    }
    in.reset();
    return same;
  }
}
