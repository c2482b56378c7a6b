package org.cortado.generator.phasespace;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Flat phase space at each s-hat: the plain check on the other maps (Kleiss, Stirling and Ellis,
 * Comput. Phys. Commun. 40 (1986) 359). It needs n of two or more. With p and E in the collision's
 * rest frame, the density against dPhi_n is 1 / V, where
 *
 * <pre>
 * V = (sum |p|)^(2n - 3) prod(|p| / E) / sum(|p|^2 / E)
 *     / (8 pi (16 pi^2)^(n - 2) (n - 1)! (n - 2)!)
 * </pre>
 */
public final class Rambo implements PhaseSpaceMap {
  private final Collider collider;
  private final double[] masses;
  private final MassMap energy;
  private final IncomingMomenta incoming;

  public Rambo(Region region, Diagrams diagrams, AdaptiveTables tables) {
    collider = region.collider();
    masses = Region.legs(region.outgoing()).mapToDouble(region.subprocess()::mass).toArray();
    int all = region.outgoing();
    energy = new MassMap(region, all, diagrams.propagators(all), tables);
    incoming = new IncomingMomenta(region, tables);
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    return new FlatSampler();
  }

  @Override
  public long cost() {
    return 1500L * masses.length;
  }

  private final class FlatSampler extends PointSampler {
    private final double[][] p = new double[masses.length][4];

    @Override
    protected boolean generate(UniformRandomProvider random, Momenta out, int point) {
      double s =
          collider.hasFixedEnergy()
              ? collider.s()
              : energy.sample(random, collider.s(), out, point);
      if (!(s > 0) || !incoming.generate(s, random, out, point)) {
        return false;
      }
      double rootS = Math.sqrt(s);
      massless(random, rootS);
      double shrink = shrinkFactor(rootS);
      double gamma = (out.energy(0)[point] + out.energy(1)[point]) / rootS;
      double gammaBeta = (out.pz(0)[point] + out.pz(1)[point]) / rootS;
      for (int i = 0; i < p.length; i++) {
        double e = Math.sqrt(masses[i] * masses[i] + Math.pow(shrink * p[i][0], 2));
        double pz = shrink * p[i][3];
        out.set(
            i + 2,
            point,
            gamma * e + gammaBeta * pz,
            shrink * p[i][1],
            shrink * p[i][2],
            gamma * pz + gammaBeta * e);
      }
      return true;
    }

    /**
     * Draws isotropic massless momenta, and boosts and scales them to add up to (rootS, 0, 0, 0).
     */
    private void massless(UniformRandomProvider random, double rootS) {
      double[] total = new double[4];
      for (double[] q : p) {
        double cos = 2 * random.nextDouble() - 1;
        double phi = Angles.uniform(random);
        q[0] = -Math.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
        q[1] = q[0] * Math.sqrt(1 - cos * cos) * Angles.cos(phi);
        q[2] = q[0] * Math.sqrt(1 - cos * cos) * Angles.sin(phi);
        q[3] = q[0] * cos;
        Arrays.setAll(total, mu -> total[mu] + q[mu]);
      }
      double mass = Math.sqrt(total[0] * total[0] - spatialDot(total, total));
      for (double[] q : p) {
        double e = (total[0] * q[0] - spatialDot(total, q)) / mass;
        double shift = (q[0] + e) / (total[0] + mass);
        Arrays.setAll(q, mu -> rootS / mass * (mu == 0 ? e : q[mu] - shift * total[mu]));
      }
    }

    /** The factor on all three-momenta that makes room for the masses, by Newton's method. */
    private double shrinkFactor(double rootS) {
      double factor = 1;
      for (int step = 0; step < 50; step++) {
        double excess = -rootS;
        double slope = 0;
        for (int i = 0; i < p.length; i++) {
          double e = Math.sqrt(masses[i] * masses[i] + Math.pow(factor * p[i][0], 2));
          excess += e;
          slope += factor * p[i][0] * p[i][0] / e;
        }
        if (excess < 1e-14 * rootS) {
          break;
        }
        factor -= excess / slope;
      }
      return factor;
    }

    @Override
    protected double density(Momenta momenta, int point, double credit) {
      double rootS = Math.sqrt(momenta.massSquared(Subprocess.INCOMING, point));
      double gamma = (momenta.energy(0)[point] + momenta.energy(1)[point]) / rootS;
      double gammaBeta = (momenta.pz(0)[point] + momenta.pz(1)[point]) / rootS;
      int n = masses.length;
      double sizes = 0;
      double slope = 0;
      double volume = 1 / (8 * Math.PI);
      for (int i = 0; i < n; i++) {
        double e = gamma * momenta.energy(i + 2)[point] - gammaBeta * momenta.pz(i + 2)[point];
        double size = Math.sqrt(Math.max(0, e * e - masses[i] * masses[i]));
        sizes += size;
        slope += size * size / e;
        volume *= size / e / (i < 2 ? 1 : 16 * Math.PI * Math.PI * i * (i - 1));
      }
      return beams(momenta, point, credit) / (volume * Math.pow(sizes, 2 * n - 3) / slope);
    }

    /** The density of the momentum fractions. */
    private double beams(Momenta momenta, int point, double credit) {
      double s = momenta.massSquared(Subprocess.INCOMING, point);
      double density =
          collider.hasFixedEnergy() ? 1 : energy.density(s, collider.s(), credit, momenta, point);
      return density * incoming.density(momenta, point, credit);
    }
  }

  private static double spatialDot(double[] a, double[] b) {
    return a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
