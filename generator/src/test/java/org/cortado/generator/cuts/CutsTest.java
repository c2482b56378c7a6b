package org.cortado.generator.cuts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.generator.expression.Samples.WORDS;
import static org.cortado.generator.expression.Samples.point;
import static org.cortado.generator.expression.Samples.state;

import java.util.Arrays;
import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.expression.Condition;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.Samples;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CutsTest {
  /** Cuts separated by ampersands. */
  static Cuts cuts(String lines) {
    return Cuts.parse(lines.isEmpty() ? List.of() : List.of(lines.split(" & ", -1)), WORDS);
  }

  static boolean[] passing(BoundCuts cuts, Momenta points) {
    boolean[] pass = new boolean[points.size()];
    Arrays.fill(pass, true);
    cuts.apply(points, pass, new ExpressionWorkspace());
    return pass;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pt(j) > 20; false
          pt(direct(j)) > 20; true
          pt(decay(j)) < 11 and count(decay(j)) > 0; true
          pt(j2) > 20 & 9 < pt(j3) < 11; true
          pt(j) > 20 or abs(eta(j)) > 2.5; true
          pt(j) > 40 or abs(eta(j)) > 2.5; false
          dr(j, j) > 0.9; true
          dr(j, j) > 1.1; false
          dr(j1, j) > 0.9; true
          max(deta(j, j)) > 2.9; true
          pt(a) > 1e3 & pt(j4) > 1e3 & met > 1e3 & dr(l, l) > 9 & ht(a) > 1; true
          pt(a) > 1 or pt(l) > 50; false
          count(a) > 0; false
          pt(l) >= 40; true
          pt(l) > 40; false
          """)
  void cutsMeanWhatTheManualSays(String lines, boolean passes) {
    FinalState state = state("u g > e+ g d u*");
    Momenta point = point(state, 40, 0, 0, 30, 1, 2, 50, 0, 2, 10, 3, 2);
    assertThat(passing(cuts(lines).bind(state), point)).containsExactly(passes);
  }

  /** At half the radius the profile is (1 - cos 0.2) / (1 - cos 0.4) = 0.2525. */
  @ParameterizedTest
  @CsvSource({
    "25, 0.2, 50, 0.41, true",
    "26, 0.2, 50, 0.41, false",
    "20, 0.2, 30, 0.3, true",
    "20, 0.2, 40, 0.3, false"
  })
  void isolationSumsWhatIsInsideEachCone(
      double pt1, double r1, double pt2, double r2, boolean passes) {
    FinalState state = state("u g > a g u");
    Momenta point = point(state, 100, 1, 0, pt1, 1 + r1, 0, pt2, 1, -r2);
    assertThat(passing(cuts("isolated(a, j, r = 0.4)").bind(state), point)).containsExactly(passes);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "30 < pt(j) <= 120",
        "abs(eta(j)) < 2.5",
        "abs(eta(t)) > 1",
        "-1 < eta(j) < 2",
        "eta(j) > 0",
        "abs(y(t)) < 0.5",
        "y(t) < -0.2",
        "40 < mass(j, j) < 300",
        "mass(t, j) > 250",
        "dr(j, j) > 0.4",
        "dr(j, t) > 1.5",
        "dr(j, j) < 4",
        "dr(g, t) > 3.3",
        "dr(j, j) > 0.05"
      })
  void fastFiltersAgreeWithTheGeneralEvaluator(String line) {
    FinalState state = state("u g > g u g t");
    Momenta points = Samples.random(state, 5000, 3);
    ExpressionWorkspace scratch = new ExpressionWorkspace();
    scratch.begin(points, state.massArray());
    for (var term : Condition.parse(line, WORDS).bind(state)) {
      assertThat(CutFilters.compile(term, state)).isNotInstanceOf(CutFilter.General.class);
      scratch.keep(new CutFilter.General(term).sift(scratch));
    }
    boolean[] plain = new boolean[points.size()];
    Arrays.stream(scratch.active(), 0, scratch.count()).forEach(i -> plain[i] = true);
    assertThat(scratch.count()).isBetween(1, points.size() - 1);
    assertThat(Arrays.mismatch(passing(cuts(line).bind(state), points), plain)).isEqualTo(-1);
  }

  @Test
  void deltaRIsExactAtTheEdgeAndFarForward() {
    FinalState state = state("g g > g g");
    BoundCuts cuts = cuts("dr(j, j) > 0.4").bind(state);
    for (double eta : new double[] {-15, 0, 15}) {
      for (double turn = 0; turn < 7; turn += 0.3) {
        for (double r : new double[] {0.4 - 1e-10, 0.4 + 1e-10}) {
          Momenta point =
              point(state, 9, eta, 3, 7, eta + r * Math.cos(turn), 3 + r * Math.sin(turn));
          assertThat(passing(cuts, point)).containsExactly(r > 0.4);
        }
      }
    }
  }

  @Test
  void failedPointsStayFailedAndOneScratchServesAnyBatch() {
    ExpressionWorkspace scratch = new ExpressionWorkspace();
    FinalState state = state("u g > a g u");
    BoundCuts cuts = cuts("dr(j, j) > 1 & pt(j1) > 50 & isolated(a, j)").bind(state);
    for (int size : new int[] {7, 300, 0, 64}) {
      Momenta points = Samples.random(state, size, size);
      boolean[] expected = passing(cuts, points);
      boolean[] pass = new boolean[size];
      Arrays.fill(pass, true);
      for (int i = 0; i < size; i += 3) {
        points.set(3, i, Double.NaN, Double.NaN, 0, Double.NEGATIVE_INFINITY);
        pass[i] = false;
        expected[i] = false;
      }
      cuts.apply(points, pass, scratch);
      assertThat(pass).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -2 < eta(j) < 2; true
          eta(j) > -2 & eta(j) < 2; true
          eta(j1) < -1 or eta(j1) > 1; true
          eta(j1) * eta(j2) < 0 & |y(j1) + y(j2)| < 1 & kt(j) > 10; true
          -1 < eta(j) < 2; false
          eta(j1) > eta(j2); false
          phi(j1) > 0; false
          """)
  void symmetriesHold(String lines, boolean symmetric) {
    FinalState state = state("g g > g g g");
    Momenta points = Samples.random(state, 300, 4);
    BoundCuts bound = cuts(lines).bind(state);
    boolean[] pass = passing(bound, points);
    assertThat(cuts(lines).mirrorSymmetric()).isEqualTo(symmetric);
    assertThat(Arrays.equals(passing(bound, Samples.mirrored(points)), pass)).isEqualTo(symmetric);
    assertThat(passing(bound, Samples.swapped(points, 2, 4))).isEqualTo(pass);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pt(j) > 50 & pt(g) < 30",
        "pt(j) > 20 & pt(j1) < 10",
        "pt(j2) > 50 & pt(j1) < 40",
        "abs(mass(l, l) - mz) < 5 & mass(e+, e-) > 100",
        "eta(l) > 3 & abs(eta(l)) < 2.5",
        "116 < mass(l, l) < 66",
        "pt(j) < -1",
        "dphi(l, l) > 4"
      })
  void contradictionsNameTheCuts(String lines) {
    assertThatThrownBy(() -> cuts(lines).bind(state("u u~ > e+ e- g g g")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(lines.split(" & ", -1));
  }

  @Test
  void aSubprocessThatASliceLeavesOutSaysWhy() {
    Cuts slice = cuts("pt(j) > 20 & ht(j) < 50");
    assertThat(slice.bind(state("u u~ > z g g")).emptyBecause()).isEmpty();
    assertThat(slice.bind(state("u u~ > z g g g")).emptyBecause().orElseThrow())
        .contains("ht(j) < 50", "60.00 GeV", "u u~ > z g g g");
    assertThat(slice.bind(state("u u~ > e+ e-")).emptyBecause()).isEmpty();
    assertThat(cuts("pt(l, l) > 10").bind(state("u u~ > e+ e-")).emptyBecause()).isPresent();
  }

  @Test
  void defaultsRegulateEveryLegAndPairButSpareDecayProducts() {
    FinalState state = state("u u~ > e+ e- a a g d d~ b* mu+*");
    for (Cuts defaults : List.of(Cuts.defaults(WORDS), Cuts.leptonColliderDefaults(WORDS))) {
      BoundCuts bound = defaults.bind(state);
      for (int i = 2; i < 11; i++) {
        assertThat(bound.bounds().keepsFromBeam(i)).isEqualTo(i < 9);
        for (int j = 2; j < i; j++) {
          assertThat(bound.bounds().separates(i, j)).isEqualTo(i < 9);
        }
      }
      assertThat(defaults.mirrorSymmetric()).isTrue();
      assertThat(defaults.classOf(21))
          .isEqualTo(defaults.classOf(-3))
          .isNotEqualTo(defaults.classOf(6));
      assertThat(defaults.withoutJetCuts().lines())
          .filteredOn(line -> line.contains("(j)"))
          .hasSize(1);
    }
  }
}
