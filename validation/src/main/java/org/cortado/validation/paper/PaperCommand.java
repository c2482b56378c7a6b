package org.cortado.validation.paper;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.cortado.validation.results.Results;
import org.cortado.validation.results.Table;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Computes rows of the paper's tables, and keeps them in paper.csv. */
@Command(name = "paper", description = "Computes cross sections of arXiv:0808.3674 again.")
public final class PaperCommand implements Callable<Integer> {
  private static final String NAME = "paper";
  private static final double LIMIT = 3;
  private static final List<String> COLUMNS =
      List.of(
          "Process",
          "Cortado (pb)",
          "Error (pb)",
          "Comix (pb)",
          "Pull on Comix",
          "AMEGIC (pb)",
          "Pull on AMEGIC",
          "Agrees",
          "Budget (s)",
          "CPU (s)");

  @Option(
      names = "--jets",
      description = "At most so many jets; one more for jets alone. Default 2.")
  int jets = 2;

  @Option(names = "--min-jets", description = "At least so many, counted alike. Default 0.")
  int minJets;

  @Option(names = "--only", description = "Only the processes that start with this text.")
  String only = "";

  @Option(names = "--precision", description = "The relative error to reach. Default 0.005.")
  double precision = 0.005;

  @Option(names = "--seconds", description = "The wall time that each row may take. Default 600.")
  long seconds = 600;

  @Option(names = "--seed", description = "Default 1.")
  long seed = 1;

  @Option(names = "--again", description = "Computes the rows that are done, too.")
  boolean again;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Mixin Results results = new Results();

  @Override
  public Integer call() throws IOException {
    List<PaperRow> chosen =
        PaperRow.all().stream()
            .filter(
                row ->
                    minJets <= row.rank() && row.rank() <= jets && row.process().startsWith(only))
            .sorted(Comparator.comparingInt(PaperRow::rank))
            .toList();
    if (chosen.isEmpty() || !(precision > 0) || seconds < 1) {
      System.err.println(
          chosen.isEmpty()
              ? "error: --jets, --min-jets and --only leave no row; widen one of them"
              : "error: --precision and --seconds must be above 0");
      return 2;
    }
    int failures = 0;
    for (PaperRow row : chosen) {
      if (again || stored(row).filter(this::isDone).isEmpty()) {
        compute(row);
      }
      if (!Table.cell(stored(row).orElseThrow(), "Agrees").equals("yes")) {
        failures++;
      }
    }
    System.out.println((chosen.size() - failures) + " of " + chosen.size() + " rows agree.");
    return failures == 0 ? 0 : 1;
  }

  private Optional<Map<String, String>> stored(PaperRow row) throws IOException {
    return results.rows(NAME).stream()
        .filter(cells -> Table.cell(cells, "Process").equals(row.process()))
        .findFirst();
  }

  /** A row that missed the precision is tried again only with more time than it had. */
  private boolean isDone(Map<String, String> cells) {
    double error = Table.number(cells, "Error (pb)") / Table.number(cells, "Cortado (pb)");
    // The error is stored with three digits.
    return error <= 1.005 * precision
        || (!Table.cell(cells, "Budget (s)").isEmpty()
            && seconds <= Table.number(cells, "Budget (s)"));
  }

  private void compute(PaperRow row) throws IOException {
    double start = Runs.cpuSeconds();
    Measurement ours =
        Runs.crossSection(
            Runs.mc4lhc(row.process(), "seed=" + seed), precision, Duration.ofSeconds(seconds));
    results.put(
        NAME,
        COLUMNS,
        1,
        List.of(
            row.process(),
            Table.digits(ours.value(), 5),
            Table.digits(ours.error(), 3),
            published(row.comix()),
            Table.fixed(PaperRow.pull(ours, row.comix()), 1),
            row.amegic().map(PaperCommand::published).orElse(""),
            row.amegic().map(amegic -> Table.fixed(PaperRow.pull(ours, amegic), 1)).orElse(""),
            row.distance(ours) <= LIMIT ? "yes" : "NO",
            ours.relativeError() > precision ? String.valueOf(seconds) : "",
            Table.fixed(Runs.cpuSeconds() - start, 1)));
    List<String> order = PaperRow.all().stream().map(PaperRow::process).toList();
    List<Map<String, String>> rows = new ArrayList<>(results.rows(NAME));
    rows.sort(Comparator.comparingInt(cells -> order.indexOf(Table.cell(cells, "Process"))));
    results.save(NAME, new Table(COLUMNS, rows));
  }

  private static String published(Measurement value) {
    return plain(value.value()) + " ± " + plain(value.error());
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
