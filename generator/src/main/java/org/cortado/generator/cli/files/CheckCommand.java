package org.cortado.generator.cli.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.cortado.lhe.Finding;
import org.cortado.lhe.LheChecker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cortado check}, which lists the faults and warnings of event files. */
@Command(
    name = "check",
    description = "Check Les Houches files, by any program. Exits with 1 if there are faults.")
public final class CheckCommand extends FileCommand {
  private static final int FAULTS_OF_A_KIND = 50;

  @Parameters(arity = "1..*", paramLabel = "FILE", description = "Event files: plain, gzip or xz.")
  private List<Path> files = List.of();

  @Option(names = "--all", description = "List every finding, not just the first of each kind.")
  private boolean all;

  private record FindingKind(Finding.Severity severity, String rule) {
    String label() {
      return severity.name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public Integer call() {
    long faults = 0;
    for (Path file : files) {
      faults += check(file);
    }
    return faults == 0 ? CommandLine.ExitCode.OK : CommandLine.ExitCode.SOFTWARE;
  }

  private long check(Path file) {
    Map<FindingKind, Long> counts = new LinkedHashMap<>();
    LheChecker.Result result =
        LheChecker.check(
            file,
            finding -> {
              FindingKind kind = new FindingKind(finding.severity(), finding.rule());
              if (counts.merge(kind, 1L, Long::sum) <= listed(kind)) {
                String line = finding.line() > 0 ? ":" + finding.line() : "";
                String event = finding.event() > 0 ? " in event " + finding.event() : "";
                out()
                    .println(
                        printable(
                            file + line + ": " + kind.label() + event + ": " + finding.message()));
              }
            });
    counts.forEach(
        (kind, count) -> {
          if (count > listed(kind)) {
            out()
                .println(
                    file
                        + ": "
                        + count(count - listed(kind), "more " + kind.label())
                        + " of the kind '"
                        + kind.rule()
                        + "' (--all lists them)");
          }
        });
    String verdict =
        result.faults() == 0 ? "passed" : "failed with " + count(result.faults(), "fault");
    summarise(
        out(),
        file
            + ": "
            + verdict
            + "; "
            + count(result.events(), "event")
            + ", "
            + count(result.warnings(), "warning"));
    return result.faults();
  }

  /**
   * Replaces control characters, since findings quote the file and must not send them to a
   * terminal.
   */
  private static String printable(String message) {
    return message.replaceAll("\\p{Cc}", "?");
  }

  private long listed(FindingKind kind) {
    if (all) {
      return Long.MAX_VALUE;
    }
    return kind.severity() == Finding.Severity.FAULT ? FAULTS_OF_A_KIND : 1;
  }
}
