package org.cortado.generator.batch;

import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;

/**
 * A production's folder: its settings, its tasks, and the file that each task leaves. The file
 * names must agree with job.sh.
 *
 * @param path the folder's absolute path
 */
record ProductionFolder(Path path, ProductionSettings settings, List<SampleFolder> samples) {
  static final String MANIFEST = "production.properties";
  private static final String FORMAT = "1";

  /** One merged file, and the name of the subfolder in which it is made. */
  record SampleFolder(String name, Path output) {}

  static ProductionFolder read(Path named) throws IOException {
    Path manifest = named.resolve(MANIFEST);
    if (!Files.isRegularFile(manifest)) {
      throw new BadInputException(
          named
              + " is not a production; name the folder that submit made, which holds "
              + MANIFEST);
    }
    Properties keys = new Properties();
    try (Reader in = Files.newBufferedReader(manifest)) {
      keys.load(in);
      if (!FORMAT.equals(keys.getProperty("format", FORMAT))) {
        throw new BadInputException(
            "%s is of another release; use %s"
                .formatted(
                    manifest, named.resolve(InstalledProgram.FOLDER).resolve("bin/cortado")));
      }
      ProductionSettings settings =
          new ProductionSettings(
              ProductionSettings.BatchKind.valueOf(keys.getProperty("batch", "")),
              Integer.parseInt(keys.getProperty("jobs")),
              Integer.parseInt(keys.getProperty("adapt-jobs")),
              Integer.parseInt(keys.getProperty("threads")),
              keys.getProperty("site-options", "").lines().toList());
      List<SampleFolder> samples = new ArrayList<>();
      for (String name : keys.getProperty("samples", "").split(" ", -1)) {
        String output = keys.getProperty("output." + name);
        if (output == null || !name.matches("\\w+")) {
          throw new IllegalArgumentException("no sample '" + name + "'");
        }
        samples.add(new SampleFolder(name, Path.of(output)));
      }
      return new ProductionFolder(named.toAbsolutePath(), settings, samples);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(manifest + " is damaged (" + e.getMessage() + "); restore it");
    }
  }

  void write() throws IOException {
    Properties keys = new Properties();
    keys.putAll(
        Map.of(
            "format", FORMAT,
            "batch", settings.kind().name(),
            "jobs", String.valueOf(settings.jobs()),
            "adapt-jobs", String.valueOf(settings.adaptJobs()),
            "threads", String.valueOf(settings.threads()),
            "site-options", String.join("\n", settings.siteOptions()),
            "samples", String.join(" ", samples.stream().map(SampleFolder::name).toList())));
    samples.forEach(s -> keys.setProperty("output." + s.name(), s.output().toString()));
    Path draft = path.resolve(MANIFEST + ".part");
    try (Writer out = Files.newBufferedWriter(draft)) {
      keys.store(out, "A production of cortado submit");
    }
    Files.move(draft, path.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
  }

  /** The tasks of one sample, a list for each stage that has any, in order. */
  List<List<Task>> stages(SampleFolder sample) {
    List<List<Task>> stages = new ArrayList<>();
    for (ProductionStage stage : ProductionStage.values()) {
      if (settings.tasks(stage) > 0) {
        stages.add(
            IntStream.rangeClosed(1, settings.tasks(stage))
                .mapToObj(number -> new Task(sample.name(), stage, number))
                .toList());
      }
    }
    return stages;
  }

  List<Task> tasks() {
    return samples.stream().flatMap(s -> stages(s).stream()).flatMap(List::stream).toList();
  }

  /** The file that exists once the task is done, and not before. */
  Path product(Task task) {
    int parts = settings.adaptJobs();
    String name =
        switch (task.stage()) {
          case ADAPT -> parts > 1 ? "grid.part-" + task.number() + "-of-" + parts : "grid";
          case JOIN -> "grid";
          case GENERATE -> "events/" + task.number() + ".lhe.gz";
          case MERGE -> "merged";
        };
    return path.resolve(task.sample()).resolve(name);
  }
}
