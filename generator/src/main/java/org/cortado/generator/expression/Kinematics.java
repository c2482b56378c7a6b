package org.cortado.generator.expression;

import org.cortado.processes.kinematics.Momenta;

/**
 * Kinematic formulas for one point. The fast filters fall back on them close to the limit of a cut.
 */
public final class Kinematics {
  private Kinematics() {}

  public static double ptSquared(Momenta points, int leg, int point) {
    double px = points.px(leg)[point];
    double py = points.py(leg)[point];
    return px * px + py * py;
  }

  /** Returns asinh(pz / mT), which is the rapidity, or the pseudorapidity if pT is given for mT. */
  public static double rapidity(double pz, double mtSquared) {
    double ratio = (Math.sqrt(mtSquared + pz * pz) + Math.abs(pz)) / Math.sqrt(mtSquared);
    return Math.copySign(StrictMath.log(ratio), pz);
  }

  /** The angle between two transverse vectors, from 0 to pi. */
  static double deltaPhi(double ax, double ay, double bx, double by) {
    return StrictMath.atan2(Math.abs(ax * by - ay * bx), ax * bx + ay * by);
  }

  public static double deltaPhi(Momenta points, int a, int b, int point) {
    return deltaPhi(
        points.px(a)[point], points.py(a)[point], points.px(b)[point], points.py(b)[point]);
  }

  /** The distance in pseudorapidity and azimuth. */
  public static double deltaR(Momenta points, int a, int b, int point) {
    double deta =
        rapidity(points.pz(a)[point], ptSquared(points, a, point))
            - rapidity(points.pz(b)[point], ptSquared(points, b, point));
    double dphi = deltaPhi(points, a, b, point);
    return Math.sqrt(deta * deta + dphi * dphi);
  }

  /**
   * The chord, cosh(deta) - cos(dphi), of two {@link ExpressionWorkspace#direction}s. For massless
   * legs it is m^2 / (2 pT_a pT_b), and for small distances Delta R^2 / 2.
   */
  public static double chord(double[][] a, double[][] b, int i) {
    return 0.5 * (a[0][i] * b[1][i] + a[1][i] * b[0][i]) - (a[2][i] * b[2][i] + a[3][i] * b[3][i]);
  }

  /** The least cosh(deta) - cos(dphi) at this Delta R; the greatest is cosh(Delta R) - 1. */
  public static double leastChord(double deltaR) {
    double dphi = Math.min(deltaR, Math.PI);
    return StrictMath.cosh(Math.sqrt(deltaR * deltaR - dphi * dphi)) - StrictMath.cos(dphi);
  }
}
