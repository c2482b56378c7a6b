package org.cortado.generator.cli.pdf;

import java.util.Locale;
import org.cortado.generator.BadInputException;
import org.cortado.pdf.Backend;
import org.cortado.pdf.PdfSet;
import org.cortado.pdf.PdfStore;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that name a set and its back end. */
final class SetChoice {
  @Parameters(
      arity = "0..1",
      paramLabel = "SET",
      description = "A name, name/member, id or folder (default: cteq6l1).")
  private String set = "cteq6l1";

  @Option(names = "--backend", paramLabel = "NAME", description = "auto (default), java or lhapdf.")
  private String backend = "auto";

  PdfSet open(PdfStore store) {
    for (Backend choice : Backend.values()) {
      if (choice.name().toLowerCase(Locale.ROOT).equals(backend)) {
        return store.open(set, choice);
      }
    }
    throw new BadInputException("unknown --backend '" + backend + "'; use auto, java or lhapdf");
  }
}
