package org.cortado.generator.checkpoint;

import java.nio.file.Files;
import java.nio.file.Path;
import org.cortado.generator.legacy.Edition;
import org.cortado.generator.legacy.MissingEntries;
import org.cortado.generator.setup.PhysicsFingerprint;
import org.cortado.generator.store.AtomicFile;
import org.cortado.generator.store.StoredFormat;
import org.cortado.generator.store.StoredValues;

/**
 * Writes and reads the checkpoint of one run, and refuses that of any other.
 *
 * @param command with those options that a resumed run must have too
 */
public record CheckpointFile(Path path, String command, PhysicsFingerprint fingerprint) {
  /** Returns {@code z.lhe.gz.checkpoint} for a run that makes {@code z.lhe.gz}. */
  public static Path pathFor(Path product) {
    return product.resolveSibling(product.getFileName() + ".checkpoint");
  }

  /** The resolved card of the run that has left a checkpoint. */
  public static String cardOf(Path path) {
    return StoredFormat.CHECKPOINT.read(path).saved().child("fingerprint").text("card");
  }

  boolean exists() {
    return Files.exists(path);
  }

  Checkpoint read() {
    StoredValues saved = StoredFormat.CHECKPOINT.read(path).saved();
    if (!saved.text("command").equals(command)) {
      throw saved.refusal("is of '%s', and this is '%s'".formatted(saved.text("command"), command));
    }
    fingerprint.requireSameCard(saved.child("fingerprint"));
    Edition edition = Edition.load(saved);
    MissingEntries.addToCheckpoint(saved, fingerprint.card());
    return new Checkpoint(
        edition,
        saved.text("grid"),
        saved.real("cpuSeconds"),
        saved.children("finished"),
        saved.optional("step"));
  }

  /**
   * Replaces the file; if {@code durable}, it waits until that would survive a crash of the
   * machine.
   */
  void write(Checkpoint checkpoint, boolean durable) {
    StoredValues saved =
        checkpoint
            .edition()
            .saveTo(new StoredValues())
            .put("command", command)
            .put("fingerprint", fingerprint.save())
            .put("grid", checkpoint.gridId())
            .putReals("cpuSeconds", checkpoint.cpuSeconds())
            .put("finished", checkpoint.finished());
    checkpoint.step().ifPresent(step -> saved.put("step", step));
    AtomicFile.replace(path, out -> StoredFormat.CHECKPOINT.write(saved, out), durable);
  }

  void delete() {
    AtomicFile.remove(path);
  }
}
