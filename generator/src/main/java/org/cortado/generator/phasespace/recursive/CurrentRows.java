package org.cortado.generator.phasespace.recursive;

import java.util.Arrays;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;

/**
 * One thread's rows for a {@link PhaseSpaceCurrent}: its momentum and density at each point of a
 * batch.
 */
public final class CurrentRows {
  /** E + pz, the transverse momentum and the squared mass. */
  public final double[] plus = new double[PhaseSpaceMap.BATCH];

  public final double[] px = new double[PhaseSpaceMap.BATCH];
  public final double[] py = new double[PhaseSpaceMap.BATCH];
  public final double[] s = new double[PhaseSpaceMap.BATCH];

  /** The density of the current's decay into its legs, at its mass. */
  public final double[] density = new double[PhaseSpaceMap.BATCH];

  /** The credit that {@link VertexForest#learn} will pass on; 0 at all other times. */
  public final double[] credit = new double[PhaseSpaceMap.BATCH];

  /** E - pz, which only densities need. */
  private final double[] minus = new double[PhaseSpaceMap.BATCH];

  public void read(Momenta momenta, int leg, double massSquared) {
    int size = momenta.size();
    double[] energy = momenta.energy(leg);
    double[] pz = momenta.pz(leg);
    System.arraycopy(momenta.px(leg), 0, px, 0, size);
    System.arraycopy(momenta.py(leg), 0, py, 0, size);
    Arrays.fill(s, 0, size, massSquared);
    Arrays.fill(density, 0, size, 1);
    for (int i = 0; i < size; i++) {
      // The smaller of E + pz and E - pz would lose its digits if it were taken as a difference.
      minus[i] = (massSquared + px[i] * px[i] + py[i] * py[i]) / (energy[i] + Math.abs(pz[i]));
    }
    for (int i = 0; i < size; i++) {
      plus[i] = minus[i] + (Math.abs(pz[i]) + pz[i]);
      minus[i] += Math.abs(pz[i]) - pz[i];
    }
  }

  public void write(PointsInDraw draws, int leg) {
    Momenta out = draws.momenta();
    double[] energy = out.energy(leg);
    double[] x = out.px(leg);
    double[] y = out.py(leg);
    double[] z = out.pz(leg);
    for (int i : draws.points()) {
      double back = (s[i] + px[i] * px[i] + py[i] * py[i]) / plus[i];
      energy[i] = (plus[i] + back) / 2;
      x[i] = px[i];
      y[i] = py[i];
      z[i] = (plus[i] - back) / 2;
    }
  }

  void setToSum(CurrentRows first, CurrentRows second, int size) {
    sum(plus, first.plus, second.plus, size);
    sum(minus, first.minus, second.minus, size);
    sum(px, first.px, second.px, size);
    sum(py, first.py, second.py, size);
    for (int i = 0; i < size; i++) {
      s[i] = Math.max(0, plus[i] * minus[i] - px[i] * px[i] - py[i] * py[i]);
    }
  }

  private static void sum(double[] out, double[] first, double[] second, int size) {
    System.arraycopy(first, 0, out, 0, size);
    RowArithmetic.add(out, 1, second, size);
  }
}
