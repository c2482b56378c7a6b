package org.cortado.pdf.internal.lhapdf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.format.GridWriter;
import org.cortado.pdf.internal.format.MemberFile;
import org.cortado.pdf.internal.format.Metadata;
import org.cortado.pdf.internal.format.SetFiles;

/**
 * A temporary folder that holds all that the library gets to see.
 *
 * <p>A C++ exception would end the JVM, so each member appears here only after Java has checked it,
 * as a set of its own with a unique name, complete metadata and a link to its grid. The folder's
 * lhapdf.conf turns the banner off, which would otherwise go to standard output.
 */
final class LibraryFolder {
  private final Path folder;

  LibraryFolder() throws IOException {
    folder = temporary(Files.createTempDirectory("cortado-lhapdf"));
    Files.writeString(temporary(folder.resolve("lhapdf.conf")), "Verbosity: 0\n");
  }

  Path folder() {
    return folder;
  }

  void add(String name, MemberFile member) throws IOException {
    Files.createDirectory(temporary(folder.resolve(name)));
    Files.writeString(temporary(infoFile(name)), info(member));
    Path grid = temporary(gridFile(name));
    if (member.plain()) {
      Files.createSymbolicLink(grid, member.path().toAbsolutePath());
    } else {
      GridWriter.write(member.grid(), grid);
    }
  }

  /**
   * Checks that a member's files still exist, since each thread loads them anew, perhaps long after
   * they were checked.
   */
  void requirePresent(String name) {
    if (!Files.isReadable(infoFile(name)) || !Files.isReadable(gridFile(name))) {
      throw new PdfException(
          "The PDF files in or linked from %s were removed during the run. Restore them and run again."
              .formatted(folder.resolve(name)));
    }
  }

  private Path infoFile(String name) {
    return folder.resolve(name).resolve(name + ".info");
  }

  private Path gridFile(String name) {
    return folder.resolve(name).resolve(SetFiles.memberFileName(name, 0));
  }

  private static String info(MemberFile member) {
    Metadata keys = member.keys();
    Map<String, String> entries = new LinkedHashMap<>();
    keys.keys().forEach(key -> entries.put(key, keys.text(key)));
    entries.put("NumMembers", "1");
    entries.put("Flavors", member.pdf().flavours().toString());
    entries.put("Verbosity", "0");
    // LHAPDF 6.5 wants both reference points for its equation, although it uses only one.
    if (keys.has("AlphaS_Reference")) {
      entries.putIfAbsent("AlphaS_MZ", keys.text("AlphaS_Reference"));
    } else if (keys.has("AlphaS_MZ")) {
      entries.put("AlphaS_Reference", keys.text("AlphaS_MZ"));
      entries.put("AlphaS_MassReference", keys.text("MZ"));
    }
    StringBuilder text = new StringBuilder();
    entries.forEach(
        (key, value) -> {
          // Free text is of no use to the library, and is left out.
          if (key.matches("\\w{1,100}") && isWordOrList(value)) {
            text.append(key).append(": ").append(value).append('\n');
          }
        });
    return text.toString();
  }

  /**
   * Whether a value is a word or a list of words. Only those can be written without quotes, which
   * the library would take to be part of a list.
   */
  private static boolean isWordOrList(String value) {
    boolean list = value.startsWith("[") && value.endsWith("]");
    return (list
            ? Stream.of(value.substring(1, value.length() - 1).split(",", -1))
            : Stream.of(value))
        .allMatch(word -> word.strip().matches("-?[\\w+.][\\w+.-]*"));
  }

  private static Path temporary(Path path) {
    path.toFile().deleteOnExit();
    return path;
  }
}
