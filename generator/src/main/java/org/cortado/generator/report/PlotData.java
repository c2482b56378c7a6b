package org.cortado.generator.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plots as JSON, for the page's script. */
final class PlotData {
  private PlotData() {}

  static String json(List<Plot> plots, List<ReportedFile> samples) {
    Stream<String> distributions =
        IntStream.range(0, plots.size()).mapToObj(i -> distribution(plots.get(i), i, samples));
    return object(
        "samples",
            array(
                samples.stream()
                    .map(
                        s ->
                            object(
                                "label",
                                text(s.label()),
                                "crossSection",
                                number(s.crossSection())))),
        "plots", array(Stream.concat(distributions, Stream.of(weights(samples)))));
  }

  private static String distribution(Plot plot, int index, List<ReportedFile> samples) {
    PlottedQuantity observable = plot.observable();
    return object(
        "section",
        text(observable.section()),
        "title",
        text(observable.title()),
        "shape",
        text(observable.shape().name()),
        "edges",
        numbers(plot.axis().edges()),
        "series",
        array(samples.stream().map(sample -> series(sample, sample.histogram(index)))));
  }

  private static String series(ReportedFile sample, Histogram histogram) {
    double factor = sample.picobarnsPerWeight();
    Uncertainties varied = sample.uncertainties();
    return object(
        "value", numbers(histogram.density(WeightTotals::sum, factor)),
        "error", numbers(histogram.density(WeightTotals::error, factor)),
        "scaleLow", numbers(histogram.density(varied::scaleLow, factor)),
        "scaleHigh", numbers(histogram.density(varied::scaleHigh, factor)),
        "pdf", numbers(histogram.density(varied::pdf, factor)),
        "outside", number(histogram.outside()));
  }

  private static String weights(List<ReportedFile> samples) {
    Binning axis = WeightDistribution.axis(samples.stream().map(ReportedFile::weights).toList());
    return object(
        "section",
        text("Whole event"),
        "title",
        text("Weight spectrum"),
        "shape",
        text("WEIGHT"),
        "edges",
        numbers(axis.edges()),
        "series",
        array(samples.stream().map(sample -> weights(sample, axis))));
  }

  private static String weights(ReportedFile sample, Binning axis) {
    double[] counts = sample.weights().counts(axis);
    long events = sample.total().events();
    return object(
        "value", numbers(Arrays.stream(counts).map(n -> n / events).toArray()),
        "error",
            numbers(
                Arrays.stream(counts).map(n -> Math.sqrt(n * (1 - n / events)) / events).toArray()),
        "outside", number(1 - Arrays.stream(counts).sum() / events));
  }

  private static String object(String... keysAndValues) {
    return IntStream.range(0, keysAndValues.length / 2)
        .mapToObj(i -> text(keysAndValues[2 * i]) + ":" + keysAndValues[2 * i + 1])
        .collect(Collectors.joining(",", "{", "}"));
  }

  private static String array(Stream<String> items) {
    return items.collect(Collectors.joining(",", "[", "]"));
  }

  /** An array, or null if any of its numbers is unknown. */
  private static String numbers(double[] values) {
    return Arrays.stream(values).allMatch(Double::isFinite)
        ? array(Arrays.stream(values).mapToObj(PlotData::number))
        : "null";
  }

  private static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(7)).stripTrailingZeros().toString()
        : "null";
  }

  /** A string that cannot end the script element that it stands in. */
  private static String text(String value) {
    return value
        .chars()
        .mapToObj(
            c ->
                c < ' ' || "\"\\<>&".indexOf(c) >= 0
                    ? String.format(Locale.ROOT, "\\u%04x", c)
                    : String.valueOf((char) c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
