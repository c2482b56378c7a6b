package org.cortado.lhe.internal.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import org.cortado.lhe.LheException;
import org.cortado.lhe.internal.text.TextBuffer;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Compresses text in members that stand alone, so that threads can share a file. */
public enum Compression {
  NONE(".lhe"),
  GZIP(".lhe.gz"),
  XZ(".lhe.xz");

  /**
   * About how much text goes into one member. Much smaller members lose compression, since each
   * starts with no history; larger ones cost memory on every thread.
   */
  public static final int MEMBER_BYTES = 1 << 19;

  private final String ending;

  Compression(String ending) {
    this.ending = ending;
  }

  /** The compression that a file's name asks for. */
  public static Compression of(Path path) {
    for (Compression compression : values()) {
      if (path.toString().endsWith(compression.ending)) {
        return compression;
      }
    }
    throw new LheException(path + " has an unknown ending; use .lhe, .lhe.gz or .lhe.xz");
  }

  public byte[] compress(TextBuffer text) throws IOException {
    return switch (this) {
      case NONE -> Arrays.copyOf(text.array(), text.size());
      case GZIP -> GzipMember.of(text.array(), text.size());
      case XZ -> xz(text);
    };
  }

  /** Uses the fastest preset, since higher ones take four times as long to save a tenth. */
  private static byte[] xz(TextBuffer text) throws IOException {
    ByteArrayOutputStream member = new ByteArrayOutputStream(text.size() / 2);
    try (OutputStream out = new XZOutputStream(member, new LZMA2Options(0))) {
      out.write(text.array(), 0, text.size());
    }
    return member.toByteArray();
  }
}
