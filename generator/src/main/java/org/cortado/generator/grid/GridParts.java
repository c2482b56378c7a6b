package org.cortado.generator.grid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.setup.PhysicsFingerprint;
import org.cortado.generator.store.StoredFormat;

/** The files of the parts of a grid, which several jobs make independently. */
public final class GridParts {
  private GridParts() {}

  /** Returns the edition of the parts that are there already, which the rest must have too. */
  public static Optional<Edition> editionOfExisting(Path grid, int count) {
    return GridPart.all(count).stream()
        .map(share -> share.file(grid))
        .filter(file -> count > 1 && Files.exists(file))
        .findFirst()
        .map(file -> Edition.load(StoredFormat.GRID.read(file).saved()));
  }

  /** Writes a grid from its parts, which stay where they are. */
  public static void join(Path path, int count, PhysicsFingerprint fingerprint, int sectionCount) {
    List<GridPart> shares = GridPart.all(count);
    List<GridPart> missing = shares.stream().filter(s -> !Files.exists(s.file(path))).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s of the %s parts %s missing, the first being %s; make it with --adapt-only --part %s"
              .formatted(
                  missing.size(),
                  count,
                  missing.size() == 1 ? "is" : "are",
                  missing.get(0).file(path),
                  missing.get(0)));
    }
    List<GridFile> parts =
        shares.stream()
            .map(s -> GridFile.read(s.file(path), fingerprint, s, sectionCount))
            .toList();
    GridFile first = parts.get(0);
    for (GridFile part : parts) {
      if (part.edition() != first.edition()) {
        throw new BadInputException(
            "%s and %s are from releases with different phase-space maps; delete one of them, and make it again"
                .formatted(first.path(), part.path()));
      }
    }
    List<GridSection> sections =
        IntStream.range(0, sectionCount)
            .mapToObj(s -> GridSection.join(parts.stream().map(p -> p.sections().get(s)).toList()))
            .toList();
    if (sections.stream().anyMatch(section -> section.total().value() == 0)) {
      throw new BadInputException(
          "The parts of "
              + path
              + " have no cross section at all. Loosen the 'cuts', and check 'pdf' and 'scale'.");
    }
    long events = parts.stream().mapToLong(GridFile::plannedEvents).min().orElseThrow();
    GridFile.write(path, fingerprint, GridPart.ALL, first.edition(), events, sections);
  }
}
