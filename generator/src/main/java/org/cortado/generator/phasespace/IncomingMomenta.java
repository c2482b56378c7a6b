package org.cortado.generator.phasespace;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.kinematics.Momenta;

/**
 * Makes the incoming momenta for a given squared energy s-hat. With partons in both beams, the
 * rapidity y of the collision is drawn too, from a VEGAS grid over the range that beams and cuts
 * leave.
 *
 * <pre>
 * dx1 dx2 = ds-hat dy / s           (partons in both beams)
 * dx = ds-hat / (s - m1^2 - m2^2)   (partons in one beam)
 * </pre>
 */
public final class IncomingMomenta {
  private final Collider collider;
  private final double s;
  private final double squaredMasses;
  private final double colliderRapidity;
  private final double rapidityMax;
  private final VegasGrid rapidity;

  public IncomingMomenta(Region region, AdaptiveTables tables) {
    collider = region.collider();
    s = collider.s();
    squaredMasses = collider.masses().stream().mapToDouble(mass -> mass * mass).sum();
    colliderRapidity = 0.5 * Math.log(collider.energy(0) / collider.energy(1));
    rapidityMax = region.rapidityMax(region.outgoing());
    rapidity = tables.grid();
  }

  /** Writes legs 0 and 1; false if the cuts leave no rapidity. */
  public boolean generate(double shat, UniformRandomProvider random, Momenta out, int point) {
    double first = (shat - squaredMasses) / (s - squaredMasses);
    double second = first;
    if (collider.isHadronic()) {
      double yMax = 0.5 * Math.log(s / shat);
      double low = lowest(yMax);
      double range = highest(yMax) - low;
      if (!(range > 0)) {
        return false;
      }
      first = Math.exp(low + range * rapidity.sample(random) - yMax);
      second /= first;
    }
    for (int beam = 0; beam < 2; beam++) {
      double x = collider.resolved(beam) ? (beam == 0 ? first : second) : 1;
      out.set(beam, point, x * collider.energy(beam), 0, 0, x * collider.pz(beam));
    }
    return true;
  }

  /**
   * The factor that turns a density in s-hat into one in the momentum fractions. A {@code credit}
   * above 0 goes to the grid.
   */
  public double density(Momenta momenta, int point, double credit) {
    if (!collider.isHadronic()) {
      return collider.hasFixedEnergy() ? 1 : s - squaredMasses;
    }
    double first = Math.log(momenta.energy(0)[point] / collider.energy(0));
    double second = Math.log(momenta.energy(1)[point] / collider.energy(1));
    double yMax = -0.5 * (first + second);
    double low = lowest(yMax);
    double range = highest(yMax) - low;
    return s * rapidity.density((0.5 * (first - second) - low) / range, credit) / range;
  }

  /** The least y in the beams' rest frame, where x1 and x2 limit |y| to {@code yMax}. */
  private double lowest(double yMax) {
    return Math.max(-yMax, -rapidityMax - colliderRapidity);
  }

  private double highest(double yMax) {
    return Math.min(yMax, rapidityMax - colliderRapidity);
  }
}
