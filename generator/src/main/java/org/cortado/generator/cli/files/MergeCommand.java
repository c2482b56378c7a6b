package org.cortado.generator.cli.files;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.cortado.generator.BadInputException;
import org.cortado.lhe.LheMerger;
import org.cortado.lhe.LheTarget;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cortado merge}, which joins event files of one set-up. */
@Command(name = "merge", description = "Join runs of one set-up, with the right normalisation.")
public final class MergeCommand extends FileCommand {
  private final OutputStream stdout;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Event files, with different seeds.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "The merged file: .lhe, .lhe.gz, .lhe.xz, or - for stdout.")
  private Path output = Path.of("");

  @Option(names = "--force", description = "Overwrite the output if it exists.")
  private boolean force;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads that read and compress (default: all cores).")
  private int threads = Runtime.getRuntime().availableProcessors();

  public MergeCommand(OutputStream stdout) {
    this.stdout = stdout;
  }

  @Override
  public Integer call() {
    if (threads < 1) {
      throw new BadInputException("--threads is " + threads + "; give 1 or more");
    }
    boolean toStdout = output.toString().equals("-");
    LheMerger.Result merged =
        toStdout
            ? LheMerger.merge(files, stdout, threads)
            : LheMerger.merge(files, LheTarget.of(output, force), threads);
    summarise(
        toStdout ? err() : out(),
        String.format(
            Locale.ROOT,
            "%s: %s from %s, cross section %.6g +- %.2g pb",
            toStdout ? "stdout" : output,
            count(merged.events(), "event"),
            count(files.size(), "file"),
            merged.crossSection(),
            merged.error()));
    return CommandLine.ExitCode.OK;
  }
}
