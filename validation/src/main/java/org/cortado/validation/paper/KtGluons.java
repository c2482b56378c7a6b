package org.cortado.validation.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.sample.Runs;

/**
 * The paper's cross sections of many gluons at the LHC with the kT cut. The paper gives no PDF,
 * scale or radius for them, so the rows try several.
 */
final class KtGluons extends Comparison {
  private static final double PRECISION = 0.1;

  KtGluons() {
    super("");
  }

  /** The MC4LHC set-up with the cut on kT in place of the others. */
  static RunCard card(int gluons, String radius, String... settings) {
    return Runs.with(
        Runs.mc4lhc("g g > " + gluons + "g", "cuts=['kt(j, d = " + radius + ") > 20']"), settings);
  }

  @Override
  public String name() {
    return "kt-gluons";
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Map<String, String> cells : PaperRow.published("kt-gluons.csv")) {
      int gluons = (int) ResultTable.number(cells, "jets");
      for (String radius : List.of("0.4", "0.7", "1")) {
        rows.add(row(published(cells, "D = " + radius), PRECISION, () -> card(gluons, radius)));
      }
      rows.add(
          row(
              published(cells, "D = 1; scale sqrtshat"),
              PRECISION,
              () -> card(gluons, "1", "alpha_s=pdf", "scale=sqrtshat")));
    }
    return rows;
  }

  private static PaperRow published(Map<String, String> cells, String assumed) {
    return PaperRow.of(
        cells,
        "g g > " + ResultTable.cell(cells, "jets") + "g: " + assumed,
        "",
        PaperRow.PDF_ERROR);
  }
}
