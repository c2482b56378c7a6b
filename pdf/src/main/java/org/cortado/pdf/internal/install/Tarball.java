package org.cortado.pdf.internal.install;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.cortado.pdf.PdfException;
import org.jspecify.annotations.Nullable;

/** Unpacks a tar archive, gzipped or not, that holds one folder of ordinary files. */
final class Tarball {
  /** What a set may be called: nothing hidden, and nothing that is a path on any system. */
  static final String SET_NAME = "\\w[\\w.+=,@-]*";

  private final String source;
  private final Staging staging;
  private final byte[] buffer = new byte[1 << 16];

  Tarball(String source, Staging staging) {
    this.source = source;
    this.staging = staging;
  }

  /**
   * Returns the set's folder in the staging area.
   *
   * @throws IOException only for faults in writing
   */
  Path unpack(InputStream download) throws IOException {
    InputStream bytes = reading(() -> decompressed(download));
    TarArchiveInputStream tar = new TarArchiveInputStream(bytes);
    Path folder = null;
    for (TarArchiveEntry entry = next(tar); entry != null; entry = next(tar)) {
      List<String> parts = parts(entry);
      // macOS adds a "._" file beside each real one.
      if (parts.isEmpty() || parts.get(parts.size() - 1).startsWith("._")) {
        continue;
      }
      boolean inFolder = parts.size() > 1 || entry.isDirectory();
      if (folder == null && inFolder && parts.get(0).matches(SET_NAME)) {
        folder = staging.begin(parts.get(0));
      }
      if (folder == null || !inFolder || !folder.endsWith(parts.get(0))) {
        throw refused(entry, "is outside the set's folder");
      }
      if (!entry.isDirectory()) {
        copy(tar, folder.resolveSibling(String.join("/", parts)));
      }
    }
    // The checksum of a gzip stream is at its very end.
    reading(() -> bytes.transferTo(OutputStream.nullOutputStream()));
    if (folder == null) {
      throw damaged("it holds no folder");
    }
    return folder;
  }

  private List<String> parts(TarArchiveEntry entry) {
    String name = entry.getName();
    List<String> parts =
        Stream.of(name.split("/", -1)).filter(p -> !p.isEmpty() && !p.equals(".")).toList();
    if (name.startsWith("/")
        || name.contains("\\")
        || name.contains("\0")
        || parts.contains("..")) {
      throw refused(entry, "is outside the set's folder");
    }
    if (entry.isSymbolicLink()
        || entry.isLink()
        || entry.isFIFO()
        || entry.isBlockDevice()
        || entry.isCharacterDevice()) {
      throw refused(entry, "is a link or a special file");
    }
    return parts;
  }

  private void copy(InputStream tar, Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      for (int n = reading(() -> tar.read(buffer)); n >= 0; n = reading(() -> tar.read(buffer))) {
        out.write(buffer, 0, n);
      }
    }
  }

  private static InputStream decompressed(InputStream download) throws IOException {
    InputStream in = new BufferedInputStream(download, 1 << 16);
    in.mark(2);
    boolean gzip = GzipCompressorInputStream.matches(Arrays.copyOf(in.readNBytes(2), 2), 2);
    in.reset();
    return gzip
        ? GzipCompressorInputStream.builder()
            .setInputStream(in)
            .setDecompressConcatenated(true)
            .get()
        : in;
  }

  private @Nullable TarArchiveEntry next(TarArchiveInputStream tar) {
    return reading(() -> Optional.ofNullable(tar.getNextEntry())).orElse(null);
  }

  /** Keeps faults of the source apart from those of the disk that is written. */
  private <T> T reading(Read<T> read) {
    try {
      return read.get();
    } catch (IOException e) {
      throw damaged(e.getMessage() == null ? "it is cut off" : e.getMessage());
    }
  }

  private PdfException damaged(String reason) {
    return new PdfException(
        "%s is not a complete .tar.gz of a PDF set (%s). Nothing was installed; fetch it again."
            .formatted(source, reason));
  }

  private PdfException refused(TarArchiveEntry entry, String reason) {
    return new PdfException(
        "%s: the entry '%s' %s. Nothing was installed. Use a tarball of one folder with plain files."
            .formatted(source, entry.getName().replaceAll("\\p{Cntrl}", "?"), reason));
  }

  private interface Read<T> {
    T get() throws IOException;
  }
}
