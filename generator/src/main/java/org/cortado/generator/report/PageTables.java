package org.cortado.generator.report;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

/** The page's tables. All text from files is escaped here. */
final class PageTables {
  private static final int LARGEST_SUBPROCESSES = 10;
  private static final Map<Integer, String> BEAMS =
      Map.of(2212, "p", -2212, "p̄", 11, "e⁻", -11, "e⁺", 13, "μ⁻", -13, "μ⁺", 22, "γ");

  private PageTables() {}

  /** The summary table, with one column for each file. */
  static String summary(List<ReportedFile> samples) {
    StringBuilder html = new StringBuilder("<table id=\"summary\"><tr><td></td>");
    for (int i = 0; i < samples.size(); i++) {
      html.append("<th>").append(name(samples, i)).append("</th>");
    }
    html.append("</tr>\n")
        .append(
            row(
                "Cross section",
                samples,
                s ->
                    Html.measurement(s.crossSection(), s.error())
                        + " pb"
                        + (s.declaresCrossSection() ? "" : " (the mean weight)")))
        .append(row("Scale uncertainty", samples, PageTables::scaleUncertainty))
        .append(row("PDF uncertainty", samples, PageTables::pdfUncertainty))
        .append(row("Mean weight", samples, PageTables::meanWeight))
        .append(row("Events", samples, s -> Html.whole(s.total().events())))
        .append(
            row(
                "Effective events",
                samples,
                s -> Html.whole(Math.round(Math.pow(s.total().sum() / s.total().error(), 2)))))
        .append(
            row(
                "Largest weight / mean",
                samples,
                s -> Html.digits(s.weights().largestOverMean(), 3)))
        .append(
            row(
                "Negative weights",
                samples,
                s ->
                    s.weights().negativeShare() > 0
                        ? Html.percent(s.weights().negativeShare())
                        : ""))
        .append(row("Beams", samples, s -> beams(s.init())))
        .append(
            row(
                "Generator",
                samples,
                s -> (s.header().generator() + " " + s.header().version()).strip()))
        .append(row("Seed", samples, s -> seeds(s.header().seeds())));
    return html.append("</table>").toString();
  }

  /** A row, unless no file has anything to say in it. */
  private static String row(
      String title, List<ReportedFile> samples, Function<ReportedFile, String> cell) {
    List<String> cells = samples.stream().map(cell).toList();
    if (cells.stream().allMatch(String::isEmpty)) {
      return "";
    }
    return cells.stream()
        .map(text -> "<td>" + (text.isEmpty() ? "–" : Html.escape(text)) + "</td>")
        .collect(Collectors.joining("", "<tr><th>" + title + "</th>", "</tr>\n"));
  }

  private static String scaleUncertainty(ReportedFile sample) {
    Uncertainties varied = sample.uncertainties();
    double up = varied.scaleHigh(sample.total()) / sample.total().sum() - 1;
    double down = varied.scaleLow(sample.total()) / sample.total().sum() - 1;
    return Double.isNaN(up)
        ? ""
        : String.format(
            Locale.ROOT, "%+.1f%% %+.1f%% (%s)", 100 * up, 100 * down, varied.scaleMethod());
  }

  private static String pdfUncertainty(ReportedFile sample) {
    double error = sample.uncertainties().pdf(sample.total()) / sample.total().sum();
    return Double.isNaN(error)
        ? ""
        : String.format(
            Locale.ROOT, "± %.1f%% (%s)", 100 * error, sample.uncertainties().pdfMethod());
  }

  /**
   * The mean weight, but only if it differs from the declared cross section, so that a shower would
   * normalise the events differently from the plots.
   */
  private static String meanWeight(ReportedFile sample) {
    boolean differs =
        Math.abs(sample.init().strategy()) == 4
            && Math.abs(sample.meanWeight() / sample.crossSection() - 1) > 0.01;
    return differs ? Html.digits(sample.meanWeight(), 4) + " pb, not the cross section" : "";
  }

  private static String beams(LheInit init) {
    double energy = 2 * Math.sqrt(init.first().energy() * init.second().energy());
    return beam(init.first())
        + " "
        + beam(init.second())
        + ", √s = "
        + Html.digits(energy, 6)
        + " GeV";
  }

  private static String beam(LheInit.Beam beam) {
    return BEAMS.getOrDefault(beam.pdg(), Integer.toString(beam.pdg()));
  }

  private static String seeds(List<Long> seeds) {
    return seeds.stream().limit(5).map(String::valueOf).collect(Collectors.joining(", "))
        + (seeds.size() > 5 ? " and " + (seeds.size() - 5) + " more" : "");
  }

  /** The tables of subprocesses, the largest first, with the small ones folded away. */
  static String subprocesses(List<ReportedFile> samples) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < samples.size(); i++) {
      ReportedFile sample = samples.get(i);
      List<LheHeader.Subprocess> parts =
          parts(sample)
              .sorted(Comparator.comparingDouble(LheHeader.Subprocess::crossSection).reversed())
              .toList();
      if (parts.isEmpty()) {
        continue;
      }
      int shown = Math.min(parts.size(), LARGEST_SUBPROCESSES);
      html.append("<div class=\"panel\"><h3>")
          .append(name(samples, i))
          .append("</h3><table class=\"parts\">")
          .append("<tr><th>Subprocess</th><th>Cross section [pb]</th><th>Share</th></tr>")
          .append(rows(parts.subList(0, shown), sample))
          .append("</table>");
      if (shown < parts.size()) {
        html.append("<details><summary>")
            .append(parts.size() - shown)
            .append(" more</summary><table class=\"parts\">")
            .append(rows(parts.subList(shown, parts.size()), sample))
            .append("</table></details>");
      }
      html.append("</div>\n");
    }
    return html.isEmpty() ? "" : "<h2>Subprocesses</h2><div class=\"wide grid\">" + html + "</div>";
  }

  /**
   * The subprocesses in Cortado's header, or else the processes in the file's {@code <init>} block.
   */
  private static Stream<LheHeader.Subprocess> parts(ReportedFile sample) {
    if (!sample.header().subprocesses().isEmpty() || sample.init().processes().size() < 2) {
      return sample.header().subprocesses().stream();
    }
    return sample.init().processes().stream()
        .map(p -> new LheHeader.Subprocess("process " + p.id(), p.crossSection(), p.error()));
  }

  private static String rows(List<LheHeader.Subprocess> parts, ReportedFile sample) {
    StringBuilder html = new StringBuilder();
    for (LheHeader.Subprocess part : parts) {
      double share = part.crossSection() / sample.crossSection();
      html.append("<tr><td>")
          .append(Html.escape(part.name()))
          .append("</td><td>")
          .append(Html.measurement(part.crossSection(), part.error()))
          .append("</td><td><meter value=\"")
          .append(Html.digits(share, 3))
          .append("\"></meter> ")
          .append(Html.percent(share))
          .append("</td></tr>\n");
    }
    return html.toString();
  }

  static String cards(List<ReportedFile> samples) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < samples.size(); i++) {
      String card = samples.get(i).header().card();
      if (!card.isBlank()) {
        html.append("<div class=\"panel\"><h3>")
            .append(name(samples, i))
            .append("</h3><pre>")
            .append(Html.escape(card))
            .append("</pre></div>\n");
      }
    }
    return html.isEmpty() ? "" : "<h2>Run cards</h2><div class=\"wide grid\">" + html + "</div>";
  }

  private static String name(List<ReportedFile> samples, int index) {
    return "<span class=\"key\" style=\"background:var(--sample"
        + index
        + ")\"></span>"
        + Html.escape(samples.get(index).label());
  }
}
