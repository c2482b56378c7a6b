package org.cortado.pdf.internal.lhapdf;

import com.sun.jna.NativeLibrary;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.search.LhapdfConfig;

/** Opens libLHAPDF: from the user's setting, else by lhapdf-config, else on the loader's path. */
final class LibraryFinder {
  private static final String SETTING = "CORTADO_LHAPDF_LIBRARY";
  private static final String NAME = "LHAPDF";

  private LibraryFinder() {}

  static NativeLibrary open(Map<String, String> environment) {
    String setting = environment.getOrDefault(SETTING, "");
    if (!setting.isEmpty()) {
      return open(Path.of(setting).toAbsolutePath(), "from " + SETTING);
    }
    return LhapdfConfig.folder(environment, "--libdir")
        .filter(folder -> Files.exists(folder.resolve(System.mapLibraryName(NAME))))
        .map(folder -> open(folder, "from lhapdf-config"))
        .orElseGet(() -> load(NAME, System.mapLibraryName(NAME) + " on the loader's path"));
  }

  private static NativeLibrary open(Path place, String origin) {
    Path file = Files.isDirectory(place) ? place.resolve(System.mapLibraryName(NAME)) : place;
    String description = file + " (" + origin + ")";
    if (!Files.isRegularFile(file)) {
      throw failure(description, "there is no such file");
    }
    if (!ElfFile.isPlausible(file)) {
      throw failure(description, "it is cut off or is not a shared library");
    }
    return load(file.toString(), description);
  }

  private static NativeLibrary load(String name, String description) {
    try {
      NativeLibrary library = NativeLibrary.getInstance(name, EntryPoints.OPTIONS);
      EntryPoints.check(library);
      return library;
    } catch (LinkageError e) {
      // JNA gives a heading and then a line for each attempt; the first has the loader's reason.
      throw failure(
          description,
          String.valueOf(e.getMessage())
              .lines()
              .filter(line -> !line.endsWith(":"))
              .findFirst()
              .orElse("the loader gave no reason"));
    }
  }

  private static PdfException failure(String description, String reason) {
    return new PdfException(
        ("Cannot load the LHAPDF library %s: %s. Set %s to the path of LHAPDF 6.5's library, or use"
                + " the java back end, which needs none.")
            .formatted(description, reason, SETTING));
  }
}
