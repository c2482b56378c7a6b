package org.cortado.generator.expression;

import org.cortado.processes.kinematics.Momenta;

/**
 * The direction of each leg, computed once for a batch and shared by all pairs that the leg is in.
 */
final class Directions {
  private final double[][][] rows = new double[Integer.SIZE][4][0];
  private int known;

  void forget() {
    known = 0;
  }

  /** Rows of exp(eta), exp(-eta), cos(phi) and sin(phi). */
  double[][] of(Momenta points, int leg) {
    if ((known & (1 << leg)) == 0) {
      known |= 1 << leg;
      if (rows[leg][0].length < points.size()) {
        rows[leg] = new double[4][points.capacity()];
      }
      fill(points, leg, rows[leg]);
    }
    return rows[leg];
  }

  // The loops are short and cover all points, active or not, so that the JIT compiler vectorises
  // them.
  private static void fill(Momenta points, int leg, double[][] out) {
    double[] px = points.px(leg);
    double[] py = points.py(leg);
    double[] pz = points.pz(leg);
    double[] forward = out[0];
    double[] backward = out[1];
    double[] cos = out[2];
    double[] sin = out[3];
    int size = points.size();
    for (int i = 0; i < size; i++) {
      backward[i] = 1 / Math.sqrt(px[i] * px[i] + py[i] * py[i]);
    }
    for (int i = 0; i < size; i++) {
      cos[i] = px[i] * backward[i];
      sin[i] = py[i] * backward[i];
      forward[i] = pz[i] * backward[i];
    }
    for (int i = 0; i < size; i++) {
      backward[i] = 1 / (Math.sqrt(1 + forward[i] * forward[i]) + Math.abs(forward[i]));
    }
    // exp(+-eta) = exp(-|eta|) + |sinh| +- sinh, which loses no digits near either beam.
    for (int i = 0; i < size; i++) {
      double sinh = forward[i];
      forward[i] = backward[i] + (Math.abs(sinh) + sinh);
      backward[i] += Math.abs(sinh) - sinh;
    }
  }
}
