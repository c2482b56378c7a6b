package org.cortado.generator.batch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.run.PlannedFile;
import org.cortado.generator.store.AtomicFile;

/** Lays out the folder of a new production. */
public final class Preparation {
  private Preparation() {}

  /**
   * Refuses a folder that is in use. It may be missing, be empty, or hold a production of which
   * nothing was sent or run.
   *
   * @param grid the grid that the new production starts from, which a dry run may have copied
   *     already
   */
  public static void requireFree(Path folder, Optional<Path> grid) throws IOException {
    if (Files.isRegularFile(folder.resolve(ProductionFolder.MANIFEST))) {
      ProductionFolder old = ProductionFolder.read(folder);
      boolean begun = Files.exists(folder.resolve(JobLedger.FILE));
      for (ProductionFolder.SampleFolder sample : old.samples()) {
        begun |= !isEmpty(folder.resolve(sample.name()).resolve("logs"));
      }
      for (Task task : old.tasks()) {
        Path product = old.product(task);
        begun |= Files.exists(product) && !(grid.isPresent() && isCopy(product, grid.get()));
      }
      if (begun) {
        throw new BadInputException(
            "%s holds a production; see it with --status, finish it with --resubmit, or choose another --dir"
                .formatted(folder));
      }
    } else if (!isEmpty(folder)) {
      throw new BadInputException(folder + " exists and is no empty folder; choose another --dir");
    } else if (!Files.exists(folder)
        && !Files.isWritable(folder.toAbsolutePath().resolveSibling(""))) {
      throw new BadInputException(
          "cannot make " + folder + ": its parent is missing or read-only; choose another --dir");
    }
  }

  /**
   * Writes all files that the jobs need, and sends no job.
   *
   * @param grid a grid that fits the card of the only planned file; with it no job adapts
   */
  public static void write(
      Path path,
      List<PlannedFile> files,
      Optional<Path> grid,
      ProductionSettings settings,
      InstalledProgram program,
      boolean force)
      throws IOException {
    requireFree(path, grid);
    requireNameable(path.toAbsolutePath(), settings.kind());
    List<ProductionFolder.SampleFolder> samples = new ArrayList<>();
    for (PlannedFile file : files) {
      if (file.card().events() < settings.jobs()) {
        throw new BadInputException(
            "--jobs %s is more than the %s events; lower it, or raise -n"
                .formatted(settings.jobs(), file.card().events()));
      }
      samples.add(new ProductionFolder.SampleFolder(file.name(), file.file().toAbsolutePath()));
    }
    Files.createDirectories(path);
    program.copyInto(path);
    for (int i = 0; i < files.size(); i++) {
      PlannedFile file = files.get(i);
      Path folder = path.resolve(file.name());
      Files.createDirectories(folder.resolve("events"));
      Files.createDirectories(folder.resolve("logs"));
      ModelCopy.write(file.card(), folder);
      Path commands = folder.resolve("pythia.cmnd");
      Files.deleteIfExists(commands);
      if (file.commands().isPresent()) {
        file.commands().get().writeCopy(commands);
      }
      Path script = folder.resolve(JobScript.FILE);
      Files.writeString(script, JobScript.of(samples.get(i), file.card(), settings, force));
      if (!script.toFile().setExecutable(true, false)) {
        throw new IOException("cannot make " + script + " executable");
      }
    }
    ProductionFolder production = new ProductionFolder(path.toAbsolutePath(), settings, samples);
    production.write();
    if (grid.isPresent()) {
      Path own = production.product(new Task(samples.get(0).name(), ProductionStage.JOIN, 1));
      // The copy is atomic, because half a grid would count as a finished adaptation.
      AtomicFile.create(own, out -> Files.copy(grid.get(), out));
    }
  }

  private static boolean isCopy(Path file, Path original) throws IOException {
    return Files.isRegularFile(original) && Files.mismatch(file, original) < 0;
  }

  /**
   * Refuses a path with the character sequence that the batch system interprets and cannot escape.
   */
  private static void requireNameable(Path path, ProductionSettings.BatchKind kind) {
    String sign = kind == ProductionSettings.BatchKind.SLURM ? "\\" : "$$(";
    if (path.toString().contains(sign)) {
      throw new BadInputException(
          "the batch system would misread the " + sign + " in " + path + "; choose another --dir");
    }
  }

  private static boolean isEmpty(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return !Files.exists(folder);
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.findAny().isEmpty();
    }
  }
}
