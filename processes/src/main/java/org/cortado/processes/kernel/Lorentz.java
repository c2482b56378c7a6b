package org.cortado.processes.kernel;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.cortado.processes.simd.ComplexValue;

/**
 * Lorentz algebra on the values of a formula. Vectors have upper indices and the metric is (+ - -
 * -). A spinor is one two-component half of a Dirac spinor in the Weyl basis. An antisymmetric
 * tensor has the components 01 02 03 12 13 23.
 */
final class Lorentz {
  private static final int[][] TENSOR_INDICES = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}};

  private Lorentz() {}

  static ComplexValue[] of(ComplexValue... components) {
    return components;
  }

  static ComplexValue[] add(ComplexValue[] a, ComplexValue[] b) {
    return IntStream.range(0, a.length).mapToObj(i -> a[i].plus(b[i])).toArray(ComplexValue[]::new);
  }

  static ComplexValue[] negate(ComplexValue[] a) {
    return Arrays.stream(a).map(ComplexValue::negate).toArray(ComplexValue[]::new);
  }

  static ComplexValue[] scale(ComplexValue factor, ComplexValue[] a) {
    return Arrays.stream(a).map(factor::times).toArray(ComplexValue[]::new);
  }

  static ComplexValue dot(ComplexValue[] a, ComplexValue[] b) {
    return a[0].times(b[0]).minus(a[1].times(b[1])).minus(a[2].times(b[2])).minus(a[3].times(b[3]));
  }

  /**
   * The three-boson vertex for currents a and b that bring in the momenta p and q: c [(a.b) (p - q)
   * + ((p + 2q).a) b - ((2p + q).b) a].
   */
  static ComplexValue[] threeBoson(
      ComplexValue c, ComplexValue[] a, ComplexValue[] b, ComplexValue[] p, ComplexValue[] q) {
    ComplexValue[] total = add(p, q);
    ComplexValue[] alongMomenta = scale(c.times(dot(a, b)), add(p, negate(q)));
    ComplexValue[] alongB = scale(c.times(dot(add(total, q), a)), b);
    ComplexValue[] alongA = scale(c.times(dot(add(total, p), b)), a);
    return add(add(alongMomenta, alongB), negate(alongA));
  }

  /** The antisymmetric tensor a^mu b^nu - a^nu b^mu. */
  static ComplexValue[] wedge(ComplexValue[] a, ComplexValue[] b) {
    return Arrays.stream(TENSOR_INDICES)
        .map(i -> a[i[0]].times(b[i[1]]).minus(a[i[1]].times(b[i[0]])))
        .toArray(ComplexValue[]::new);
  }

  /** The vector t^{mu nu} v_mu. */
  static ComplexValue[] contract(ComplexValue[] t, ComplexValue[] v) {
    ComplexValue[] result = {
      ComplexValue.ZERO, ComplexValue.ZERO, ComplexValue.ZERO, ComplexValue.ZERO
    };
    for (int i = 0; i < t.length; i++) {
      int mu = TENSOR_INDICES[i][0];
      int nu = TENSOR_INDICES[i][1];
      result[nu] = result[nu].plus(t[i].times(mu == 0 ? v[mu] : v[mu].negate()));
      result[mu] = result[mu].plus(t[i].times(v[nu]));
    }
    return result;
  }

  /** Half of s^{mu nu} t_{mu nu}. */
  static ComplexValue tensorDot(ComplexValue[] s, ComplexValue[] t) {
    ComplexValue sum = ComplexValue.ZERO;
    for (int i = 0; i < s.length; i++) {
      ComplexValue product = s[i].times(t[i]);
      sum = TENSOR_INDICES[i][0] == 0 ? sum.minus(product) : sum.plus(product);
    }
    return sum;
  }

  /** Applies v-slash to a left-handed spinor, (v0 + sigma.v) psi; the result is right-handed. */
  static ComplexValue[] slashLeft(ComplexValue[] v, ComplexValue[] psi) {
    return of(
        v[0].plus(v[3]).times(psi[0]).plus(v[1].minus(v[2].timesI()).times(psi[1])),
        v[1].plus(v[2].timesI()).times(psi[0]).plus(v[0].minus(v[3]).times(psi[1])));
  }

  /** Applies v-slash to a right-handed spinor, (v0 - sigma.v) psi; the result is left-handed. */
  static ComplexValue[] slashRight(ComplexValue[] v, ComplexValue[] psi) {
    return slashLeft(of(v[0], v[1].negate(), v[2].negate(), v[3].negate()), psi);
  }

  /** The antisymmetric product of two spinors of one handedness. */
  static ComplexValue spinorProduct(ComplexValue[] a, ComplexValue[] b) {
    return a[0].times(b[1]).minus(a[1].times(b[0]));
  }

  /** The vector current of a left- and a right-handed spinor, left^T epsilon sigma^mu right. */
  static ComplexValue[] vectorCurrent(ComplexValue[] left, ComplexValue[] right) {
    ComplexValue upUp = left[0].times(right[0]);
    ComplexValue upDown = left[0].times(right[1]);
    ComplexValue downUp = left[1].times(right[0]);
    ComplexValue downDown = left[1].times(right[1]);
    return of(
        upDown.minus(downUp),
        upUp.minus(downDown),
        upUp.plus(downDown).timesI(),
        upDown.plus(downUp).negate());
  }
}
