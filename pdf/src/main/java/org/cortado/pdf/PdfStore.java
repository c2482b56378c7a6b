package org.cortado.pdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.cortado.pdf.internal.builtin.Cteq6l1;
import org.cortado.pdf.internal.builtin.Export;
import org.cortado.pdf.internal.format.JavaSet;
import org.cortado.pdf.internal.install.Installer;
import org.cortado.pdf.internal.lhapdf.LibrarySet;
import org.cortado.pdf.internal.search.Catalogue;
import org.cortado.pdf.internal.search.SearchPath;
import org.cortado.pdf.internal.search.Spec;
import org.jspecify.annotations.Nullable;

/**
 * The PDF sets that an environment gives access to. Every method throws {@link PdfException} for a
 * mistake that the user can correct.
 */
public final class PdfStore {
  private final Map<String, String> environment;

  /** Follows {@code LHAPDF_DATA_PATH} and the other variables that docs/pdf.md lists. */
  public PdfStore(Map<String, String> environment) {
    this.environment = Map.copyOf(environment);
  }

  /**
   * Opens a set and reads the member that the spec names, which is {@link PdfSet#selected}.
   *
   * @param spec a name or a folder, either with an optional "/member", or an LHAPDF id. Unless the
   *     back end is LHAPDF, cteq6l1 and 10042 are the built-in set.
   */
  public PdfSet open(String spec, Backend backend) {
    Spec parsed = Spec.parse(spec);
    PdfSet set;
    if (backend != Backend.LHAPDF && parsed.isBuiltIn()) {
      set = new Cteq6l1(parsed.member());
    } else {
      Catalogue.Found found = new Catalogue(new SearchPath(environment)).find(parsed);
      set =
          backend == Backend.LHAPDF
              ? new LibrarySet(found.files(), found.member(), environment)
              : new JavaSet(found.files(), found.member());
    }
    set.selected();
    return set;
  }

  /** The folders that are searched for sets, in order. */
  public List<Path> folders() {
    return new SearchPath(environment).folders();
  }

  /**
   * The built-in set, then those in the {@link #folders} by name. No grid is read.
   *
   * @param problems is told of each set that is left out because its metadata cannot be read
   */
  public List<PdfSet> list(Consumer<String> problems) {
    List<PdfSet> sets = new ArrayList<>(List.of(new Cteq6l1(0)));
    new Catalogue(new SearchPath(environment))
        .all(problems)
        .forEach(files -> sets.add(new JavaSet(files, 0)));
    return List.copyOf(sets);
  }

  /**
   * Unpacks a set, checks every member, and only then puts it in place.
   *
   * @param source a name to download, the URL of a tarball, or a tarball's path
   * @param folder where the set's folder is made; null for the first writable of {@link #folders}
   * @param replace whether a set of that name may be replaced
   * @return the set's folder
   */
  public Path install(String source, @Nullable Path folder, boolean replace, Progress progress) {
    return Installer.install(source, environment, orDefault(folder), replace, progress::update);
  }

  /** Writes the built-in set in LHAPDF's format, with the arguments of {@link #install}. */
  public Path exportBuiltIn(@Nullable Path folder, boolean replace) {
    return Export.write(orDefault(folder), replace);
  }

  private Path orDefault(@Nullable Path folder) {
    return folder == null ? new SearchPath(environment).firstWritable() : folder;
  }

  /** Follows a download. */
  @FunctionalInterface
  public interface Progress {
    /** Tells how many bytes have been read, out of a total that is -1 if unknown. */
    void update(long bytes, long total);
  }
}
