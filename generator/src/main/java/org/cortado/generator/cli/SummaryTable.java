package org.cortado.generator.cli;

import static org.cortado.generator.cli.Formats.measured;
import static org.cortado.generator.cli.Formats.percent;
import static org.cortado.generator.cli.Formats.rounded;
import static org.cortado.generator.cli.Formats.row;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.Summary;
import org.cortado.generator.summary.UncertaintyBand;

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
            measured(total, summary.error())
                + " pb ("
                + percent(summary.error(), Math.abs(total))
                + ")"));
    for (UncertaintyBand band : summary.crossSections().bands()) {
      rows.add(
          row(
              "  " + band.name(),
              "+%s -%s pb (+%s -%s)"
                  .formatted(
                      rounded(band.up()),
                      rounded(band.down()),
                      percent(band.up(), Math.abs(total)),
                      percent(band.down(), Math.abs(total)))));
    }
    if (summary.counts().events() > 0) {
      addEvents(summary, rows);
    } else {
      rows.add(
          row(
              "Points",
              summary.counts().trials() + " passed the cuts, of " + summary.counts().rawTrials()));
    }
    rows.add(
        row(
            "CPU time",
            Formats.time(summary.cpu().setupSeconds())
                + " set-up, "
                + Formats.time(summary.cpu().generationSeconds())
                + " sampling ("
                + summary.method().integrator()
                + ", SIMD lanes: "
                + summary.method().simdLanes()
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
                    summary.counts().events(),
                    Math.round(summary.counts().effectiveEvents()),
                    rounded(summary.counts().overweightFraction()))));
    rows.add(
        row(
            "Efficiency",
            "%s of %s trials that passed the cuts"
                .formatted(percent(summary.counts().efficiency(), 1), summary.counts().trials())));
    if (summary.cpu().generationSeconds() > 0) {
      double rate = summary.counts().events() / summary.cpu().generationSeconds();
      rows.add(row("Speed", rounded(rate) + " events per second and core"));
    }
  }

  private static void addSubprocesses(Summary summary, List<String> rows) {
    List<NamedCrossSection> parts =
        summary.crossSections().subprocesses().stream()
            .sorted(NamedCrossSection.LARGEST_FIRST)
            .limit(SHOWN_SUBPROCESSES)
            .toList();
    int width = parts.stream().mapToInt(part -> part.name().length()).max().orElse(0);
    String label = "Subprocesses";
    for (NamedCrossSection part : parts) {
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
    int more = summary.crossSections().subprocesses().size() - parts.size();
    if (more > 0) {
      rows.add(row("", "and " + more + " more, which --json lists"));
    }
  }
}
