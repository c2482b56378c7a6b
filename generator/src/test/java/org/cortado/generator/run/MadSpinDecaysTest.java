package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.cortado.generator.summary.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds {@code decays: madspin} against the undecayed process, times branching ratios by hand. */
class MadSpinDecaysTest {
  private static final String MODEL =
      "model.width_scheme=fixed; model.mass.ta=0; model.width.w=2.5; model.width.t=1";

  /**
   * In a narrow window the production is on shell. A wide one leaves its dependence on the masses.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "u d~ > w+ g! w+ > e+ ve! 0.111111111! pt(w) > 80; abs(y(w)) < 1; pt(j) > 60! scale=ht / 2; decay_window=0.5",
        "u d~ > w+ g! w+ > j j! 0.666666667! ht > 300; dy(w, j) < 1.5; pt(j) > 20! scale=et; decay_window=0.5",
        "g g > t t~! (t > b w+, w+ > e+ ve)! 0.111111111! pt(t) > 100; pt(l) > 50! scale=mt(t); decay_window=15",
        "p p > t t~! t > b w+, t~ > b~ w-! 1! y(t) > 0.5; y(t~) < 0.5! scale=mt; decay_window=2",
        "u u~ > z h! h > b b~! 1! pt(h) > 50! model.yukawa.b=3; model.width.h=0.004; decay_window=15",
      })
  void theCrossSectionIsTheProductionsTimesTheBranchingRatio(
      String production, String decays, double ratio, String cuts, String settings) {
    Summary undecayed =
        Cards.integrate(
            Cards.of(production, cuts, MODEL + "; " + settings), 0.002, new Cards.Doubts());
    Summary decayed =
        Cards.integrate(
            Cards.of(production + ", " + decays, cuts, MODEL + "; decays=madspin; " + settings),
            0.002,
            new Cards.Doubts());
    double error = Math.hypot(decayed.error(), ratio * undecayed.error());
    assertThat(error).isLessThan(0.003 * decayed.crossSection());
    assertThat(decayed.crossSection())
        .isCloseTo(ratio * undecayed.crossSection(), within(3.5 * error));
  }

  @Test
  void aDecayWithoutABranchingRatioIsRefused() {
    assertThatThrownBy(() -> Cards.of("p p > t t~, t > b e+ ve", null, "decays=madspin"))
        .hasMessageContaining("into two particles");
  }
}
