package org.cortado.validation.paper;

import java.util.List;
import java.util.Map;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Runs;

/** The paper's cross sections of many gluons at a fixed energy. */
final class Gluons extends Comparison {
  Gluons() {
    super("Maltoni et al.");
  }

  @Override
  public String name() {
    return "gluons";
  }

  @Override
  public List<Row> rows() {
    return PaperRow.published("gluons.csv").stream().map(this::row).toList();
  }

  private Row row(Map<String, String> cells) {
    String process = "g g > " + ResultTable.cell(cells, "jets") + "g";
    String energy = ResultTable.cell(cells, "energy");
    PaperRow published = PaperRow.of(cells, process + " at " + energy + " GeV", "maltoni", 0);
    return row(
        published,
        published.jets() <= 10 ? 0.03 : 0.05,
        () ->
            Runs.mc4lhc(
                process,
                "pdf=none",
                "energy=" + energy,
                "alpha_s=0.12",
                "cuts=[pt(j) > 60, abs(eta(j)) < 2, 'dr(j, j) > 0.7']"));
  }
}
