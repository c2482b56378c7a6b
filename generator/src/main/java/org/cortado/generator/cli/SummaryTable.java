package org.cortado.generator.cli;

import static org.cortado.generator.cli.Formats.measured;
import static org.cortado.generator.cli.Formats.percent;
import static org.cortado.generator.cli.Formats.rounded;
import static org.cortado.generator.cli.Formats.row;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.run.Summary;

/** The table that closes a run. */
final class SummaryTable {
  private static final int SHOWN_SUBPROCESSES = 8;

  private SummaryTable() {}

  static String of(Summary summary) {
    double total = summary.crossSection();
    List<String> rows = new ArrayList<>();
    rows.add(
        row(
            "Cross section",
            measured(total, summary.error()) + " pb (" + percent(summary.error(), total) + ")"));
    for (Summary.Band band : summary.bands()) {
      rows.add(
          row(
              "  " + band.name(),
              "+%s -%s pb (+%s -%s)"
                  .formatted(
                      rounded(band.up()),
                      rounded(band.down()),
                      percent(band.up(), total),
                      percent(band.down(), total))));
    }
    if (summary.events() > 0) {
      addEvents(summary, rows);
    } else {
      rows.add(row("Points", summary.trials() + " passed the cuts, of " + summary.rawTrials()));
    }
    rows.add(
        row(
            "CPU time",
            Formats.time(summary.setupCpuSeconds())
                + " set-up, "
                + Formats.time(summary.generationCpuSeconds())
                + " sampling ("
                + summary.integrator()
                + ", SIMD lanes: "
                + summary.simdLanes()
                + ")"));
    addSubprocesses(summary, rows);
    summary.files().forEach(file -> rows.add(row("Wrote", file.toString())));
    return String.join("\n", rows) + "\n";
  }

  private static void addEvents(Summary summary, List<String> rows) {
    rows.add(
        row(
            "Events",
            "%s (worth %s of equal weight; overweight fraction %s)"
                .formatted(
                    summary.events(),
                    Math.round(summary.effectiveEvents()),
                    rounded(summary.overweightFraction()))));
    rows.add(
        row(
            "Efficiency",
            "%s of %s trials that passed the cuts"
                .formatted(percent(summary.efficiency(), 1), summary.trials())));
    if (summary.generationCpuSeconds() > 0) {
      double rate = summary.events() / summary.generationCpuSeconds();
      rows.add(row("Speed", rounded(rate) + " events per second and core"));
    }
  }

  private static void addSubprocesses(Summary summary, List<String> rows) {
    List<Summary.NamedCrossSection> parts =
        summary.subprocesses().stream()
            .sorted(Summary.NamedCrossSection.LARGEST_FIRST)
            .limit(SHOWN_SUBPROCESSES)
            .toList();
    int width = parts.stream().mapToInt(part -> part.name().length()).max().orElse(0);
    String label = "Subprocesses";
    for (Summary.NamedCrossSection part : parts) {
      rows.add(
          row(
              label,
              "%s%s %7s  %s pb"
                  .formatted(
                      part.name(),
                      " ".repeat(width - part.name().length()),
                      percent(part.crossSection(), summary.crossSection()),
                      measured(part.crossSection(), part.error()))));
      label = "";
    }
    int more = summary.subprocesses().size() - parts.size();
    if (more > 0) {
      rows.add(row("", "and " + more + " more, which --json lists"));
    }
  }
}
