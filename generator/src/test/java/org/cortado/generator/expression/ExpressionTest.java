package org.cortado.generator.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.cortado.generator.expression.Samples.WORDS;
import static org.cortado.generator.expression.Samples.state;
import static org.cortado.generator.expression.Samples.values;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.cortado.generator.BadInputException;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionTest {
  private static final FinalState EVENT = state("u g > e+ ve g d t");

  /** (pT, eta, phi) of e+, ve, g, d and t. */
  private static final Momenta POINT =
      Samples.point(EVENT, 30, 0.5, 0, 40, -1, Math.PI / 2, 25, 2, 3, 60, -1, -3, 100, 1, 1);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1 + 2 * 3 - 8 / 4 / 2; 6
          -2^2 + 2^3^2 + 2**-1; 508.5
          1d-3 + 1.E2 + .5; 100.501
          1.5 TeV + 20GeV + 2*gev + 500 MeV; 1522.5
          400 GeV^2 + 2 TeV^2; 2000400
          M_Z + mW + mh + mt; 465.907
          max(1, sqrt(16), abs(-3)) + min(2, |-7|) + log(exp(2)) + pi - pi; 8
          """)
  void constantsFold(String text, double expected) {
    assertThat(Expression.parse(text, WORDS).constant().orElseThrow())
        .isCloseTo(expected, within(1e-9));
  }

  /** The right sides are the textbook forms in pT, eta and phi; cosh x is written by exp. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          pt(j1) + 100 * pt(j[2]); 2560
          PT(E+, ve); 50
          pt(-11) + met + pt(met); 110
          eta(j2) + y(l1) + rapidity(e+1); 3
          phi(d); -3
          costheta(t); (exp(2) - 1) / (exp(2) + 1)
          e(g); 25 * (exp(2) + exp(-2)) / 2
          mass(t) + m(j1); mt
          mt(t); sqrt(mt^2 + 100^2)
          exp(y(t)) - exp(-y(t)); 100 * (exp(1) - exp(-1)) / sqrt(mt^2 + 100^2)
          mass(e+, ve)^2; 30 * 40 * (exp(1.5) + exp(-1.5))
          mt(l, met) + mt(l, vl); 2 * sqrt(2 * 30 * 40)
          dphi(j, j); 2 * pi - 6
          dphi(l, met); pi / 2
          deta(j1, j2) + dy(j2, j1); 6
          Delta_R(j1, l); sqrt(1.5^2 + 3^2)
          ht; 155 + sqrt(mt^2 + 100^2)
          ht(j, l) + ht(a); 115
          sum(pt(j)^2) + count(j) + min(eta(j)) + max(eta(j)); 4228
          min(deta(j1, j)); 3
          max(pt(j3), 20); 20
          kt(j); 25
          kt(l, vl, d = 4)^2; 30^2 * (exp(1.5) + exp(-1.5)) / 16
          durham(l, vl)^2; 2 * e(l)^2 * mass(l, vl)^2 / (2 * e(l) * e(vl))
          sqrt(s-hat) + sqrtshat; 2 * mass(l, vl, j, j, t)
          """)
  void observablesHaveTheirTextbookValues(String text, String expected) {
    assertThat(values(text, EVENT, POINT)[0])
        .isCloseTo(values(expected, EVENT, POINT)[0], within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          tp(j1); at column 1: unknown function 'tp'
          2 * mas(l, vl); "at column 5: unknown function 'mas'; did you mean 'mass'?"
          pt(muu+); did you mean 'mu+'?
          thrust(j); choose from
          sqrts; unknown name 'sqrts'
          pt(j0); ranks count from 1
          (ht / 2; at its end: expected ')'
          ht / 2); closes nothing
          0,5 * ht; decimals take a point
          mass(e+ ve); ',' between particles
          dr(j1); takes two particles
          mass(j1, j1); named twice
          eta(met); met is transverse
          ht(j1); whole groups
          ht > 2; this is a condition
          ht / 0; divides by zero
          sqrt(-1) * ht; not a finite number
          kt(j, r = 1); did you mean 'd'?
          pt; needs arguments
          pt(j3)^2; too few particles for 'j3'
          pt(j); several values
          mass(j1, g); one particle twice
          """)
  void mistakesAreNamed(String text, String message) {
    assertThatThrownBy(() -> Expression.parse(text, WORDS).bind(EVENT))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("'" + text + "'")
        .hasMessageContaining(message);
  }

  @Test
  void depthLengthAndCombinationsAreLimited() {
    assertThat(Expression.parse("(".repeat(32) + "1" + ")".repeat(32), WORDS).constant())
        .hasValue(1);
    assertThatThrownBy(() -> Expression.parse("(".repeat(33) + "1" + ")".repeat(33), WORDS))
        .hasMessageContaining("more than 32 deep");
    assertThat(values("met" + "+1".repeat(498), EVENT, POINT)[0]).isCloseTo(538, within(1e-9));
    assertThatThrownBy(() -> Expression.parse("1" + "+1".repeat(500), WORDS))
        .hasMessageContaining("longer than 1000");
    Expression nested = Expression.parse("sum(pt(j) * ".repeat(9) + "1" + ")".repeat(9), WORDS);
    assertThatThrownBy(() -> nested.bind(state("g g > g g g g g g")))
        .hasMessageContaining("too many combinations");
  }

  @Test
  void anyTextIsParsedOrRefusedAsBadInput() {
    String[] tokens = "pt( dr( max( j j1 e+ met , , ) ) ( | 2 - ^ < and d = [ ] GeV".split(" ", -1);
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 5000; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(7), 0, tokens.length).forEach(i -> text.append(tokens[i]));
      try {
        values(text.toString(), EVENT, POINT);
      } catch (BadInputException expected) {
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 4999);
  }

  @Test
  void symmetryClaimsHoldOnRandomPoints() {
    FinalState dijet = state("g g > g g");
    Momenta points = Samples.random(dijet, 100, 2);
    for (String text :
        List.of(
            "ht",
            "eta(j1)",
            "eta(j1) * y(j2)",
            "|eta(j1)|",
            "max(eta(j))",
            "phi(j2)^2",
            "eta(j1) + 1")) {
      double[] values = values(text, dijet, points);
      assertThat(values(text, dijet, Samples.swapped(points, 2, 3)))
          .containsExactly(values, within(1e-9));
      boolean same = Arrays.equals(values, values(text, dijet, Samples.mirrored(points)));
      assertThat(Expression.parse(text, WORDS).mirrorSymmetric()).as(text).isEqualTo(same);
    }
  }

  @Test
  void classesFollowTheNames() {
    Expression scale = Expression.parse("ht(j) + met + pt(gen2[1])", WORDS);
    assertThat(scale.classOf(21)).isEqualTo(scale.classOf(-1)).isNotEqualTo(scale.classOf(4));
    assertThat(scale.classOf(11)).isEqualTo(scale.classOf(22)).isNotEqualTo(scale.classOf(12));
    assertThat(scale.constant()).isEmpty();
  }
}
