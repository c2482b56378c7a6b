package org.cortado.generator.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.cortado.generator.cuts.CutsTest.cuts;
import static org.cortado.generator.expression.Samples.state;

import org.cortado.generator.expression.FinalState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoBodyRecoilTest {
  /** At the least pT and the widest gap in rapidity, the mass equals the limit of the cut. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g g > g g  | mass(j, j) > 1000 & deta(j, j) < 1.3     | 1.3
          g g > g g  | mass(j1, j2) > 1000 & dy(j1, j2) < 1.3   | 1.3
          g g > g g  | sqrtshat > 1000 & abs(eta(j)) < 2.5      | 5
          g g > g g  | mass(j, j) > 1000 & dr(j, j) < 4         | 2.475963569786648
          g g > t t~ | mass(t, t~) > 1000 & deta(t, t~) < 1     | 1
          u g > z u  | mass(z, j) > 1000 & dy(z, j) < 2         | 2
          """)
  void massAndGapBoundThePt(String process, String lines, double gap) {
    FinalState state = state(process);
    KinematicBounds bounds = cuts(lines).bind(state).bounds();
    double pt = bounds.ptMin(2);
    double first = Math.hypot(pt, state.masses().get(2));
    double second = Math.hypot(pt, state.masses().get(3));
    double mass = Math.sqrt((first + second * Math.exp(gap)) * (first + second / Math.exp(gap)));
    assertThat(mass).isCloseTo(1000, within(1e-3));
    assertThat(bounds.ptMin(3)).isEqualTo(pt);
    assertThat(
            cuts(lines).bind(state, (limits, legs, widest) -> AllowedRange.ALL).bounds().ptMin(2))
        .isZero();
  }

  @Test
  void nothingFollowsWhereALowPtIsPossible() {
    assertThat(ptMin("g g > g g g", "mass(j, j) > 1000 & deta(j, j) < 1.3")).isZero();
    assertThat(ptMin("g g > g g", "mass(j, j) > 1000")).isZero();
    assertThat(ptMin("g g > t t~", "mass(t, t~) > 400 & dy(t, t~) < 3")).isZero();
    assertThat(ptMin("u g > z u", "mass(z, j) > 1000 & deta(z, j) < 2")).isZero();
  }

  private static double ptMin(String process, String lines) {
    return cuts(lines).bind(state(process)).bounds().ptMin(2);
  }
}
