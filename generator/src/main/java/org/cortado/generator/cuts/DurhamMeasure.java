package org.cortado.generator.cuts;

import org.cortado.generator.expression.Observable;
import org.cortado.processes.kinematics.Momenta;

/**
 * The Durham measure t for colourless beams: t^2 is the minimum over pairs of 2 min(E_i^2, E_j^2)
 * (1 - cos theta_ij), not divided by s. See Catani et al., Phys. Lett. B 269 (1991) 432.
 */
final class DurhamMeasure implements MergingMeasure {
  private final int[] partons;

  DurhamMeasure(int[] partons) {
    this.partons = partons;
  }

  @Override
  public double value(Momenta points, int point) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < partons.length; i++) {
      for (int j = 0; j < i; j++) {
        int a = partons[i];
        int b = partons[j];
        double lengths = Math.sqrt(dot(points, a, a, point) * dot(points, b, b, point));
        double softer = Math.min(points.energy(a)[point], points.energy(b)[point]);
        least = Math.min(least, 2 * softer * softer * (1 - dot(points, a, b, point) / lengths));
      }
    }
    return Math.sqrt(Math.max(0, least));
  }

  private static double dot(Momenta points, int a, int b, int i) {
    return points.px(a)[i] * points.px(b)[i]
        + points.py(a)[i] * points.py(b)[i]
        + points.pz(a)[i] * points.pz(b)[i];
  }

  @Override
  public void implied(double scale, StatedLimits limits) {
    for (int i = 0; i < partons.length; i++) {
      for (int j = 0; j < i; j++) {
        limits.confine(Observable.DURHAM, AllowedRange.above(scale, CUT), partons[i], partons[j]);
      }
    }
  }
}
