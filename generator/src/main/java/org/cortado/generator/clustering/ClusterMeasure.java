package org.cortado.generator.clustering;

/** The squared distances by which a point is clustered. */
enum ClusterMeasure {
  /** The measure of hadron colliders, with the radius 1. */
  KT {
    @Override
    double toBeam(double[] p) {
      return (p[0] - p[3]) * (p[0] + p[3]);
    }

    @Override
    double between(double[] a, double massA, double[] b, double massB) {
      // A light particle is as far from a heavy one as from the beams.
      if (massA < LIGHT_SQUARED != massB < LIGHT_SQUARED) {
        return TIE_BREAK * toBeam(massA < massB ? a : b);
      }
      double ptA = a[1] * a[1] + a[2] * a[2];
      double ptB = b[1] * b[1] + b[2] * b[2];
      // This is pT pT' (cosh Δη − cos Δφ).
      double opening =
          Math.sqrt((ptA + a[3] * a[3]) * (ptB + b[3] * b[3])) - ClusterFrame.spaceDot(a, b);
      return Math.max(massA, massB)
          + 2 * opening * Math.sqrt(Math.min(ptA, ptB) / Math.max(ptA, ptB));
    }
  },

  /** The measure for beams that collide whole. */
  DURHAM {
    @Override
    double toBeam(double[] p) {
      return p[0] * p[0];
    }

    @Override
    double between(double[] a, double massA, double[] b, double massB) {
      double energy = Math.min(a[0], b[0]);
      double sizes = Math.sqrt(ClusterFrame.spaceDot(a, a) * ClusterFrame.spaceDot(b, b));
      return 2 * energy * energy * (1 - ClusterFrame.spaceDot(a, b) / sizes);
    }
  };

  /** Of two equal distances, the one with this factor loses. */
  static final double TIE_BREAK = 1 + 1e-6;

  /** A particle is light below this squared mass in GeV². */
  private static final double LIGHT_SQUARED = 1;

  abstract double toBeam(double[] p);

  /** Takes the momenta and squared masses of two outgoing clusters. */
  abstract double between(double[] a, double massA, double[] b, double massB);
}
