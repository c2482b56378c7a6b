package org.cortado.validation.paper;

import java.util.List;
import java.util.Map;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Runs;

/**
 * The paper's cross sections of its largest processes, split by initial state and number of
 * outgoing quarks.
 */
final class SubprocessTable extends Comparison {
  private static final double PRECISION = 0.05;

  SubprocessTable() {
    super("");
  }

  @Override
  public String name() {
    return "subprocesses";
  }

  @Override
  public List<Row> rows() {
    return PaperRow.published("subprocesses.csv").stream().map(this::row).toList();
  }

  private Row row(Map<String, String> cells) {
    String process = ResultTable.cell(cells, "process");
    String initial = ResultTable.cell(cells, "initial");
    String quarks = ResultTable.cell(cells, "quarks");
    return row(
        PaperRow.of(
            cells, process + ": " + initial + " to " + quarks + "q", "", PaperRow.PDF_ERROR),
        PRECISION,
        () ->
            Runs.mc4lhc(
                process,
                "subprocesses.initial=[" + initial + "]",
                "subprocesses.quarks=[" + quarks + "]"));
  }
}
