package org.cortado.generator.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.pdf.Backend;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.PdfStore;

/** The files of the PDF sets that a card needs, and the card that finds them in a gridpack. */
final class PackedSets {
  private static final String FOLDER = "pdfsets/";

  private final PdfStore store = new PdfStore(System.getenv());
  private final Backend backend;
  private final Map<String, Path> files = new TreeMap<>();
  private final Map<Integer, String> index = new TreeMap<>();
  private final RunCard card;
  private int foldersOfTheirOwn;

  PackedSets(RunCard given) {
    backend = given.pdfBackend();
    CardBuilder builder = new CardBuilder().text(given.toYaml(), "the card");
    builder.option(
        "pack",
        "pdf",
        given.pdf().stream().map(spec -> add(spec, given.variations().pdf())).toList());
    builder.option(
        "pack",
        "variations.sets",
        given.variations().sets().stream().map(spec -> add(spec, false)).toList());
    if (backend == Backend.LHAPDF) {
      builder.option("pack", "pdf_backend", List.of("java"));
    }
    card = builder.build(warning -> {});
    // A set takes its defaults from the first such file.
    store.folders().stream()
        .map(folder -> folder.resolve("lhapdf.conf"))
        .filter(file -> !files.isEmpty() && Files.isRegularFile(file))
        .findFirst()
        .ifPresent(file -> files.put(FOLDER + "lhapdf.conf", file));
  }

  /** Adds a set, and returns its name in the packed card. A name or an id stays as it is. */
  private String add(String spec, boolean allMembers) {
    PdfSet set = store.open(spec, backend);
    if (set.source().equals("built in")) {
      return spec;
    }
    int selected = set.selected().member();
    // Without LHAPDF, the name cteq6l1 would mean the built-in set.
    boolean byName = spec.strip().matches("[^/.][^/]*(/\\d+)?") && backend != Backend.LHAPDF;
    String folder = FOLDER + (byName ? "" : "folder-" + ++foldersOfTheirOwn + "/") + set.name();
    Path source = Path.of(set.source());
    files.put(folder + "/" + set.name() + ".info", source.resolve(set.name() + ".info"));
    (allMembers ? IntStream.range(0, set.size()) : IntStream.of(selected))
        .mapToObj(member -> String.format(Locale.ROOT, "%s_%04d.dat", set.name(), member))
        .forEach(name -> files.put(folder + "/" + name, source.resolve(name)));
    if (set.lhapdfId() > 0) {
      index.put(set.lhapdfId(), set.name());
    }
    return byName ? spec : folder + "/" + selected;
  }

  RunCard card() {
    return card;
  }

  /** The files by their names in the gridpack. */
  Map<String, Path> files() {
    return files;
  }

  /**
   * LHAPDF's index of these sets by its name in the gridpack, since a set need not state its id.
   */
  Map<String, String> texts() {
    String lines =
        index.entrySet().stream()
            .map(set -> set.getKey() + " " + set.getValue() + " 1\n")
            .collect(Collectors.joining());
    return lines.isEmpty() ? Map.of() : Map.of(FOLDER + "pdfsets.index", lines);
  }
}
