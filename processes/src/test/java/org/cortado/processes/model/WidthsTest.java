package org.cortado.processes.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;

class WidthsTest {
  private static final double GF = 1.16639e-5;
  private static final double MW = 80.419;
  private static final double MZ = 91.188;
  private static final double SIN2 = 1 - MW * MW / (MZ * MZ);
  private static final double ROOT2 = Math.sqrt(2);

  private static ModelParameters model(
      double higgs, double bottom, double tau, Map<Integer, Double> widths) {
    double alpha = ROOT2 * GF * MW * MW * SIN2 / Math.PI;
    Map<Integer, Double> masses = Map.of(23, MZ, 24, MW, 25, higgs, 6, 174.3, 5, bottom, 15, tau);
    return Widths.complete(new ModelParameters(alpha, false, masses, widths, Ckm.cabibbo(0.22)));
  }

  @Test
  void vectorBosonsMatchTheMasslessTextbookFormulas() {
    ModelParameters model = model(120, 0, 0, Map.of());
    double lepton = GF * Math.pow(MW, 3) / (6 * ROOT2 * Math.PI);
    double neutrino = GF * Math.pow(MZ, 3) / (12 * ROOT2 * Math.PI);
    assertThat(model.width(24)).isCloseTo(9 * lepton, withinPercentage(1e-10));
    assertThat(model.width(23))
        .isCloseTo(neutrino * (21 - 40 * SIN2 + 160 * SIN2 * SIN2 / 3), withinPercentage(1e-10));
  }

  /** The MC4LHC table of arXiv:0808.3674 has tree-level widths for the W and Z. */
  @Test
  void widthsMatchThePapersTable() {
    assertThat(model(120, 4.7, 1.777, Map.of()).width(24)).isCloseTo(2.048, withinPercentage(0.06));
    assertThat(model(120, 0, 0, Map.of()).width(23)).isCloseTo(2.446, withinPercentage(0.03));
  }

  /** The W's width lowers the top's by about 1.5%. */
  @Test
  void topMatchesTheTwoBodyFormulaAndFeelsTheWidthOfTheW() {
    double x = MW * MW / (174.3 * 174.3);
    double narrow =
        GF * Math.pow(174.3, 3) / (8 * ROOT2 * Math.PI) * (1 - x) * (1 - x) * (1 + 2 * x);
    assertThat(model(120, 0, 0, Map.of(24, 0.0)).width(6))
        .isCloseTo(narrow, withinPercentage(1e-10));
    assertThat(model(120, 0, 0, Map.of()).width(6) / narrow).isBetween(0.983, 0.987);
  }

  @Test
  void lightHiggsDecaysToFermions() {
    double beta = Math.sqrt(1 - 4 * 4.7 * 4.7 / (30 * 30));
    double bottoms = 3 * GF * 30 * 4.7 * 4.7 * Math.pow(beta, 3) / (4 * ROOT2 * Math.PI);
    assertThat(model(30, 4.7, 0, Map.of()).width(25)).isCloseTo(bottoms, withinPercentage(0.01));
  }

  /** Keung and Marciano's H → V V*, with one boson on shell, is the narrow-width limit. */
  @Test
  void higgsMatchesTheThreeBodyFormula() {
    double prefactor = 3 * GF * GF * 140 / (16 * Math.pow(Math.PI, 3));
    double deltaZ = 7.0 / 12 - 10 * SIN2 / 9 + 40 * SIN2 * SIN2 / 27;
    double threeBody =
        prefactor
            * (Math.pow(MW, 4) * threeBody(MW / 140)
                + Math.pow(MZ, 4) * deltaZ * threeBody(MZ / 140));
    // A thousandth of the coupling makes W and Z narrow; the formula goes as its square.
    ModelParameters real = model(140, 0, 0, Map.of());
    ModelParameters narrow =
        Widths.complete(
            new ModelParameters(real.alpha() / 1000, false, real.masses(), Map.of(), real.ckm()));
    assertThat(narrow.width(25)).isCloseTo(threeBody / 1e6, withinPercentage(0.02));
  }

  private static double threeBody(double ratio) {
    double x = ratio * ratio;
    return 3
            * (1 - 8 * x + 20 * x * x)
            / Math.sqrt(4 * x - 1)
            * Math.acos((3 * x - 1) / (2 * Math.pow(x, 1.5)))
        - (1 - x) / (2 * x) * (2 - 13 * x + 47 * x * x)
        - 1.5 * (1 - 6 * x + 4 * x * x) * Math.log(x);
  }

  @Test
  void heavyHiggsMatchesTheTwoBodyFormula() {
    double twoBody = GF * Math.pow(300, 3) / (16 * ROOT2 * Math.PI) * (2 * pair(MW) + pair(MZ));
    assertThat(model(300, 0, 0, Map.of(23, 0.0, 24, 0.0)).width(25))
        .isCloseTo(twoBody, withinPercentage(1e-10));
    assertThat(model(300, 0, 0, Map.of()).width(25)).isCloseTo(twoBody, withinPercentage(3));
  }

  private static double pair(double mass) {
    double x = mass * mass / (300 * 300);
    return Math.sqrt(1 - 4 * x) * (1 - 4 * x + 12 * x * x);
  }

  @Test
  void givenWidthsAreKept() {
    assertThat(model(120, 0, 0, Map.of(23, 2.5, 6, 0.0)).widths())
        .containsEntry(23, 2.5)
        .containsEntry(6, 0.0);
  }
}
