package org.cortado.validation.paper;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cortado.validation.results.Table;
import org.cortado.validation.sample.Measurement;

/** One published cross section. ALPGEN's is left out, since it has at most four quarks. */
public record PaperRow(String process, int jets, Measurement comix, Optional<Measurement> amegic) {
  /** How far two implementations of CTEQ6L1 may differ. */
  private static final double PDF_ERROR = 0.003;

  public static List<PaperRow> all() {
    try (InputStream in =
        Objects.requireNonNull(PaperRow.class.getResourceAsStream("published.csv"))) {
      return Table.parse(new String(in.readAllBytes(), UTF_8)).rows().stream()
          .map(
              row ->
                  new PaperRow(
                      Table.cell(row, "process"),
                      (int) Table.number(row, "jets"),
                      column(row, "comix").orElseThrow(),
                      column(row, "amegic")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static PaperRow of(String process) {
    return all().stream().filter(row -> row.process.equals(process)).findFirst().orElseThrow();
  }

  private static Optional<Measurement> column(Map<String, String> row, String generator) {
    return Table.cell(row, generator + "_pb").isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Measurement(
                Table.number(row, generator + "_pb"), Table.number(row, generator + "_error")));
  }

  /** Jets alone start at two, so they count as one fewer when rows are chosen. */
  int rank() {
    return process.equals("p p > " + jets + "j") ? jets - 1 : jets;
  }

  static double pull(Measurement ours, Measurement published) {
    return ours.pull(published.withSystematic(PDF_ERROR));
  }

  /** The distance in standard errors from the nearer of Comix and AMEGIC. */
  public double distance(Measurement ours) {
    return Math.min(Math.abs(pull(ours, comix)), Math.abs(pull(ours, amegic.orElse(comix))));
  }
}
