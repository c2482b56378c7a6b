package org.cortado.processes.ufo.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.cortado.processes.ProcessException;

/**
 * Reads a model out of an archive into memory. Nothing is written, so the entries' paths can do no
 * harm, and a link can only name another file of its own folder.
 */
final class ModelArchive {
  private static final long MAX_UNPACKED = 1_000_000_000;
  private static final int MAX_HEADER = 100_000;

  private final Path archive;
  private final Map<String, Map<String, byte[]>> folders = new TreeMap<>();
  private final Map<String, String> links = new HashMap<>();
  private int entries;
  private int kept;

  private ModelArchive(Path archive) {
    this.archive = archive;
  }

  static ModelFolder open(Path archive) throws IOException {
    ModelArchive reader = new ModelArchive(archive);
    try (InputStream in = new BufferedInputStream(Files.newInputStream(archive), 1 << 16)) {
      in.mark(2);
      int magic = in.read() << 8 | in.read();
      in.reset();
      try {
        if (magic == ('P' << 8 | 'K') && !archive.toString().endsWith(".tar")) {
          reader.readZip();
        } else {
          reader.readTar(magic == 0x1f8b ? new GZIPInputStream(in, 1 << 16) : in);
        }
      } catch (ProcessException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        // The libraries report some kinds of damage by unchecked exceptions.
        throw reader.refused("is not a complete tar, tar.gz or zip archive. Fetch it again");
      }
    }
    return reader.model();
  }

  private void readZip() throws IOException {
    // The directory of a zip file is read whole.
    if (Files.size(archive) > 100_000_000) {
      throw refused("is beyond the limit of 100 MB for a zip file. Unpack it");
    }
    try (ZipFile zip = new ZipFile(archive.toFile(), ISO_8859_1)) {
      for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
        ZipEntry entry = all.nextElement();
        String path = entry.getName().replace('\\', '/');
        if (wanted(path)) {
          try (InputStream in = zip.getInputStream(entry)) {
            keep(path, in, entry.getSize());
          }
        }
      }
    }
  }

  private void readTar(InputStream unpacked) throws IOException {
    MeteredStream in = new MeteredStream(unpacked);
    TarArchiveInputStream tar = new TarArchiveInputStream(in, "ISO-8859-1");
    byte[] buffer = new byte[1 << 16];
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (entry.isSparse()) {
        throw refused("holds a sparse file. Unpack it");
      } else if (entry.getSize() > MAX_UNPACKED - in.count) {
        throw refused("is beyond the limit of 1 GB once unpacked");
      }
      in.limit = in.count + entry.getSize() + MAX_HEADER;
      if (wanted(entry.getName())) {
        if (entry.isSymbolicLink() || entry.isLink()) {
          links.put(entry.getName(), entry.getLinkName());
        } else if (entry.isFile()) {
          keep(entry.getName(), tar, entry.getSize());
        }
      }
      drain(tar, buffer);
      // The library holds long names and extended headers in memory, whatever their size.
      in.limit = in.count + MAX_HEADER;
    }
    // The checksum of a gzip stream is at its very end.
    in.limit = MAX_UNPACKED;
    drain(in, buffer);
  }

  private static void drain(InputStream in, byte[] buffer) throws IOException {
    int count = 0;
    while (count >= 0) {
      count = in.read(buffer);
    }
  }

  private boolean wanted(String path) {
    if (++entries > ModelFolder.MAX_ENTRIES) {
      throw refused("is beyond the limit of 100,000 entries");
    }
    return path.length() <= 500 && ModelFolder.isWanted(fileOf(path));
  }

  private void keep(String path, InputStream in, long statedSize) throws IOException {
    int limit = ModelFolder.MAX_BYTES - kept;
    byte[] content = statedSize > limit ? null : in.readNBytes((int) Math.max(statedSize, 0));
    if (content == null) {
      throw ModelFolder.tooLarge(archive.toString());
    } else if (content.length != statedSize || in.read() >= 0) {
      throw new IOException("An entry does not have its stated size.");
    }
    kept += content.length;
    folders.computeIfAbsent(folderOf(path), f -> new HashMap<>()).put(fileOf(path), content);
  }

  /** The model that is least deep, or among several the one that is named like the archive. */
  private ModelFolder model() {
    String name = archive.getFileName().toString().replaceFirst(ModelSearch.EXTENSION, "");
    List<String> models =
        folders.entrySet().stream()
            .filter(folder -> folder.getValue().containsKey("particles.py"))
            .map(Map.Entry::getKey)
            .toList();
    long least = models.stream().mapToLong(ModelArchive::depth).min().orElse(0);
    List<String> top = models.stream().filter(folder -> depth(folder) == least).toList();
    if (top.size() > 1) {
      top = top.stream().filter(folder -> ("/" + folder).endsWith("/" + name + "/")).toList();
    }
    if (top.size() != 1) {
      throw refused(
          models.isEmpty()
              ? "holds no UFO model: there is no particles.py in it"
              : "holds several models. Unpack it, and name one folder");
    }
    String folder = top.get(0);
    Map<String, byte[]> files = new HashMap<>(folders.getOrDefault(folder, Map.of()));
    Map<String, byte[]> plain = Map.copyOf(files);
    links.forEach(
        (path, target) -> {
          if (folderOf(path).equals(folder)) {
            byte[] content = plain.get(fileOf(target));
            if (content == null || !List.of("", "./", folder).contains(folderOf(target))) {
              throw refused("holds " + fileOf(path) + " as a link out of the model. Unpack it");
            }
            files.put(fileOf(path), content);
          }
        });
    return ModelFolder.of(name, files);
  }

  private static long depth(String folder) {
    return folder.chars().filter(c -> c == '/').count();
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }

  private static String fileOf(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  private ProcessException refused(String cause) {
    return new ProcessException(archive + " " + cause + ".");
  }

  /** Counts the unpacked bytes, and stops at a limit that moves with the entries. */
  private final class MeteredStream extends InputStream {
    private final InputStream in;
    private long count;
    private long limit = MAX_HEADER;

    MeteredStream(InputStream in) {
      this.in = in;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int read = in.read(buffer, offset, length);
      count += Math.max(read, 0);
      if (count > Math.min(limit, MAX_UNPACKED)) {
        throw refused("is beyond the limit of 1 GB once unpacked, or of 100 kB for a header");
      }
      return read;
    }
  }
}
