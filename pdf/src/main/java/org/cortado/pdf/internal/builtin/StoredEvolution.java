package org.cortado.pdf.internal.builtin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.cortado.pdf.internal.grid.PdfGrid;

/**
 * The evolved grid of {@link Cteq6l1} as a resource, which the build writes. The evolution gives
 * the same bits on every machine, and would cost each run a tenth of a second.
 */
public final class StoredEvolution {
  private static final String RESOURCE = "org/cortado/pdf/internal/builtin/cteq6l1.bin";

  private StoredEvolution() {}

  /** Writes the resource into the folder of compiled classes that the one argument names. */
  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[0], RESOURCE), Cteq6l1.evolve().partonBytes());
  }

  /** The stored grid; empty if the resource is missing. */
  static Optional<PdfGrid> read() {
    // A class loader would first search all of Java's own modules.
    try (InputStream in = StoredEvolution.class.getModule().getResourceAsStream(RESOURCE)) {
      if (in == null) {
        return Optional.empty();
      }
      PdfGrid grid = Cteq6l1.emptyGrid();
      grid.setPartons(in.readAllBytes());
      return Optional.of(grid);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
