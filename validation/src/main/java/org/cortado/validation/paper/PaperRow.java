package org.cortado.validation.paper;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;

/**
 * One published cross section.
 *
 * @param other the value from a second generator. ALPGEN's is left out, since it has at most four
 *     quarks
 * @param systematic the fraction by which a right answer may differ for reasons other than
 *     statistics
 */
public record PaperRow(
    String process, int jets, Measurement comix, Optional<Measurement> other, double systematic) {
  /**
   * The relative difference that is allowed between cross sections from two implementations of
   * CTEQ6L1.
   */
  static final double PDF_ERROR = 0.003;

  /** The rows of the MC4LHC tables. */
  public static List<PaperRow> all() {
    return published("published.csv").stream()
        .map(row -> of(row, ResultTable.cell(row, "process"), "amegic", PDF_ERROR))
        .toList();
  }

  public static PaperRow of(String process) {
    return all().stream().filter(row -> row.process.equals(process)).findFirst().orElseThrow();
  }

  static PaperRow of(Map<String, String> row, String name, String other, double systematic) {
    return new PaperRow(
        name,
        (int) ResultTable.number(row, "jets"),
        column(row, "comix").orElseThrow(),
        column(row, other),
        systematic);
  }

  /** The rows of one of the files of published numbers. */
  static List<Map<String, String>> published(String file) {
    try (InputStream in = Objects.requireNonNull(PaperRow.class.getResourceAsStream(file))) {
      return ResultTable.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)).rows();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Optional<Measurement> column(Map<String, String> row, String generator) {
    return ResultTable.cell(row, generator + "_pb").isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Measurement(
                ResultTable.number(row, generator + "_pb"),
                ResultTable.number(row, generator + "_error")));
  }

  double pull(Measurement ours, Measurement published) {
    return ours.pull(published.withSystematic(systematic));
  }

  /** The distance in standard errors from the nearer of the published values. */
  public double distance(Measurement ours) {
    return Math.min(Math.abs(pull(ours, comix)), Math.abs(pull(ours, other.orElse(comix))));
  }
}
