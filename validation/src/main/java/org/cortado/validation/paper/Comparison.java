package org.cortado.validation.paper;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;

/**
 * A table of the paper whose rows are cross sections, each compared with one or two published
 * values.
 */
abstract class Comparison implements PaperPart {

  /** The largest distance from a published value that counts as agreement, in standard errors. */
  private static final double LIMIT = 3;

  /**
   * A run aims at this fraction of the error that its row needs. A run that stopped as soon as its
   * error was small enough would tend to stop before it met the large weights.
   */
  private static final double AIM = 0.7;

  private final String other;

  /**
   * Creates the table; {@code other} names the source of the second published value, and is empty
   * if there is none.
   */
  Comparison(String other) {
    this.other = other;
  }

  @Override
  public List<String> columns() {
    List<String> columns = List.of("Cortado (pb)", "Error (%)", "Comix (pb)", "Pull");
    return other.isEmpty()
        ? columns
        : Stream.concat(columns.stream(), Stream.of(other + " (pb)", "Pull on that")).toList();
  }

  /** The row that integrates a card. It counts as converged once it reaches this relative error. */
  Row row(PaperRow published, double precision, Supplier<RunCard> card) {
    return new Row(
        published.process(),
        published.jets(),
        budget -> {
          Measurement ours =
              Runs.crossSection(
                  Runs.with(card.get(), "seed=" + budget.seed()), AIM * precision, budget.time());
          List<String> cells = new ArrayList<>();
          cells.add(ResultTable.digits(ours.value(), 4));
          cells.add(ResultTable.digits(100 * ours.relativeError(), 2));
          cells.addAll(cells(published, ours, published.comix()));
          if (!other.isEmpty()) {
            cells.addAll(
                published
                    .other()
                    .map(value -> cells(published, ours, value))
                    .orElse(List.of("", "")));
          }
          cells.add(
              ours.relativeError() > precision
                  ? UNFINISHED
                  : published.distance(ours) <= LIMIT ? "agrees" : WRONG);
          return cells;
        });
  }

  private static List<String> cells(PaperRow row, Measurement ours, Measurement published) {
    return List.of(
        plain(published.value()) + " ± " + plain(published.error()),
        ResultTable.fixed(row.pull(ours, published), 1));
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
