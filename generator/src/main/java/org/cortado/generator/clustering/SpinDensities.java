package org.cortado.generator.clustering;

/**
 * The algebra of spin density matrices, Σ J J† over the helicities of a current's legs. With them a
 * recursion sums the squares of diagrams, where one with currents sums the diagrams.
 *
 * <p>A scalar has one number, and a vector boson the tensor T^μν row by row. A fermion has P_L q̸_L
 * + P_R q̸_R + s as (q_L, q_R, s). The antisymmetric part of T, and the σ^μν part of a massive
 * fermion, are left out: they correlate angles between two chiral vertices, and hardly move a
 * diagram's share.
 */
final class SpinDensities {
  static final int SIZE = 16;

  private static final int LEFT = 0;
  private static final int RIGHT = 4;
  private static final int MASS = 8;

  /** A vertex's squared couplings to either chirality, and the real part of their product. */
  record Strength(double left, double right, double mixed) {}

  private final double[] first = new double[4];
  private final double[] second = new double[4];
  private final double[] third = new double[4];
  private final double[] fourth = new double[4];
  private final double[] fifth = new double[4];

  static double dot(double[] a, int i, double[] b, int j) {
    return a[i] * b[j] - a[i + 1] * b[j + 1] - a[i + 2] * b[j + 2] - a[i + 3] * b[j + 3];
  }

  private static double trace(double[] t) {
    return t[0] - t[5] - t[10] - t[15];
  }

  private static void addMetric(double[] t, double factor) {
    t[0] += factor;
    t[5] -= factor;
    t[10] -= factor;
    t[15] -= factor;
  }

  /** Adds factor × (a^μ b^ν + b^μ a^ν). */
  private static void addPair(double[] t, double factor, double[] a, int i, double[] b, int j) {
    for (int mu = 0; mu < 4; mu++) {
      double x = factor * a[i + mu];
      double y = factor * b[j + mu];
      t[4 * mu] += x * b[j] + y * a[i];
      t[4 * mu + 1] += x * b[j + 1] + y * a[i + 1];
      t[4 * mu + 2] += x * b[j + 2] + y * a[i + 2];
      t[4 * mu + 3] += x * b[j + 3] + y * a[i + 3];
    }
  }

  private static void apply(double[] t, double[] v, double[] out) {
    out[0] = dot(t, 0, v, 0);
    out[1] = dot(t, 4, v, 0);
    out[2] = dot(t, 8, v, 0);
    out[3] = dot(t, 12, v, 0);
  }

  /** An external fermion, with the sign of its mass negative if it goes out. */
  static void fermion(double[] physical, double signedMass, double[] out) {
    System.arraycopy(physical, 0, out, LEFT, 4);
    System.arraycopy(physical, 0, out, RIGHT, 4);
    out[MASS] = signedMass;
  }

  /** An external vector boson. A massless one is transverse in the frame where n is at rest. */
  static void vector(double[] k, double mass, double[] n, double[] out) {
    addMetric(out, -1);
    if (mass > 0) {
      addPair(out, 0.5 / (mass * mass), k, 0, k, 0);
    } else {
      double inverse = 1 / dot(k, 0, n, 0);
      addPair(out, inverse, k, 0, n, 0);
      addPair(out, -0.5 * dot(n, 0, n, 0) * inverse * inverse, k, 0, k, 0);
    }
  }

  /** A fermion current closed by a source. */
  static double closeFermions(double[] current, double[] source) {
    return 2 * (dot(current, LEFT, source, RIGHT) + dot(current, RIGHT, source, LEFT))
        - 4 * current[MASS] * source[MASS];
  }

  /** The contraction A_μν B^μν. */
  static double closeVectors(double[] a, double[] b) {
    return dot(a, 0, b, 0) - dot(a, 4, b, 4) - dot(a, 8, b, 8) - dot(a, 12, b, 12);
  }

  static void addFermionVector(Strength c, double[] f, double[] t, double[] out) {
    double trace = trace(t);
    for (int mu = 0; mu < 4; mu++) {
      out[LEFT + mu] += c.left * (2 * dot(t, 4 * mu, f, LEFT) - trace * f[LEFT + mu]);
      out[RIGHT + mu] += c.right * (2 * dot(t, 4 * mu, f, RIGHT) - trace * f[RIGHT + mu]);
    }
    out[MASS] += c.mixed * trace * f[MASS];
  }

  static void addFermionScalar(Strength c, double[] f, double scalar, double[] out) {
    for (int mu = 0; mu < 4; mu++) {
      out[RIGHT + mu] += c.left * scalar * f[LEFT + mu];
      out[LEFT + mu] += c.right * scalar * f[RIGHT + mu];
    }
    out[MASS] += c.mixed * scalar * f[MASS];
  }

  /** Two fermions make a vector boson; the strength refers to the chirality of the second. */
  static void addVectorFromFermions(Strength c, double[] a, double[] b, double[] out) {
    addPair(out, 2 * c.left, a, RIGHT, b, LEFT);
    addPair(out, 2 * c.right, a, LEFT, b, RIGHT);
    addMetric(
        out,
        -2 * (c.left * dot(a, RIGHT, b, LEFT) + c.right * dot(a, LEFT, b, RIGHT))
            - 4 * c.mixed * a[MASS] * b[MASS]);
  }

  static double scalarFromFermions(Strength c, double[] a, double[] b) {
    return 2 * (c.left * dot(a, LEFT, b, LEFT) + c.right * dot(a, RIGHT, b, RIGHT))
        - 4 * c.mixed * a[MASS] * b[MASS];
  }

  static void addScaled(double factor, double[] t, double[] out) {
    for (int k = 0; k < SIZE; k++) {
      out[k] += factor * t[k];
    }
  }

  /**
   * The square of the three-boson vertex (a·b) d + (u·a) b − (w·b) a, where the currents bring in p
   * and q, and d = p − q, u = p + 2q and w = 2p + q.
   */
  void addThreeBoson(double c, double[] a, double[] p, double[] b, double[] q, double[] out) {
    for (int mu = 0; mu < 4; mu++) {
      first[mu] = p[mu] + 2 * q[mu];
      second[mu] = 2 * p[mu] + q[mu];
    }
    apply(a, first, third);
    apply(b, second, fourth);
    addScaled(c * dot(first, 0, third, 0), b, out);
    addScaled(c * dot(second, 0, fourth, 0), a, out);
    addPair(out, -c, third, 0, fourth, 0);
    apply(b, third, first);
    apply(a, fourth, second);
    double half = 0.5 * closeVectors(a, b);
    for (int mu = 0; mu < 4; mu++) {
      fifth[mu] = p[mu] - q[mu];
      first[mu] += half * fifth[mu] - second[mu];
    }
    addPair(out, c, fifth, 0, first, 0);
  }

  /** Multiplies a source by p̸ + m from both sides, and by a factor. */
  static void propagateFermion(double[] p, double mass, double factor, double[] f) {
    double squared = dot(p, 0, p, 0);
    double left = dot(p, 0, f, LEFT);
    double right = dot(p, 0, f, RIGHT);
    double flip = mass * f[MASS];
    for (int mu = 0; mu < 4; mu++) {
      double l = f[LEFT + mu];
      double r = f[RIGHT + mu];
      f[LEFT + mu] = factor * (2 * (left + flip) * p[mu] - squared * l + mass * mass * r);
      f[RIGHT + mu] = factor * (2 * (right + flip) * p[mu] - squared * r + mass * mass * l);
    }
    f[MASS] = factor * (f[MASS] * (squared + mass * mass) + mass * (left + right));
  }

  /** Propagates a vector boson, in the unitary gauge if it has a mass and else in Feynman's. */
  void propagateVector(double[] p, double mass, double factor, double[] t) {
    if (mass > 0) {
      double inverse = 1 / (mass * mass);
      apply(t, p, first);
      double along = 0.5 * inverse * dot(p, 0, first, 0);
      for (int mu = 0; mu < 4; mu++) {
        first[mu] = along * p[mu] - first[mu];
      }
      addPair(t, inverse, p, 0, first, 0);
    }
    for (int k = 0; k < SIZE; k++) {
      t[k] *= factor;
    }
  }
}
