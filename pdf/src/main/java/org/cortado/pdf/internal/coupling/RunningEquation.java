package org.cortado.pdf.internal.coupling;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * LHAPDF's {@code ode}: the renormalisation-group equation, solved outwards from a reference point
 * and tabulated on the knots that LHAPDF would use.
 */
public record RunningEquation(int loops, FlavourScheme scheme) {
  /**
   * The largest step in ln Q² of the fourth-order Runge-Kutta method. The error grows as its fourth
   * power, and the time to open a set as its inverse.
   */
  private static final double STEP = 0.02;

  /** Solves at the given knots in Q², through α_s = {@code value} at {@code reference} (a Q²). */
  public Coupling solve(double[] q2, double reference, double value) {
    double[] values = new double[q2.length];
    int firstAbove = (int) Arrays.stream(q2).filter(knot -> knot < reference).count();
    for (int direction : new int[] {-1, 1}) {
      double at = reference;
      double alpha = value;
      int start = direction > 0 ? firstAbove : firstAbove - 1;
      for (int i = start; i >= 0 && i < q2.length; i += direction) {
        alpha = i != start && q2[i] == at ? cross(alpha, at, direction > 0) : run(alpha, at, q2[i]);
        at = q2[i];
        values[i] = alpha;
      }
    }
    return new TabulatedCoupling(q2, values);
  }

  /** The knots in Q² for a set that names none: 0.1 to 1950 GeV, and each heavy threshold twice. */
  public double[] defaultKnots(double zMass) {
    double[] thresholds =
        IntStream.rangeClosed(4, 6)
            .mapToDouble(scheme::thresholdSquared)
            .filter(t -> t > 0)
            .toArray();
    DoubleStream.Builder scales = DoubleStream.builder();
    IntStream.range(1, 10).forEach(i -> scales.add(i / 10.0));
    IntStream.range(4, 4000).filter(i -> i < 4 * zMass).forEach(i -> scales.add(i / 4.0));
    IntStream.range(1, 250).filter(i -> 4 * i >= zMass).forEach(i -> scales.add(4.0 * i));
    IntStream.range(20, 40).forEach(i -> scales.add(50.0 * i));
    DoubleStream once =
        DoubleStream.concat(scales.build().map(q -> q * q), Arrays.stream(thresholds)).distinct();
    return DoubleStream.concat(once, Arrays.stream(thresholds).distinct()).sorted().toArray();
  }

  private double cross(double alpha, double q2, boolean upwards) {
    int below = scheme.active(q2);
    int above = scheme.active(Math.nextUp(q2));
    if (below == above || alpha > Coupling.LIMIT) {
      return alpha;
    }
    double mass = scheme.masses().get(above - 1);
    double log = StrictMath.log(q2 / (mass * mass));
    return alpha * Decoupling.factor(alpha, upwards, below, log, loops);
  }

  private double run(double start, double from, double to) {
    for (int quark = 1; quark <= 6; quark++) {
      double threshold = scheme.thresholdSquared(quark);
      if (threshold > Math.min(from, to) && threshold < Math.max(from, to)) {
        return run(run(start, from, threshold), threshold, to);
      }
    }
    int flavours = scheme.active(Math.max(from, to));
    double span = StrictMath.log(to / from);
    int steps = (int) Math.ceil(Math.abs(span) / STEP);
    double alpha = start;
    for (int i = 0; i < steps && alpha <= Coupling.LIMIT; i++) {
      double h = span / steps;
      double k1 = Beta.rate(alpha, flavours, loops);
      double k2 = Beta.rate(alpha + h * k1 / 2, flavours, loops);
      double k3 = Beta.rate(alpha + h * k2 / 2, flavours, loops);
      double k4 = Beta.rate(alpha + h * k3, flavours, loops);
      alpha += h * (k1 + 2 * (k2 + k3) + k4) / 6;
    }
    return alpha <= Coupling.LIMIT ? alpha : Coupling.DIVERGED;
  }
}
