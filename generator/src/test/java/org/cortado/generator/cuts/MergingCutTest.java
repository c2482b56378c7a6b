package org.cortado.generator.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cortado.generator.cuts.CutsTest.cuts;
import static org.cortado.generator.expression.Samples.point;
import static org.cortado.generator.expression.Samples.state;

import org.cortado.generator.cuts.MergingCut.Measure;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Samples;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MergingCutTest {
  private static final double THIRD = 2 * Math.PI / 3;

  private static double value(Measure measure, String process, double... ptEtaPhi) {
    FinalState state = state(process);
    return new MergingCut(measure, 20, 0.8, 4).valueOf(state, point(state, ptEtaPhi), 0);
  }

  @Test
  void ktIsTheLeastDistanceAmongPartonsFromNoDecay() {
    double[] close = {50, 0, 0, 30, 0.3, 0.4, 1, 0, 0};
    assertThat(value(Measure.KT, "u g > u g a", close)).isCloseTo(30 * 0.5 / 0.8, within(1e-9));
    assertThat(value(Measure.KT, "u g > u g* b", close)).isCloseTo(50, within(1e-9));
  }

  /** Three partons of 30 GeV at 120 degrees have m_ij^2 = 2700 and z = 1/2. */
  @Test
  void leptonBeamsHaveNoBeamTerms() {
    double[] star = {30, 0, 0, 30, 0, THIRD, 30, 0, -THIRD};
    assertThat(value(Measure.KT, "e+ e- > u u~ g", star)).isCloseTo(Math.sqrt(2700), within(1e-9));
    assertThat(value(Measure.PTLUND, "e+ e- > u u~ g", star))
        .isCloseTo(Math.sqrt(2700) / 2, within(1e-9));
  }

  /** In the rest frame, (1 - z) Q^2 = 2 E (E - |pz|) for the nearer beam. */
  @Test
  void lundOfOneEmissionHasItsClosedForm() {
    double[] event = {3, 1, 0, 3, -1, Math.PI};
    double t2 = 2 * 9 * Math.cosh(1) * Math.exp(-1);
    assertThat(value(Measure.PTLUND, "u g > u z", event)).isCloseTo(Math.sqrt(t2), within(1e-9));
    assertThat(value(Measure.PTLUND, "u g > u g", event)).isCloseTo(3, within(1e-9));
    // Below the charm threshold, the term of the forward gluon beam gains (1 - z) m^2.
    double lifted = 2 * Math.cosh(1) * Math.exp(-1) + 1.5 * 1.5;
    assertThat(value(Measure.PTLUND, "g c > c a", 1, 1, 0, 1, -1, Math.PI))
        .isCloseTo(Math.sqrt(lifted), within(1e-9));
  }

  /** In a narrow pair, every recoiler gives z (1 - z) m^2 = (pT_i pT_j dR / (pT_i + pT_j))^2. */
  @Test
  void lundOfANarrowPairIsItsRelativePt() {
    assertThat(value(Measure.PTLUND, "u u~ > g g z", 60, 0, 0, 30, 1e-3, 0, 90, 0, Math.PI))
        .isCloseTo(20e-3, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "KT, 0.4, u g > z u g g",
    "KT, 1, g g > t t~ g g",
    "KT, 4, g g > g g g",
    "KT, 1, e+ e- > u u~ g g",
    "PTLUND, 1, c g > z c g g"
  })
  void theCutKeepsExactlyTheEventsAboveTheScale(Measure measure, double d, String process) {
    FinalState state = state(process);
    MergingCut cut = new MergingCut(measure, 15, d, 6);
    Momenta points = Samples.random(state, 2000, 6);
    Momenta exchanged =
        Samples.mirrored(Samples.swapped(points, points.legs() - 1, points.legs() - 2));
    boolean[] pass = CutsTest.passing(cuts("").withMerging(cut).bind(state), points);
    assertThat(pass).contains(true, false);
    for (int i = 0; i < pass.length; i++) {
      double value = cut.valueOf(state, points, i);
      assertThat(pass[i]).isEqualTo(value >= 15);
      assertThat(cut.valueOf(state, exchanged, i) >= 15).isEqualTo(pass[i]);
    }
  }

  @Test
  void onlyLundTellsHeavyFlavoursApart() {
    Cuts kt = cuts("").withMerging(new MergingCut(Measure.KT, 20, 1, 4));
    Cuts lund = cuts("").withMerging(new MergingCut(Measure.PTLUND, 20, 1, 4));
    assertThat(kt.classOf(4)).isEqualTo(kt.classOf(21)).isNotEqualTo(kt.classOf(5));
    assertThat(lund.classOf(1)).isEqualTo(lund.classOf(-3)).isNotEqualTo(lund.classOf(4));
  }
}
