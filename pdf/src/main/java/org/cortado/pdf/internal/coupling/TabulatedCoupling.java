package org.cortado.pdf.internal.coupling;

import org.cortado.pdf.internal.numerics.KnotAxis;

/** LHAPDF's {@code ipol}: cubic in ln Q², a power law below the table and constant above it. */
public final class TabulatedCoupling implements Coupling {
  private final KnotAxis axis;
  private final double first;
  private final double last;
  private final double power;

  /** The values, with a zero at each end so that every cell has four knots around it. */
  private final double[] padded;

  /** Takes ascending knots in Q², not all equal; a threshold is a repeated knot. */
  public TabulatedCoupling(double[] q2, double[] values) {
    axis = new KnotAxis(q2, true, true);
    first = q2[0];
    last = q2[q2.length - 1];
    padded = new double[values.length + 2];
    System.arraycopy(values, 0, padded, 1, values.length);
    int next = 1;
    while (q2[next] == first) {
      next++;
    }
    power = StrictMath.log(values[next] / values[0]) / StrictMath.log(q2[next] / first);
  }

  @Override
  public double at(double q2) {
    if (q2 < first) {
      return padded[1] * StrictMath.pow(q2 / first, power);
    }
    if (q2 >= last) {
      return padded[padded.length - 2];
    }
    int i = axis.cell(q2);
    double t = axis.fraction(i, q2);
    double before = axis.before(i, t);
    double after = axis.after(i, t);
    double rise = axis.rise(i, t);
    double value =
        before * padded[i]
            + (1 - rise - before) * padded[i + 1]
            + (rise - after) * padded[i + 2]
            + after * padded[i + 3];
    return Math.abs(value) < LIMIT ? value : DIVERGED;
  }
}
