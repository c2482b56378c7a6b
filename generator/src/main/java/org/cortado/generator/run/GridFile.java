package org.cortado.generator.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.phasespace.Edition;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.StoredFormat;
import org.cortado.generator.store.StoredValues;

/**
 * A grid, or one job's part of it, that fits the card.
 *
 * @param plannedEvents how many it was adapted for; 0 if for a cross section
 * @param sections one for each file of a split sample, or else one
 */
record GridFile(
    Path path, String id, Edition edition, long plannedEvents, List<GridSection> sections) {
  /** Reads a file, and refuses it unless it is this share of a grid with so many sections. */
  static GridFile read(
      Path path, PhysicsFingerprint fingerprint, GridPart share, int sectionCount) {
    StoredFormat.StoredFile content = StoredFormat.GRID.read(path);
    StoredValues saved = content.saved();
    fingerprint.requireSamePhysics(saved.child("fingerprint"));
    if (!saved.text("part").equals(share.toString())) {
      throw new BadInputException(
          share.count() == 1
              ? "%s is only part %s of a grid; join the parts with --adapt-only --join"
                  .formatted(path, saved.text("part"))
              : "%s holds part %s, not %s; give it its right name"
                  .formatted(path, saved.text("part"), share));
    }
    List<GridSection> sections = saved.children("sections").stream().map(GridSection::new).toList();
    saved.require(!sections.isEmpty(), "sections");
    if (sections.size() != sectionCount) {
      throw saved.refusal(
          sectionCount == 1
              ? "was made with --split, and serves only generate --split"
              : "was made without --split, and serves only runs without it");
    }
    return new GridFile(path, content.id(), Edition.load(saved), saved.count("events"), sections);
  }

  EventSample.GridStart source(int section) {
    return new EventSample.GridStart(id, sections.get(section));
  }

  /** Writes the file, unless another job has been quicker. */
  static void write(
      Path path,
      PhysicsFingerprint fingerprint,
      GridPart share,
      Edition edition,
      long events,
      List<GridSection> sections) {
    StoredValues saved =
        edition
            .saveTo(new StoredValues())
            .put("fingerprint", fingerprint.save())
            .put("part", share.toString())
            .put("events", events)
            .put("sections", sections.stream().map(GridSection::saved).toList());
    AtomicFile.create(path, out -> StoredFormat.GRID.write(saved, out));
  }

  /** The maps of the parts that are there already, which the rest must have too. */
  static Optional<Edition> editionOfParts(Path grid, int count) {
    return GridPart.all(count).stream()
        .map(share -> share.file(grid))
        .filter(file -> count > 1 && Files.exists(file))
        .findFirst()
        .map(file -> Edition.load(StoredFormat.GRID.read(file).saved()));
  }

  /** Writes a grid from its parts, which stay where they are. */
  static void join(Path path, int count, PhysicsFingerprint fingerprint, int sectionCount) {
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
        shares.stream().map(s -> read(s.file(path), fingerprint, s, sectionCount)).toList();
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
    write(path, fingerprint, GridPart.ALL, first.edition(), events, sections);
  }
}
