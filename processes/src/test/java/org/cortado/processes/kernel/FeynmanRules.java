package org.cortado.processes.kernel;

import static org.cortado.processes.kernel.Exact.I;
import static org.cortado.processes.kernel.Exact.ONE;
import static org.cortado.processes.kernel.Exact.ZERO;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Each {@link Operation} as a textbook writes it, with the metric, 4 by 4 gamma matrices in the
 * Weyl basis and sums over indices. Nothing here is shared with {@link Lorentz}.
 */
final class FeynmanRules {
  private static final Exact[][] METRIC =
      matrix((mu, nu) -> mu != nu ? ZERO : mu == 0 ? ONE : ONE.negate());

  private static final Exact[][][] SIGMA = {
    {{ONE, ZERO}, {ZERO, ONE}},
    {{ZERO, ONE}, {ONE, ZERO}},
    {{ZERO, I.negate()}, {I, ZERO}},
    {{ONE, ZERO}, {ZERO, ONE.negate()}}
  };

  private static final Exact[][][] GAMMA =
      IntStream.range(0, 4).mapToObj(FeynmanRules::gamma).toArray(Exact[][][]::new);

  /** The charge-conjugation matrix, i gamma^2 gamma^0. */
  private static final Exact[][] CONJUGATION =
      matrix((i, j) -> I.times(sum(k -> GAMMA[2][i][k].times(GAMMA[0][k][j]))));

  private static final Exact[] NO_HALF = {ZERO, ZERO};

  private interface Entries {
    Exact at(int row, int column);
  }

  private FeynmanRules() {}

  /** The value of an operation with the constant c. */
  static Exact[] apply(Operation operation, Exact c, Exact[][] in) {
    return switch (operation) {
      case MOMENTUM_SUM -> vector(mu -> in[0][mu].plus(in[1][mu]));
      case INVERSE -> scalar(dot(in[0], in[0]).minus(c).reciprocal());
      case MASSLESS_PROPAGATOR -> times(in[1][0], times(METRIC, lower(in[0])));
      case MASSIVE_PROPAGATOR -> times(in[1][0], times(unitaryGauge(c, in[2]), lower(in[0])));
      case LEFT_PROPAGATOR -> left(propagate(dirac(in[1], in[0]), in[2][0], in[3], c));
      case RIGHT_PROPAGATOR -> right(propagate(dirac(in[0], in[1]), in[2][0], in[3], c));
      case RECIPROCAL -> scalar(in[0][0].reciprocal());
      case SQUARE -> scalar(in[0][0].times(in[0][0].conjugate()));
      case THREE_BOSON -> times(c, threeBoson(in[0], in[1], in[2], in[3]));
      case WEDGE -> times(c, upperTriangle(wedge(in[0], in[1])));
      case TENSOR_VECTOR -> times(c, times(transposed(tensor(in[0])), lower(in[1])));
      case TENSOR_TENSOR -> scalar(c.times(halfContraction(tensor(in[0]), tensor(in[1]))));
      case VECTOR_VECTOR -> scalar(c.times(dot(in[0], in[1])));
      case VECTOR_SCALAR, SCALAR_SCALAR, SPINOR_SCALAR -> times(c, times(in[1][0], in[0]));
      case LEFT_VECTOR -> times(c, right(times(slash(in[1]), dirac(in[0], NO_HALF))));
      case RIGHT_VECTOR -> times(c, left(times(slash(in[1]), dirac(NO_HALF, in[0]))));
      case LEFT_RIGHT -> times(c, current(dirac(in[0], NO_HALF), dirac(NO_HALF, in[1])));
      case SPINOR_SPINOR -> scalar(c.times(bilinear(dirac(in[0], NO_HALF), dirac(in[1], NO_HALF))));
    };
  }

  /** Gamma^mu has sigma^mu in its upper right block, and sigma-bar^mu in its lower left. */
  private static Exact[][] gamma(int mu) {
    return matrix(
        (i, j) -> {
          Exact sigma = SIGMA[mu][i % 2][j % 2];
          return i / 2 == j / 2 ? ZERO : i < 2 || mu == 0 ? sigma : sigma.negate();
        });
  }

  /** The numerator g^{mu nu} - k^mu k^nu / m^2. */
  private static Exact[][] unitaryGauge(Exact inverseSquaredMass, Exact[] k) {
    return matrix((mu, nu) -> METRIC[mu][nu].minus(inverseSquaredMass.times(k[mu]).times(k[nu])));
  }

  /** Minus (k-slash + m) psi, times the inverse denominator. */
  private static Exact[] propagate(Exact[] psi, Exact inverse, Exact[] k, Exact mass) {
    Exact[] slashed = times(slash(k), psi);
    return times(inverse.negate(), vector(i -> slashed[i].plus(mass.times(psi[i]))));
  }

  /** The Yang-Mills vertex with the incoming momenta p, q and k, contracted with a and b. */
  private static Exact[] threeBoson(Exact[] a, Exact[] b, Exact[] p, Exact[] q) {
    Exact[] k = vector(mu -> p[mu].plus(q[mu]).negate());
    Exact[] lowerA = lower(a);
    Exact[] lowerB = lower(b);
    return vector(
        mu -> {
          Exact[][] vertex =
              matrix(
                  (nu, rho) ->
                      METRIC[nu][rho]
                          .times(p[mu].minus(q[mu]))
                          .plus(METRIC[rho][mu].times(q[nu].minus(k[nu])))
                          .plus(METRIC[mu][nu].times(k[rho].minus(p[rho]))));
          return product(lowerA, times(vertex, lowerB));
        });
  }

  private static Exact[][] wedge(Exact[] a, Exact[] b) {
    return matrix((mu, nu) -> a[mu].times(b[nu]).minus(a[nu].times(b[mu])));
  }

  /** Half of s^{mu nu} g_{mu alpha} g_{nu beta} t^{alpha beta}. */
  private static Exact halfContraction(Exact[][] s, Exact[][] t) {
    return Exact.of(0.5, 0)
        .times(sum(mu -> sum(alpha -> METRIC[mu][alpha].times(dot(s[mu], t[alpha])))));
  }

  private static Exact[][] tensor(Exact[] t) {
    return new Exact[][] {
      {ZERO, t[0], t[1], t[2]},
      {t[0].negate(), ZERO, t[3], t[4]},
      {t[1].negate(), t[3].negate(), ZERO, t[5]},
      {t[2].negate(), t[4].negate(), t[5].negate(), ZERO}
    };
  }

  private static Exact[] upperTriangle(Exact[][] t) {
    return new Exact[] {t[0][1], t[0][2], t[0][3], t[1][2], t[1][3], t[2][3]};
  }

  private static Exact[][] slash(Exact[] v) {
    Exact[] lowered = lower(v);
    return matrix((i, j) -> sum(mu -> GAMMA[mu][i][j].times(lowered[mu])));
  }

  /** The vector current chi^T C gamma^mu psi. */
  private static Exact[] current(Exact[] chi, Exact[] psi) {
    return vector(mu -> bilinear(chi, times(GAMMA[mu], psi)));
  }

  /** The bilinear chi^T C psi. */
  private static Exact bilinear(Exact[] chi, Exact[] psi) {
    return product(chi, times(CONJUGATION, psi));
  }

  private static Exact[] dirac(Exact[] left, Exact[] right) {
    return new Exact[] {left[0], left[1], right[0], right[1]};
  }

  private static Exact[] left(Exact[] psi) {
    return Arrays.copyOfRange(psi, 0, 2);
  }

  private static Exact[] right(Exact[] psi) {
    return Arrays.copyOfRange(psi, 2, 4);
  }

  private static Exact[] lower(Exact[] v) {
    return times(METRIC, v);
  }

  private static Exact dot(Exact[] a, Exact[] b) {
    return product(a, lower(b));
  }

  private static Exact product(Exact[] row, Exact[] column) {
    return sum(i -> row[i].times(column[i]));
  }

  private static Exact[] times(Exact[][] matrix, Exact[] column) {
    return vector(i -> product(matrix[i], column));
  }

  private static Exact[] times(Exact factor, Exact[] components) {
    return Arrays.stream(components).map(factor::times).toArray(Exact[]::new);
  }

  private static Exact[][] transposed(Exact[][] matrix) {
    return matrix((i, j) -> matrix[j][i]);
  }

  private static Exact sum(IntFunction<Exact> term) {
    return Arrays.stream(vector(term)).reduce(ZERO, Exact::plus);
  }

  private static Exact[] scalar(Exact value) {
    return new Exact[] {value};
  }

  private static Exact[] vector(IntFunction<Exact> component) {
    return IntStream.range(0, 4).mapToObj(component).toArray(Exact[]::new);
  }

  private static Exact[][] matrix(Entries entries) {
    return IntStream.range(0, 4)
        .mapToObj(i -> vector(j -> entries.at(i, j)))
        .toArray(Exact[][]::new);
  }
}
