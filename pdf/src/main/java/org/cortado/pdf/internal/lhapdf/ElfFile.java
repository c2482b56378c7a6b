package org.cortado.pdf.internal.lhapdf;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

/** Detects a truncated library, which would crash the process when Linux loads it. */
final class ElfFile {
  private static final int HEADER_BYTES = 64;
  private static final int MAGIC = 0x7f454c46;
  private static final int SECTION_TABLE_OFFSET = 0x28;

  private ElfFile() {}

  static boolean isPlausible(Path file) {
    if (!Platform.isLinux() || !Platform.is64Bit()) {
      return true;
    }
    try (InputStream in = Files.newInputStream(file)) {
      ByteBuffer header = ByteBuffer.wrap(in.readNBytes(HEADER_BYTES));
      // The table of sections comes last in the file.
      return header.limit() == HEADER_BYTES
          && header.getInt(0) == MAGIC
          && header.order(ByteOrder.nativeOrder()).getLong(SECTION_TABLE_OFFSET) < Files.size(file);
    } catch (IOException e) {
      return false;
    }
  }
}
