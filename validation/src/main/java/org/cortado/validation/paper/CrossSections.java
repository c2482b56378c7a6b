package org.cortado.validation.paper;

import java.util.List;
import org.cortado.validation.sample.Runs;

/** The paper's tables of cross sections in the MC4LHC set-up. */
final class CrossSections extends Comparison {
  CrossSections() {
    super("AMEGIC");
  }

  @Override
  public String name() {
    return "cross-sections";
  }

  @Override
  public List<Row> rows() {
    return PaperRow.all().stream()
        .map(row -> row(row, precision(row), () -> Runs.mc4lhc(row.process())))
        .toList();
  }

  private static double precision(PaperRow row) {
    boolean few = row.jets() <= 2 || row.process().equals("p p > 3j");
    return few ? 0.005 : row.jets() <= 4 ? 0.01 : 0.03;
  }
}
