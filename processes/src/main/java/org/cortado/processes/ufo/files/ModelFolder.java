package org.cortado.processes.ufo.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;

/** The files of one model, on disk or in memory. It notes which of them are read. */
public final class ModelFolder {
  static final int MAX_BYTES = 40_000_000;
  static final int MAX_ENTRIES = 100_000;

  private static final Pattern WANTED =
      Pattern.compile("(?!CT_)\\w+\\.py|(restrict|param)_[^/\\\\\\p{Cntrl}]+\\.dat");

  /** These hold code, or results that are computed here. */
  private static final Set<String> SKIPPED =
      Set.of("__init__.py", "object_library.py", "write_param_card.py", "decays.py");

  private interface FileOpener {
    byte[] read(String file, int limit) throws IOException;
  }

  private final String name;
  private final Set<String> present = new TreeSet<>();
  private final FileOpener opener;
  private final SortedMap<String, byte[]> read = new TreeMap<>();
  private int bytes;

  private ModelFolder(String name, Stream<String> files, FileOpener opener) {
    this.name = name;
    this.opener = opener;
    files.filter(ModelFolder::isWanted).forEach(present::add);
  }

  /** A model whose files are in memory. */
  public static ModelFolder of(String name, Map<String, byte[]> files) {
    return new ModelFolder(
        name,
        files.keySet().stream(),
        (file, limit) -> files.getOrDefault(file, new byte[0]).clone());
  }

  /** Opens a folder, or a tar, gzipped tar or zip archive. */
  public static ModelFolder open(Path location) {
    try {
      if (Files.isRegularFile(location)) {
        return ModelArchive.open(location);
      } else if (!Files.isDirectory(location)) {
        throw new ProcessException(location + " is no folder or archive. Check the model's path.");
      }
      try (Stream<Path> files = Files.list(location)) {
        return new ModelFolder(
            String.valueOf(location.toAbsolutePath().normalize().getFileName()),
            files.map(file -> file.getFileName().toString()),
            (file, limit) -> readFile(location.resolve(file), limit));
      }
    } catch (IOException e) {
      throw new ProcessException(location + " cannot be read (" + e + "). Check the model's path.");
    }
  }

  private static byte[] readFile(Path file, int limit) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException("it is not an ordinary file");
    } else if (Files.size(file) > limit) {
      throw tooLarge(file.toString());
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(limit + 1);
    }
  }

  static boolean isWanted(String file) {
    return WANTED.matcher(file).matches() && !SKIPPED.contains(file);
  }

  static ProcessException tooLarge(String source) {
    return new ProcessException(
        source + " takes the model beyond the limit of 40 MB of declarations and cards.");
  }

  public String name() {
    return name;
  }

  /** The names of the files that may be read. */
  public Set<String> present() {
    return Collections.unmodifiableSet(present);
  }

  /** The files that have been read. */
  public SortedMap<String, byte[]> read() {
    return Collections.unmodifiableSortedMap(read);
  }

  /** A file's text with \n for line ends, if it is present. */
  public Optional<String> text(String file) {
    if (!present.contains(file)) {
      return Optional.empty();
    }
    try {
      byte[] content = opener.read(file, MAX_BYTES - bytes);
      if (content.length > MAX_BYTES - bytes) {
        throw tooLarge(name + "/" + file);
      }
      bytes += content.length;
      read.put(file, content);
      return Optional.of(decode(content));
    } catch (IOException e) {
      throw new ProcessException(name + "/" + file + " cannot be read (" + e + ").");
    }
  }

  /** Only comments and TeX names leave ASCII, so bytes that are not UTF-8 may become anything. */
  private static String decode(byte[] content) {
    boolean wide = content.length > 1 && content[0] + content[1] == (byte) 0xff + (byte) 0xfe;
    String text = new String(content, wide && content[0] < 0 && content[1] < 0 ? UTF_16 : UTF_8);
    text = text.startsWith("\ufeff") ? text.substring(1) : text;
    return text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n');
  }
}
