package org.cortado.generator.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.grid.GridFile;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.setup.PhysicsFingerprint;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.store.AtomicFile;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/**
 * A tarball that makes the events of one card with Java alone, when it is called as CMS's jobs call
 * a generator.
 */
public final class Gridpack {
  private static final String SCRIPT = "runcmsgrid.sh";

  /** The jar and the grid are compressed already, so a higher level gains little. */
  private static final int XZ_LEVEL = 1;

  private static final int PLAIN_FILE = TarArchiveEntry.DEFAULT_FILE_MODE;
  private static final int EXECUTABLE = PLAIN_FILE | 0b001_001_001;

  private final PackedSets sets;
  private final PhysicsFingerprint fingerprint;
  private final InstalledProgram program;

  /** Refuses a card whose PDF sets are not all there, so that no time is spent on its grid. */
  public Gridpack(RunCard card, InstalledProgram program) {
    this.program = program;
    RunInputs inputs = RunInputs.open(card, Progress.SILENT);
    new Reweighting(card, inputs.set(), inputs.couplings());
    sets = new PackedSets(card);
    fingerprint = new PhysicsFingerprint(sets.card(), inputs.couplings().pdf());
  }

  /** Writes the tarball, with a grid that is known to fit the card. */
  public void write(Path grid, Path tarball) throws IOException {
    Map<String, byte[]> made = new TreeMap<>();
    try (InputStream script = Objects.requireNonNull(Gridpack.class.getResourceAsStream(SCRIPT))) {
      made.put(SCRIPT, script.readAllBytes());
    }
    made.putAll(ModelCopy.files(sets.card()));
    sets.texts().forEach((name, text) -> made.put(name, text.getBytes(UTF_8)));
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    GridFile.copy(grid, fingerprint, copy);
    made.put("grid", copy.toByteArray());
    Map<String, Path> files = new TreeMap<>(sets.files());
    program.files().forEach((name, file) -> files.put(InstalledProgram.FOLDER + "/" + name, file));
    AtomicFile.replace(
        tarball,
        out -> {
          BufferedOutputStream buffer = new BufferedOutputStream(out);
          XZOutputStream xz = new XZOutputStream(buffer, new LZMA2Options(XZ_LEVEL));
          archive(made, files, new TarArchiveOutputStream(xz, UTF_8.name()));
          xz.finish();
          buffer.flush();
        },
        true);
  }

  private static void archive(
      Map<String, byte[]> made, Map<String, Path> files, TarArchiveOutputStream tar)
      throws IOException {
    tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
    for (Map.Entry<String, byte[]> file : made.entrySet()) {
      tar.putArchiveEntry(entry(file.getKey(), file.getValue().length));
      tar.write(file.getValue());
      tar.closeArchiveEntry();
    }
    for (Map.Entry<String, Path> file : files.entrySet()) {
      tar.putArchiveEntry(entry(file.getKey(), Files.size(file.getValue())));
      Files.copy(file.getValue(), tar);
      tar.closeArchiveEntry();
    }
    tar.finish();
  }

  private static TarArchiveEntry entry(String name, long bytes) {
    TarArchiveEntry entry = new TarArchiveEntry(name);
    entry.setSize(bytes);
    entry.setMode(name.equals(SCRIPT) || name.endsWith("/bin/cortado") ? EXECUTABLE : PLAIN_FILE);
    return entry;
  }
}
