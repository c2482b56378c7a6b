package org.cortado.generator.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.lhe.LheIoException;

/** Fills the page's template with the tables, the data, and the plotting library uPlot. */
final class Page {
  /** Marks a page as a report. */
  static final String SIGNATURE = "<meta name=\"generator\" content=\"cortado report\">";

  private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final Pattern PROCESS =
      Pattern.compile("(?m)^process:[ \\t]*[\"']?([^\"'\\[\\n]+)[\"']?$");

  private Page() {}

  static String render(List<ReportedFile> samples, String data) {
    Map<String, String> slots =
        Map.of(
            "signature",
            SIGNATURE,
            "title",
            Html.escape(title(samples)),
            "style",
            resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
            "summary",
            PageTables.summary(samples),
            "subprocesses",
            PageTables.subprocesses(samples),
            "cards",
            PageTables.cards(samples),
            "data",
            data,
            "library",
            "/* uPlot\n"
                + resource(UPLOT + "LICENSE")
                + "*/\n"
                + resource(UPLOT + "dist/uPlot.iife.min.js"),
            "script",
            resource("series.js") + resource("chart.js") + resource("report.js"));
    // All slots are filled in one pass, so that a slot's name in a user's text stays text.
    return SLOT.matcher(resource("report.html"))
        .replaceAll(
            slot -> Matcher.quoteReplacement(Objects.requireNonNull(slots.get(slot.group(1)))));
  }

  /**
   * The page's title: the process if all files have the same one, and else the file's name or the
   * number of files.
   */
  private static String title(List<ReportedFile> samples) {
    List<String> processes =
        samples.stream()
            .map(s -> PROCESS.matcher(s.header().card()))
            .map(m -> m.find() ? m.group(1).strip() : "")
            .distinct()
            .toList();
    if (processes.size() == 1 && !processes.get(0).isEmpty()) {
      return processes.get(0);
    }
    return samples.size() == 1
        ? samples.get(0).label()
        : "Comparison of " + samples.size() + " samples";
  }

  private static String resource(String name) {
    try (InputStream in = Page.class.getResourceAsStream(name)) {
      return new String(
          Objects.requireNonNull(in, name + " is missing from the jar").readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new LheIoException("read " + name + " from the jar", e);
    }
  }
}
