package org.cortado.generator.phasespace;

import java.util.List;
import org.cortado.generator.card.Beam;

/**
 * The two beams as one subprocess meets them; the first moves towards +z.
 *
 * @param masses of the incoming particles; a parton has none
 */
public record Collider(List<Beam> beams, List<Double> masses) {
  public boolean resolved(int beam) {
    return beams.get(beam).resolved();
  }

  public boolean isHadronic() {
    return resolved(0) && resolved(1);
  }

  public boolean hasFixedEnergy() {
    return !resolved(0) && !resolved(1);
  }

  public double energy(int beam) {
    return beams.get(beam).energy();
  }

  /** The beam's momentum along z. */
  public double pz(int beam) {
    double size = Math.sqrt((energy(beam) - masses.get(beam)) * (energy(beam) + masses.get(beam)));
    return beam == 0 ? size : -size;
  }

  /** The squared energy of a collision of the whole beams. */
  public double s() {
    double squaredMasses = masses.get(0) * masses.get(0) + masses.get(1) * masses.get(1);
    return squaredMasses + 2 * (energy(0) * energy(1) - pz(0) * pz(1));
  }
}
