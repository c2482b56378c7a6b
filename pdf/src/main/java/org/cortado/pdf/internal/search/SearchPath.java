package org.cortado.pdf.internal.search;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.pdf.PdfException;

/** The folders that hold sets: LHAPDF's own, and one in the user's home that needs no setting. */
public final class SearchPath {
  private final Path home;
  private final List<Path> folders;

  public SearchPath(Map<String, String> environment) {
    home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    String setting =
        environment.getOrDefault("LHAPDF_DATA_PATH", environment.getOrDefault("LHAPATH", ""));
    List<Path> all = new ArrayList<>();
    for (String folder : setting.split(File.pathSeparator, -1)) {
      if (!folder.isEmpty()) {
        all.add(expand(folder));
      }
    }
    // As in LHAPDF, a closing "::" leaves the standard places out.
    if (!setting.endsWith("::")) {
      String data = environment.getOrDefault("XDG_DATA_HOME", "");
      all.add((data.isEmpty() ? home.resolve(".local/share") : expand(data)).resolve("LHAPDF"));
      LhapdfConfig.folder(environment, "--datadir").ifPresent(all::add);
      all.add(Path.of("/usr/local/share/LHAPDF"));
      all.add(Path.of("/usr/share/LHAPDF"));
    }
    folders = all.stream().distinct().toList();
  }

  public List<Path> folders() {
    return folders;
  }

  /** The first folder that can be written or made. */
  public Path firstWritable() {
    for (Path folder : folders) {
      Path existing = folder;
      while (existing != null && !Files.exists(existing)) {
        existing = existing.getParent();
      }
      if (existing != null && Files.isDirectory(existing) && Files.isWritable(existing)) {
        return folder;
      }
    }
    throw new PdfException(
        "None of the folders for PDF sets, " + folders + ", can be written. Name one with --dir.");
  }

  /** The first file with this path below one of the folders. */
  Optional<Path> find(String relative) {
    return folders.stream().map(f -> f.resolve(relative)).filter(Files::isRegularFile).findFirst();
  }

  /** Makes a path absolute, with "~/" as the home folder, since no shell reads a run card. */
  Path expand(String path) {
    return (path.startsWith("~/") ? Path.of(home + path.substring(1)) : Path.of(path))
        .toAbsolutePath();
  }
}
