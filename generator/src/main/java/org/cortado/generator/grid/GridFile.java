package org.cortado.generator.grid;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.legacy.MissingEntries;
import org.cortado.generator.setup.PhysicsFingerprint;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.StoredFormat;
import org.cortado.generator.store.StoredValues;

/**
 * A grid, or one job's part of it, that fits the card.
 *
 * @param plannedEvents how many it was adapted for; 0 if for a cross section
 * @param sections one for each file of a split sample, or else one
 */
public record GridFile(
    Path path, String id, Edition edition, long plannedEvents, List<GridSection> sections) {
  /** Reads a file, and refuses it unless it is this share of a grid with so many sections. */
  public static GridFile read(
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
    MissingEntries.addToGrid(saved);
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

  /**
   * Copies a grid for a card that names the same PDF set in another way. If no name differs, the
   * copy is exact, so that a merger knows the two for one integration.
   */
  public static void copy(Path path, PhysicsFingerprint fingerprint, OutputStream out)
      throws IOException {
    StoredValues saved = StoredFormat.GRID.read(path).saved();
    if (fingerprint.hasPdfOf(saved.child("fingerprint"))) {
      Files.copy(path, out);
    } else {
      StoredFormat.GRID.write(saved.put("fingerprint", fingerprint.save()), out);
    }
  }

  /** Writes the file, unless another job has been quicker. */
  public static void write(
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
}
