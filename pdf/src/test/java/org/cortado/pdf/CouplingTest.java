package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The three kinds of α_s against closed forms and recorded values. */
class CouplingTest {
  @TempDir Path folder;

  private Pdf open(TestSet set) {
    return Pdfs.open(set.write(folder).toString(), Backend.JAVA).selected();
  }

  private static double slope(int flavours) {
    return (33 - 2 * flavours) / (6 * Math.PI);
  }

  @Test
  void aTableIsAPowerLawBelowAndConstantAbove() {
    Pdf pdf = open(new TestSet());
    assertThat(pdf.alphaS(4.5)).isCloseTo(0.221, within(1e-15));
    assertThat(pdf.alphaS(4.5 - 1e-9)).isCloseTo(0.22, within(1e-9));
    assertThat(pdf.alphaS(0.9)).isCloseTo(0.35 * 0.35 / 0.27, within(1e-14));
    assertThat(pdf.alphaS(1e4)).isEqualTo(0.082);
  }

  @Test
  void theEquationIsSolvedThroughAThreshold() {
    TestSet set = new TestSet().without("AlphaS_Qs").with("AlphaS_Type", "ode");
    set.with("AlphaS_OrderQCD", 1).with("AlphaS_MassReference", 10).with("AlphaS_Reference", 0.2);
    Pdf pdf = open(set);
    assertThat(1 / pdf.alphaS(500)).isCloseTo(5 + slope(5) * Math.log(50), within(1e-7));
    assertThat(1 / pdf.alphaS(2))
        .isCloseTo(5 + slope(5) * Math.log(0.419) + slope(4) * Math.log(2 / 4.19), within(1e-7));
    assertThatThrownBy(() -> pdf.alphaS(0.15)).hasMessageContaining("diverges at Q = 0.15");
  }

  /** The values are from LHAPDF 6.5.3, which takes seconds to solve on its default knots. */
  @Test
  void theEquationAgreesWithLhapdfOnTheDefaultKnots() {
    TestSet set = new TestSet().without("AlphaS_Qs").with("AlphaS_Type", "ode");
    Pdf pdf = open(set.with("AlphaS_OrderQCD", 3).with("NumFlavors", 6).with("AlphaS_MZ", 0.118));
    double[] scales = {1.1, 2, 4.1, 4.3, 10, 170, 175, 1234, 5000};
    double[] expected = {
      0.43080969,
      0.30022000,
      0.22605556,
      0.22245056,
      0.17814517,
      0.10786964,
      0.10743716,
      0.08661640,
      0.08286663
    };
    for (int i = 0; i < scales.length; i++) {
      assertSolvedAsByLhapdf(pdf, scales[i], expected[i]);
    }
  }

  /**
   * LHAPDF ends each integration up to 0.001 GeV² from its knot, and |d ln α/d ln Q²| is below α.
   * The constant allows for its Runge-Kutta steps of 2 GeV².
   */
  static void assertSolvedAsByLhapdf(Pdf pdf, double q, double expected) {
    double tolerance = 1e-3 * expected / (q * q) + 1e-6;
    assertThat(pdf.alphaS(q) / expected).as("Q = %s", q).isCloseTo(1, within(tolerance));
  }

  @Test
  void theFormulaTakesTheLambdaOfTheActiveFlavours() {
    TestSet set = new TestSet().with("AlphaS_Type", "analytic").with("AlphaS_OrderQCD", 1);
    Pdf pdf = open(set.with("AlphaS_Lambda4", 0.215).with("AlphaS_Lambda5", 0.165));
    assertThat(1 / pdf.alphaS(500)).isCloseTo(slope(5) * Math.log(500 / 0.165), within(1e-7));
    assertThat(1 / pdf.alphaS(1)).isCloseTo(slope(4) * Math.log(1 / 0.215), within(1e-7));
    assertThatThrownBy(() -> pdf.alphaS(0.2)).hasMessageContaining("diverges");
  }

  @Test
  void aMemberMayHaveItsOwnCoupling() throws IOException {
    Path set = new TestSet().write(folder);
    TestSet.edit(
        TestSet.memberFile(set, 4),
        text -> "AlphaS_Qs: [1, 100]\nAlphaS_Vals: [0.3, 0.1]\n" + text);
    PdfSet opened = Pdfs.open(set.toString(), Backend.JAVA);
    assertThat(opened.member(3).alphaS(10)).isCloseTo(0.18, within(1e-14));
    assertThat(opened.member(4).alphaS(10)).isCloseTo(0.2, within(1e-14));
  }
}
