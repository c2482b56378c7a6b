package org.cortado.generator.cli.files;

import java.nio.file.Path;
import java.util.List;
import org.cortado.generator.report.PageFile;
import org.cortado.generator.report.Report;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cortado report}, which plots event files on an HTML page. */
@Command(name = "report", description = "Plot event files on one self-contained HTML page.")
public final class ReportCommand extends FileCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Event files; several are overlaid, with ratios to the first.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.html",
      description = "The page.")
  private Path output = Path.of("");

  @Option(
      names = "--force",
      description = "Overwrite the output even if it is not an earlier report.")
  private boolean force;

  @Override
  public Integer call() {
    PageFile page = PageFile.of(output, force);
    Report report = Report.of(files);
    page.write(report.html());
    summarise(
        out(),
        output + ": " + count(report.plots(), "plot") + " of " + count(report.events(), "event"));
    return CommandLine.ExitCode.OK;
  }
}
