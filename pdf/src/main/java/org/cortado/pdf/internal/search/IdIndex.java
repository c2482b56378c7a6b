package org.cortado.pdf.internal.search;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.builtin.Cteq6l1;

/** LHAPDF's pdfsets.index, if there is one: the id of member 0 and the name of each public set. */
final class IdIndex {
  private final NavigableMap<Integer, String> names = new TreeMap<>();

  IdIndex(SearchPath path) {
    path.find("pdfsets.index").ifPresent(this::read);
  }

  /** The set that would hold this id, were it large enough. */
  Optional<String> setAtOrBelow(int id) {
    return id == Cteq6l1.ID
        ? Optional.of(Cteq6l1.NAME)
        : Optional.ofNullable(names.floorEntry(id)).map(Map.Entry::getValue);
  }

  /** The id of a set, or 0. */
  int idOf(String name) {
    return names.entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(0);
  }

  private void read(Path file) {
    try {
      for (String line : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
        String[] words = line.strip().split("\\s+", -1);
        if (words.length >= 2 && words[0].matches("\\d{1,9}")) {
          names.put(Integer.valueOf(words[0]), words[1]);
        }
      }
    } catch (IOException e) {
      throw new PdfException("Cannot read " + file + ". Make it readable, or remove it.", e);
    }
  }
}
