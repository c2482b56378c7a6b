package org.cortado.validation.paper;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.results.Results;
import org.cortado.validation.sample.Runs;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Computes the rows of the paper's tables that are not stored yet. */
@Command(name = "paper", description = "Makes the tables and figures of arXiv:0808.3674 again.")
public final class PaperCommand implements Callable<Integer> {
  static final String NAME = "Row";
  private static final String VERDICT = "Verdict";
  private static final String BUDGET = "Budget (s)";

  private static final List<PaperPart> PARTS =
      List.of(
          new CrossSections(),
          new SubprocessTable(),
          new Gluons(),
          new HelicityTimes(),
          new Efficiencies(),
          new ErrorAgainstTime());

  private record PendingRow(PaperPart part, PaperPart.Row row) {}

  @Parameters(
      paramLabel = "PART",
      description =
          "cross-sections, subprocesses, gluons, helicities, efficiencies or convergence. Default: all.")
  List<String> parts = new ArrayList<>();

  @Option(names = "--jets", description = "Only rows with at most so many jets.")
  int jets = Integer.MAX_VALUE;

  @Option(names = "--min-jets", description = "Only rows with at least so many.")
  int minJets;

  @Option(names = "--only", description = "Only rows whose name holds this text.")
  String only = "";

  @Option(names = "--seconds", description = "The wall time that each row may take. Default 600.")
  long seconds = 600;

  @Option(names = "--total-seconds", description = "No row is begun after so long.")
  long totalSeconds = Long.MAX_VALUE;

  @Option(names = "--seed", description = "Default 1.")
  long seed = 1;

  @Option(names = "--again", description = "Computes the rows that are done, too.")
  boolean again;

  @Option(names = "--help", usageHelp = true, description = "Shows this help.")
  boolean help;

  @Mixin Results results = new Results();

  @Override
  public Integer call() throws IOException {
    List<String> names = PARTS.stream().map(PaperPart::name).toList();
    List<PendingRow> tasks = tasks();
    if (!names.containsAll(parts) || tasks.isEmpty() || seconds < 1) {
      System.err.println(
          "error: "
              + (!names.containsAll(parts)
                  ? "the parts are " + String.join(", ", names)
                  : seconds < 1
                      ? "--seconds must be above 0"
                      : "--jets, --min-jets and --only leave no row; widen one of them"));
      return 2;
    }
    long start = System.nanoTime();
    Map<String, Integer> verdicts = new TreeMap<>();
    for (PendingRow task : tasks) {
      boolean inTime = Duration.ofNanos(System.nanoTime() - start).toSeconds() < totalSeconds;
      if (inTime && (again || stored(task).filter(this::isDone).isEmpty())) {
        compute(task);
      }
      verdicts.merge(
          stored(task).map(cells -> ResultTable.cell(cells, VERDICT)).orElse("not run"),
          1,
          Integer::sum);
    }
    for (PaperPart part : tasks.stream().map(PendingRow::part).distinct().toList()) {
      part.draw(results.rows(part.name()), results.figures());
    }
    System.out.println(verdicts);
    return verdicts.containsKey(PaperPart.WRONG) ? 1 : 0;
  }

  private List<PendingRow> tasks() {
    return PARTS.stream()
        .filter(part -> parts.isEmpty() || parts.contains(part.name()))
        .flatMap(part -> part.rows().stream().map(row -> new PendingRow(part, row)))
        .filter(
            task ->
                minJets <= task.row().jets()
                    && task.row().jets() <= jets
                    && task.row().name().contains(only))
        .sorted(Comparator.comparingInt(task -> task.row().jets()))
        .toList();
  }

  private Optional<Map<String, String>> stored(PendingRow task) throws IOException {
    return results.rows(task.part().name()).stream()
        .filter(cells -> ResultTable.cell(cells, NAME).equals(task.row().name()))
        .findFirst();
  }

  /**
   * Whether a stored row needs no new run. A row that has not converged is tried again only with
   * more time than it had.
   */
  private boolean isDone(Map<String, String> cells) {
    return !ResultTable.cell(cells, VERDICT).equals(PaperPart.UNFINISHED)
        || seconds <= ResultTable.number(cells, BUDGET);
  }

  private void compute(PendingRow task) throws IOException {
    PaperPart part = task.part();
    double start = Runs.cpuSeconds();
    List<String> cells = new ArrayList<>(List.of(task.row().name()));
    cells.addAll(
        task.row().compute().apply(new PaperPart.Budget(Duration.ofSeconds(seconds), seed)));
    cells.addAll(List.of(ResultTable.fixed(Runs.cpuSeconds() - start, 0), String.valueOf(seconds)));
    List<String> columns = new ArrayList<>(List.of(NAME));
    columns.addAll(part.columns());
    columns.addAll(List.of(VERDICT, "CPU (s)", BUDGET));
    List<String> order = part.rows().stream().map(PaperPart.Row::name).toList();
    results.put(
        part.name(),
        columns,
        1,
        cells,
        Comparator.comparingInt(row -> order.indexOf(ResultTable.cell(row, NAME))));
  }
}
