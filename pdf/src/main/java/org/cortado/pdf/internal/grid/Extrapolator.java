package org.cortado.pdf.internal.grid;

/**
 * Values outside a grid, by LHAPDF's rules (arXiv:1412.7420). Its continuation follows the MSTW
 * code: power laws to small x and large Q, and densities that vanish like Q² at small Q.
 */
final class Extrapolator {
  private final Interpolator inside;
  private final double[] x;
  private final double[] q2;

  Extrapolator(Interpolator inside, double[] x, double[] q2) {
    this.inside = inside;
    this.x = x;
    this.q2 = q2;
  }

  /** Moves each variable that is out of range to its edge. */
  double nearest(Column column, double atX, double atQ2) {
    return inside.value(column, clamp(atX, x), clamp(atQ2, q2));
  }

  /**
   * Continues the densities beyond the grid; x must not be above it. Below the lowest scale Q0, f =
   * f(Q0) r^(γ r + 1 - r) with r = Q²/Q0² and γ = d ln f / d ln Q² at Q0. The thresholds here and
   * in {@link #line} are LHAPDF's.
   */
  double continued(Column column, double atX, double atQ2) {
    if (atQ2 >= q2[0]) {
      return toSmallX(column, atX, atQ2);
    }
    double edge = toSmallX(column, atX, q2[0]);
    double anomalousDimension = 1;
    if (Math.abs(edge) >= 1e-5) {
      double slope = (toSmallX(column, atX, 1.01 * q2[0]) - edge) / edge / 0.01;
      anomalousDimension = Math.max(-2.5, slope);
    }
    double ratio = atQ2 / q2[0];
    return edge * StrictMath.pow(ratio, anomalousDimension * ratio + 1 - ratio);
  }

  private double toSmallX(Column column, double atX, double atQ2) {
    if (atX >= x[0]) {
      return toLargeQ(column, atX, atQ2);
    }
    return line(atX, x[0], x[1], toLargeQ(column, x[0], atQ2), toLargeQ(column, x[1], atQ2));
  }

  private double toLargeQ(Column column, double atX, double atQ2) {
    double last = q2[q2.length - 1];
    if (atQ2 <= last) {
      return inside.value(column, atX, atQ2);
    }
    double previous = q2[q2.length - 2];
    return line(
        atQ2, last, previous, inside.value(column, atX, last), inside.value(column, atX, previous));
  }

  /**
   * Extrapolates linearly in ln v: ln f where both values are clearly positive, and otherwise f.
   */
  private static double line(double v, double edge, double inner, double atEdge, double atInner) {
    double t = StrictMath.log(v / edge) / StrictMath.log(inner / edge);
    return atEdge > 1e-3 && atInner > 1e-3
        ? atEdge * StrictMath.pow(atInner / atEdge, t)
        : atEdge + t * (atInner - atEdge);
  }

  private static double clamp(double v, double[] knots) {
    return Math.min(Math.max(v, knots[0]), knots[knots.length - 1]);
  }
}
