package org.cortado.generator.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.cortado.lhe.WeightGroup;

/** Scale and PDF uncertainties from a file's variation weights. NaN where it has none. */
final class Uncertainties {

  /** A group's place among an event's variations. */
  private record Span(int start, int size, String combine) {
    static final Span NONE = new Span(0, 0, "");
  }

  private final Span scales;
  private final Span members;

  Uncertainties(List<WeightGroup> groups) {
    scales =
        find(
            groups,
            group ->
                group.weights().size() > 1
                    && group.name().toLowerCase(Locale.ROOT).contains("scale"));
    members =
        find(
            groups,
            group ->
                group.weights().size() > 2
                    && Set.of("replicas", "hessian", "symmhessian").contains(group.combine()));
  }

  private static Span find(List<WeightGroup> groups, Predicate<WeightGroup> wanted) {
    int start = 0;
    for (WeightGroup group : groups) {
      if (wanted.test(group)) {
        return new Span(start, group.weights().size(), group.combine());
      }
      start += group.weights().size();
    }
    return Span.NONE;
  }

  double scaleLow(WeightTotals totals) {
    return values(scales, totals).min().orElse(Double.NaN);
  }

  double scaleHigh(WeightTotals totals) {
    return values(scales, totals).max().orElse(Double.NaN);
  }

  String scaleMethod() {
    return "envelope of " + scales.size();
  }

  /**
   * The symmetric PDF error, at the set's own confidence level, from the members' values x_k, where
   * x_0 is the central one. For replicas it is their standard deviation. For Hessian pairs its
   * square is Σ (x_(2k-1) - x_(2k))² / 4, and for a symmetric Hessian set Σ (x_k - x_0)².
   */
  double pdf(WeightTotals totals) {
    double[] x = values(members, totals).toArray();
    if (x.length == 0) {
      return Double.NaN;
    }
    int count = x.length - 1;
    if (members.combine().equals("replicas")) {
      double mean = Arrays.stream(x).skip(1).sum() / count;
      return Math.sqrt(
          Arrays.stream(x).skip(1).map(v -> (v - mean) * (v - mean)).sum() / (count - 1));
    }
    DoubleStream shifts =
        members.combine().equals("hessian")
            ? IntStream.range(0, count / 2).mapToDouble(k -> (x[2 * k + 1] - x[2 * k + 2]) / 2)
            : Arrays.stream(x).map(v -> v - x[0]);
    return Math.sqrt(shifts.map(shift -> shift * shift).sum());
  }

  String pdfMethod() {
    int count = members.size() - 1;
    return switch (members.combine()) {
      case "replicas" -> count + " replicas";
      case "hessian" -> count / 2 + " eigenvector pairs";
      default -> count + " eigenvectors";
    };
  }

  private static DoubleStream values(Span span, WeightTotals totals) {
    return IntStream.range(span.start(), span.start() + span.size()).mapToDouble(totals::variation);
  }
}
