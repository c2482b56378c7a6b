package org.cortado.generator.cli.pdf;

import java.nio.file.Path;
import org.cortado.pdf.PdfStore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;

/** The options that say where a set is written. */
final class TargetFolder {
  @Option(
      names = "--dir",
      paramLabel = "FOLDER",
      description =
          "Where the set's folder is made (default: the first searched one that is writable).")
  @Nullable Path folder;

  @Option(names = "--force", description = "Replace a set of the same name.")
  boolean force;

  /** Prints the new set's folder, with a hint if a run would not find it by name. */
  static void report(Path set, PdfStore store, CommandLine command) {
    command.getOut().println(set);
    Path parent = set.resolve("..").normalize();
    if (store.folders().stream().map(Path::normalize).noneMatch(parent::equals)) {
      command.getErr().println("To use it by name, add " + parent + " to LHAPDF_DATA_PATH.");
    }
  }
}
