package org.cortado.pdf.internal.search;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.pdf.PdfException;
import org.cortado.pdf.internal.builtin.Cteq6l1;
import org.cortado.pdf.internal.format.SetFiles;

/** Finds sets on a search path. Of two with one name, the first on the path counts. */
public final class Catalogue {
  private final SearchPath path;

  public Catalogue(SearchPath path) {
    this.path = path;
  }

  /** A set and the member that was asked for. */
  public record Found(SetFiles files, int member) {}

  public Found find(Spec spec) {
    if (spec.isId()) {
      return byId(Integer.parseInt(spec.set()), spec.member());
    }
    if (spec.isFolder()) {
      return new Found(read(inFolder(path.expand(spec.set()))), spec.member());
    }
    Path here = path.expand(infoOf(spec.set()));
    Path info =
        path.find(infoOf(spec.set()))
            .or(() -> Optional.of(here).filter(Files::isRegularFile))
            .orElseThrow(() -> notInstalled(spec.set(), ""));
    return new Found(read(info), spec.member());
  }

  /** Every set whose metadata can be read, by name. */
  public List<SetFiles> all(Consumer<String> problems) {
    List<SetFiles> sets = new ArrayList<>();
    for (String name : names()) {
      try {
        path.find(infoOf(name)).map(this::read).ifPresent(sets::add);
      } catch (PdfException e) {
        problems.accept(String.valueOf(e.getMessage()));
      }
    }
    return sets;
  }

  private Found byId(int id, int furtherMembers) {
    // The index saves reading every set's metadata, which is slow on a full installation.
    Optional<String> indexed = new IdIndex(path).setAtOrBelow(id);
    Optional<Path> info = indexed.flatMap(name -> path.find(infoOf(name)));
    Optional<SetFiles> holder =
        info.map(this::read)
            .filter(set -> holds(set, id))
            .or(() -> all(problem -> {}).stream().filter(set -> holds(set, id)).findFirst());
    if (holder.isPresent()) {
      return new Found(holder.get(), id - holder.get().facts().lhapdfId() + furtherMembers);
    }
    if (indexed.isPresent() && info.isEmpty()) {
      throw notInstalled(indexed.get(), " (the nearest to id " + id + ")");
    }
    throw new PdfException(
        ("No PDF set has the id %s, by the .info files and pdfsets.index in %s. See 'cortado pdf"
                + " list', or get the set with 'cortado pdf install NAME'.")
            .formatted(id, path.folders()));
  }

  private static boolean holds(SetFiles set, int id) {
    int first = set.facts().lhapdfId();
    return first > 0 && id >= first && id < first + set.facts().size();
  }

  private SetFiles read(Path info) {
    return SetFiles.read(info, path.find("lhapdf.conf"), name -> new IdIndex(path).idOf(name));
  }

  /**
   * The .info file of the set in a folder. The folder may have been renamed, so a lone .info file
   * of any name is accepted.
   */
  private static Path inFolder(Path folder) {
    Path expected = folder.resolve(folder.normalize().getFileName() + ".info");
    if (Files.isRegularFile(expected)) {
      return expected;
    }
    List<String> infos = entries(folder).filter(name -> name.endsWith(".info")).toList();
    if (infos.size() == 1) {
      return folder.resolve(infos.get(0));
    }
    throw new PdfException(
        "There is no PDF set in %s: looked for %s. Give the folder that has the .info and .dat files."
            .formatted(folder, expected));
  }

  private PdfException notInstalled(String name, String note) {
    String remedy =
        name.equals(Cteq6l1.NAME)
            ? "The built-in set needs no files in Java; for LHAPDF, write them with 'cortado pdf export'."
            : "Get it with 'cortado pdf install "
                + name
                + "', or add its place to LHAPDF_DATA_PATH.";
    SortedSet<String> known = names();
    known.add(Cteq6l1.NAME);
    known.remove(name);
    return new PdfException(
        "The PDF set '%s'%s is not installed: looked for %s in %s. %s%s"
            .formatted(
                name,
                note,
                infoOf(name),
                path.folders(),
                SetNameSuggestions.nearest(name, known)
                    .map(n -> "Did you mean " + n + "? ")
                    .orElse(""),
                remedy));
  }

  private SortedSet<String> names() {
    return path.folders().stream()
        .flatMap(f -> entries(f).filter(name -> Files.isRegularFile(f.resolve(infoOf(name)))))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private static String infoOf(String name) {
    return name + File.separator + name + ".info";
  }

  private static Stream<String> entries(Path folder) {
    String[] names = folder.toFile().list();
    return names == null ? Stream.empty() : Stream.of(names);
  }
}
