package org.cortado.processes.width;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoReader;
import org.cortado.processes.width.DecayTable.PartialWidth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The widths of a small model against closed formulas and plain integrals. */
class DecayWidthsTest {
  private static final UfoModel MODEL =
      UfoReader.read("src/test/resources/org/cortado/processes/ufo/decays");
  private static final int MU = 13;
  private static final int S = 9000001;
  private static final int X = 9000002;
  private static final int PHI = 9000003;
  private static final double G2 = 0.65 * 0.65;

  private static DecayTable table(int pdg, Map<String, Double> parameters) {
    return new DecayWidths(MODEL.withParameters(parameters)).of(pdg);
  }

  private static void assertMode(DecayTable table, double width, double tolerance, Integer... ids) {
    assertThat(table.modes())
        .filteredOn(mode -> mode.products().equals(List.of(ids)))
        .singleElement()
        .satisfies(
            mode -> assertThat(mode.width()).isCloseTo(width, withinPercentage(100 * tolerance)));
  }

  @Test
  void scalarDecaysToFermionsAndToIdenticalScalars() {
    DecayTable table = table(S, Map.of("yE", 0.1, "ME", 30.0, "aSPP", 7.0, "MP", 40.0));
    assertMode(table, 0.01 * 100 * pow(0.8, 3) / (8 * PI), 1e-12, -11, 11);
    assertMode(table, 49 * 0.6 / (32 * PI * 100), 1e-12, PHI, PHI);
    assertThat(table.modes()).hasSize(2);
  }

  @Test
  void vectorDecaysWithColoursAndTheCouplingAtItsMass() {
    DecayTable table = table(32, Map.of("MV", 1000.0, "cU", 1.0, "aS", 0.1184, "MMU", 300.0));
    assertMode(table, 0.04 * 1000 / (12 * PI), 1e-12, -11, 11);
    assertMode(table, 0.04 * 1000 * 0.8 * 1.18 / (12 * PI), 1e-12, -13, 13);
    // MadGraph 3.5.7 runs 0.1184 to this value at 1 TeV.
    assertMode(table, 0.0870575368 * 1000, 1e-6, -2, 2);
  }

  @Test
  void cascadeThroughAnOpenResonanceCountsOnce() {
    DecayTable table = table(MU, Map.of("MMU", 160.0));
    assertMode(table, G2 * 160 / (64 * PI) * 4 * pow(0.75, 2) * 1.5, 1e-12, -24, 14);
    assertThat(table.modes()).hasSize(1);
  }

  @Test
  void muonHasFermisWidth() {
    double x = 0.09;
    double massive = 1 - 8 * x + 8 * pow(x, 3) - pow(x, 4) - 12 * x * x * Math.log(x);
    double fermi = G2 * G2 * pow(0.1, 5) / (6144 * pow(PI, 3) * pow(80, 4));
    double propagator = 1 + 0.6 * pow(0.1 / 80, 2);
    assertMode(table(MU, Map.of("WW", 0.0)), fermi * propagator, 1e-8, -12, 11, 14);
    assertMode(table(MU, Map.of("ME", 0.03)), fermi * massive, 2e-6, -12, 11, 14);
    assertMode(table(-MU, Map.of("ME", 0.03)), fermi * massive, 2e-6, -14, -11, 12);
  }

  /** In the limit of a small splitting, Γ goes as its fifth power. */
  @Test
  void compressedDecayKeepsItsDigits() {
    double splitting = 1e-3;
    double width = G2 * G2 * pow(splitting, 5) / (480 * pow(PI, 3) * pow(8e4, 4));
    assertMode(
        table(MU, Map.of("MMU", 50.0, "ME", 50 - splitting, "MW", 8e4)), width, 1e-4, -12, 11, 14);
  }

  @ParameterizedTest
  @ValueSource(doubles = {100.01, 101, 130, 1000})
  void threePropagatorsOfIdenticalParticlesInterfere(double pole) {
    int nodes = 1500;
    double sum = 0;
    for (int i = 0; i < nodes; i++) {
      // The largest of the three squared masses, over M², is 1 - y, and nodes crowd at its pole.
      double t = (i + 0.5) / nodes;
      double y = 2.0 / 3 * pow(t, 4);
      double low = Math.max(0, 2 * y - 1);
      double span = y - 2 * low;
      for (int j = 0; j < 100; j++) {
        double second = low + span * (j + 0.5) / 100;
        double r = pow(pole / 100, 2);
        double amplitude = 1 / (r - 1 + y) + 1 / (r - second) + 1 / (r - y + second);
        sum += 3 * pow(amplitude * 6 / 1e4, 2) * span / 100 * 8 / 3 * pow(t, 3) / nodes;
      }
    }
    DecayTable table = table(S, Map.of("aSXP", 2.0, "aXPP", 3.0, "MX", pole));
    assertMode(table, sum * 100 / (6 * 256 * pow(PI, 3)), 1e-4, PHI, PHI, PHI);
  }

  @Test
  void contactTermStaysBesideACascade() {
    DecayTable table = table(S, Map.of("aSXP", 2.0, "aXPP", 3.0, "MX", 50.0, "kSPPP", 0.5));
    assertMode(table, 4 * 0.75 / (16 * PI * 100), 1e-12, X, PHI);
    assertMode(table, 0.25 * 100 / (6 * 512 * pow(PI, 3)), 1e-8, PHI, PHI, PHI);
  }

  @Test
  void negligibleThreeBodyDecayIsLeftOut() {
    assertThat(table(S, Map.of("yE", 0.1, "kSPPP", 0.01)).modes())
        .extracting(PartialWidth::products)
        .containsExactly(List.of(-11, 11));
  }

  @Test
  void particleIsNotCalledStableIfItMayDecayIntoFour() {
    assertThat(table(S, Map.of("aSXX", 1.0)).modes()).isEmpty();
    assertThatThrownBy(() -> table(S, Map.of("aSXX", 1.0, "aXPP", 1.0)))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("into four");
  }
}
