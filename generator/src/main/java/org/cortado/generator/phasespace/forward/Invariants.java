package org.cortado.generator.phasespace.forward;

import java.util.List;
import org.cortado.processes.kinematics.ExtendedPoint;
import org.cortado.processes.kinematics.Momenta;

/** The invariants of each cluster at one point, from momenta in double-double arithmetic. */
final class Invariants {
  final Momenta momenta;
  final int point;
  final ExtendedPoint refined;

  /** The squared mass of each cluster. */
  final double[] s;

  /** The t of the line that has a cluster and beam b on one side, and all else on the other. */
  final double[] t;

  Invariants(List<Cluster> clusters, Momenta momenta, int point, double[] masses) {
    this.momenta = momenta;
    this.point = point;
    refined = new ExtendedPoint(momenta, point, masses);
    s = new double[clusters.size()];
    t = new double[clusters.size()];
    int all = (1 << masses.length) - 1;
    for (Cluster cluster : clusters) {
      s[cluster.index] =
          cluster.isLeg()
              ? cluster.lowestMass * cluster.lowestMass
              : refined.invariant(cluster.legs);
      int side = cluster.legs | 2;
      // The side with fewer legs has less rounding.
      side = 2 * Integer.bitCount(side) > masses.length ? all & ~side : side;
      t[cluster.index] = side == 1 ? masses[0] * masses[0] : refined.invariant(side);
    }
  }
}
