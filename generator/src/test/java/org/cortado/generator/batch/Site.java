package org.cortado.generator.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.PlannedFile;

/** A production under an awkward name, a mock batch system, and a mock Cortado for its jobs. */
final class Site implements Shell {
  static final String AWKWARD = "it's \"a\" $HOME `id` $(x) 100%a";

  final Path folder;
  final Path output;

  /** The commands that changed the queue. */
  final List<String> calls = new ArrayList<>();

  Reply queue = new Reply(0, "");
  Optional<Path> grid = Optional.empty();
  int accepts = Integer.MAX_VALUE;

  private final InstalledProgram program;
  private int lastJob = 100;

  Site(Path directory) throws IOException {
    Path base = Files.createDirectory(directory.resolve(AWKWARD));
    folder = base.resolve("production");
    output = base.resolve(AWKWARD + ".lhe.gz");
    Path lib = Files.createDirectories(directory.resolve("home/lib"));
    for (String name : List.of("launch.sh", "jvm.options", "cortado.jar")) {
      Files.createFile(lib.resolve(name));
    }
    Path bin = Files.createDirectory(lib.resolveSibling("bin"));
    Files.writeString(bin.resolve("cortado"), "printf '%s\\n' \"$@\"\n");
    program = new InstalledProgram(directory.resolve("home"), lib.resolve("cortado.jar"));
  }

  void prepare(String card, boolean split, ProductionSettings settings) throws IOException {
    List<PlannedFile> files =
        PlannedFile.of(RunCard.parse(card), output, split, false, Progress.SILENT);
    Preparation.write(folder, files, grid, settings, program, false);
  }

  /** Sends what is missing, and returns the commands for it. */
  List<String> send(String... siteOptions) throws IOException {
    calls.clear();
    Production.send(folder, List.of(siteOptions), false, this);
    return calls;
  }

  /** The status with single spaces. */
  String status() throws IOException {
    return Production.status(folder, this).text().replaceAll(" +", " ");
  }

  void finish(String... files) throws IOException {
    for (String file : files) {
      Files.createFile(folder.resolve("all").resolve(file));
    }
  }

  /** Runs the job script, and returns the arguments that it gave to Cortado, or its error. */
  List<String> job(String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(folder.resolve("all/job.sh").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("SLURM_ARRAY_TASK_ID", "2");
    byte[] out = builder.redirectErrorStream(true).start().getInputStream().readAllBytes();
    return new String(out, UTF_8).lines().toList();
  }

  @Override
  public Reply run(Path where, List<String> command) {
    String name = command.get(0);
    if (name.equals("squeue") || name.equals("condor_q")) {
      return queue;
    }
    if (accepts-- <= 0) {
      return new Reply(1, "too many jobs");
    }
    calls.add(String.join(" ", command));
    return switch (name) {
      case "sbatch" -> new Reply(0, "sbatch: a site's warning\n" + ++lastJob + "\n");
      case "scancel" -> new Reply(0, "");
      default -> new Reply(0, "1 job(s) submitted to cluster " + ++lastJob + ".\n");
    };
  }
}
