package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Invariances and known results for the spins and Lorentz structures of UFO models. */
class UfoSpinTest {
  /** A photon, a real scalar, a charged scalar and fermion, a Majorana fermion, and spin 2. */
  private static final String PARTICLES =
      """
      v 3 0 0
      r 1 30 0
      x~ 1 50 0
      f~ 2 20 0
      n 2 -70 0
      y 5 90 0
      """;

  /** QED, r F F, r F F~, a dipole, and f γ n D x with the contact that it needs. */
  private static final String GAUGED =
      """
      f~ f v: Gamma(3,2,1) + (Gamma(3,2,-1)*PSlash(-1,1,3) - PSlash(2,-1,3)*Gamma(3,-1,1))/300
      x~ x v: P(3,2) - P(3,1)
      x~ x v v: 2*Metric(3,4)
      v v r: (P(1,2)*P(2,1) - P(-1,1)*P(-1,2)*Metric(1,2) + Epsilon(1,2,-1,-2)*P(-1,1)*P(-2,2))/100
      f~ n x: PSlash(2,-1,3)*ProjM(-1,1)/100
      f~ n x v: Gamma(4,2,-1)*ProjM(-1,1)/100
      n f x~: -PSlash(2,-1,3)*ProjM(-1,1)/100
      n f x~ v: Gamma(4,2,-1)*ProjM(-1,1)/100
      f~ f n n: (Gamma(-1,2,-2)*ProjP(-2,1)*Gamma(-1,4,-3)*Gamma5(-3,3))/10000
      """;

  private static final String TENSORS =
      """
      f~ f y: (P(1003,1) - P(1003,2))*Gamma(2003,2,1)/100 + Metric(1003,2003)*Identity(2,1)
      v v y r: Metric(1,1003)*Metric(2,2003)
      """;

  private static final ColourlessModel MODEL = ColourlessModel.of(PARTICLES, GAUGED + TENSORS);

  private final UniformRandomProvider random = Fixtures.random(1);

  /** Without its contacts the model is the control, which must fail. */
  @ParameterizedTest
  @ValueSource(strings = {"f f > x x v", "v v > x x~ r", "f v > n x", "f f~ > n n v v"})
  void gaugeModesDecouple(String process) {
    String withoutContacts = GAUGED.replaceAll("(?m)^.* x~? v( v)?: [2G].*\n", "");
    for (String vertices : new String[] {GAUGED, withoutContacts}) {
      SubprocessAmplitudes amplitudes =
          ColourlessModel.of(PARTICLES, vertices).amplitudes(process, Helicities.SAMPLED);
      Points points = copies(point(amplitudes.subprocess()), 16);
      amplitudes.sampleHelicities(points, random);
      double physical = Arrays.stream(squares(amplitudes, points)).sum();
      Arrays.fill(points.helicities(amplitudes.subprocess().ids().indexOf(9_000_001)), (byte) 0);
      double share = Arrays.stream(squares(amplitudes, points)).sum() / physical;
      assertThat(share < 1e-22).as("the share %s", share).isEqualTo(vertices.equals(GAUGED));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"f f~ > y y", "f f~ > f f~ y", "f f > x x r v", "n f > f n", "y f > n x"})
  void sumsAreInvariantAndEqualInEveryArithmetic(String process) {
    SubprocessAmplitudes amplitudes =
        ColourlessModel.of(PARTICLES, GAUGED + TENSORS.lines().findFirst().orElseThrow())
            .amplitudes(process, Helicities.SUMMED);
    double[][] p = point(amplitudes.subprocess());
    double before = Fixtures.squared(amplitudes, p);
    assertThat(Fixtures.squared(amplitudes.extended(), p) / before).isCloseTo(1, within(1e-10));
    Fixtures.boost(p, random);
    assertThat(Fixtures.squared(amplitudes, p) / before).isCloseTo(1, within(1e-9));
  }

  @Test
  void helicitiesOfSpinTwoAreDrawnAndSampledByTheirSquares() {
    int draws = 20_000;
    SubprocessAmplitudes summed = MODEL.amplitudes("f{+} v > f y", Helicities.SUMMED);
    SubprocessAmplitudes sampled = MODEL.amplitudes("f{+} v > f y", Helicities.SAMPLED);
    double[][] p = point(summed.subprocess());
    double total = Fixtures.squared(summed, p);
    Points drawn = copies(p, draws);
    Amplitude amplitude = summed.ordered(summed.flowSpace().connected().get(0));
    HelicityChoice.draw(summed, amplitude, Fixtures.evaluator(), drawn, 0, draws, random);
    Points uniform = copies(p, draws);
    sampled.sampleHelicities(uniform, random);
    double[] squares = squares(sampled, uniform);
    double sum = 0;
    for (int helicity : new int[] {-2, -1, 0, 1, 2}) {
      SubprocessAmplitudes one =
          MODEL.amplitudes("f{+} v > f y{" + helicity + "}", Helicities.SUMMED);
      double share = Fixtures.squared(one, p) / total;
      sum += share;
      assertThat(Fixtures.squared(one.extended(), p) / total).isCloseTo(share, within(1e-10));
      long count =
          IntStream.range(0, draws).filter(i -> drawn.helicities(3)[i] == helicity).count();
      assertThat((double) count / draws).isCloseTo(share, within(4 * Math.sqrt(share / draws)));
      // Each helicity has 4,000 points, among four configurations of the other legs.
      double part =
          IntStream.range(0, draws)
              .filter(i -> uniform.helicities(3)[i] == helicity)
              .mapToDouble(i -> squares[i])
              .sum();
      assertThat(part / draws / total / share).isCloseTo(1, within(0.13));
    }
    assertThat(sum).isCloseTo(1, within(1e-12));
  }

  @Test
  void angularMomentumFixesTheSignOfTheHelicity() {
    double energy = Math.hypot(100, 30) + 100;
    double recoil = (energy * energy - 90 * 90) / (2 * energy);
    double[][] p = {
      {energy - 100, 0, 0, 100},
      {100, 0, 0, -100},
      {recoil, 0, 0, -recoil},
      {energy - recoil, 0, 0, recoil}
    };
    assertThat(MODEL.squared("r v{+} > v{-} y{-2}", p)).isCloseTo(1, within(1e-12));
    assertThat(MODEL.squared("r v{+} > v{-} y{-1,0,1,2}", p)).isLessThan(1e-24);
  }

  /** The field i γ5 n has the opposite mass. */
  @ParameterizedTest
  @ValueSource(strings = {"f f~ > n n", "f f > x x", "n f > f n"})
  void aNegativeMassIsAChiralPhase(String process) {
    String vertices =
        """
        f~ n x: (1)*ProjM(2,1) + 2*(-1)*ProjP(2,1)
        n f x~: (1)*ProjP(2,1) + 2*(-1)*ProjM(2,1)
        """;
    String rotated =
        """
        f~ n x: complex(0,-1)*ProjM(2,1) + 2*complex(0,-1)*ProjP(2,1)
        n f x~: complex(0,1)*ProjP(2,1) + 2*complex(0,1)*ProjM(2,1)
        """;
    ColourlessModel negative = ColourlessModel.of(PARTICLES, vertices);
    double[][] p = point(negative.amplitudes(process, Helicities.SUMMED).subprocess());
    String positive = PARTICLES.replace("-70", "70");
    double expected = ColourlessModel.of(positive, rotated).squared(process, p);
    assertThat(negative.squared(process, p) / expected).isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f~ 2 20 0 | PSlash(1,2,id) + Mass(id)*Identity(1,2) | f f~ > n n v",
        "n 2 -70 0 | PSlash(1,2,id) + Mass(id)*Identity(1,2) | f x~ > f x~",
        "v 3 0 0 | -Metric(1,2) | f x > f x",
        "x~ 1 50 0 | 1 | f f~ > n n v"
      })
  void aPropagatorThatIsWrittenOutIsTheUsualOne(String particle, String numerator, String process) {
    double[][] p = point(MODEL.amplitudes(process, Helicities.SUMMED).subprocess());
    for (int factor : new int[] {1, -1}) {
      String own = PARTICLES.replace(particle, "%s %s*(%s)".formatted(particle, factor, numerator));
      double ratio =
          ColourlessModel.of(own, GAUGED + TENSORS + "f~ f x~ x: Identity(2,1)/100")
                  .squared(process, p)
              / ColourlessModel.of(PARTICLES, GAUGED + TENSORS + "f~ f x~ x: Identity(2,1)/100")
                  .squared(process, p);
      assertThat(Math.abs(ratio - 1) < 1e-11).as("the ratio %s", ratio).isEqualTo(factor == 1);
    }
  }

  /**
   * Massless scalars couple by their energy and momentum. The exchange of a graviton is then t u /
   * s, and a massive one gives the second Legendre polynomial on its peak.
   */
  @ParameterizedTest
  @ValueSource(
      strings = {"0 0", "200 5", "0 0 (Metric(1,2)*Metric(51,52) - Metric(1,51)*Metric(2,52)/2)"})
  void spinTwoExchangeHasItsKnownAngles(String line) {
    String stress = " y: P(1003,1)*P(2003,2) - P(-1,1)*P(-1,2)*Metric(1003,2003)/2\n";
    ColourlessModel model =
        ColourlessModel.of("r 1 0 0\nx 1 0 0\ny 5 " + line, "r r" + stress + "x x" + stress);
    double[][] p = {{100, 0, 0, 100}, {100, 0, 0, -100}, {100, 60, 0, 80}, {100, -60, 0, -80}};
    double s = 40_000;
    double amplitude =
        line.startsWith("0") ? s * (1 - 0.64) / 16 : s * s * (3 * 0.64 - 1) / 48 / 1000;
    assertThat(2 * model.squared("r r > x x", p) / (amplitude * amplitude))
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void aVertexThatCannotBeEvaluatedIsRefusedOnlyWhenItIsNeeded() {
    ColourlessModel model = ColourlessModel.of(PARTICLES, GAUGED + "f~ f r: Mass(3)*Identity(2,1)");
    double[][] p = point(model.amplitudes("f f~ > v v", Helicities.SUMMED).subprocess());
    assertThat(
            model.squared(
                "f f > x x", point(model.amplitudes("f f > x x", Helicities.SUMMED).subprocess())))
        .isPositive();
    assertThatThrownBy(() -> model.squared("f f~ > v v", p))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("V10")
        .hasMessageContaining("Mass(3)");
  }

  /** A point in which the beams have their masses. */
  private double[][] point(Subprocess subprocess) {
    double[][] p = Fixtures.point(subprocess, random);
    double plus = 2 * p[0][0];
    double minus = 2 * p[1][0];
    double s = plus * minus;
    double first = Math.pow(subprocess.mass(0), 2);
    double a = s + first - Math.pow(subprocess.mass(1), 2);
    double forward = plus * (a + Math.sqrt(a * a - 4 * s * first)) / (2 * s);
    p[0] = new double[] {(forward + first / forward) / 2, 0, 0, (forward - first / forward) / 2};
    p[1] = new double[] {(plus + minus) / 2 - p[0][0], 0, 0, (plus - minus) / 2 - p[0][3]};
    return p;
  }

  private static Points copies(double[][] momenta, int count) {
    Points points = new Points(momenta.length, count);
    Points one = Points.of(momenta, Fixtures.ALPHA_S);
    IntStream.range(0, count).forEach(i -> points.append(one, 0));
    return points;
  }

  private static double[] squares(SubprocessAmplitudes amplitudes, Points points) {
    double[] full = new double[points.size()];
    new ColourSum(amplitudes).evaluate(Fixtures.evaluator(), points, full, new double[full.length]);
    return full;
  }
}
