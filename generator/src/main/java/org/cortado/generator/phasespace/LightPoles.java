package org.cortado.generator.phasespace;

import org.cortado.processes.current.Diagrams;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Finds poles that are screened so weakly that doubles and the usual maps cannot follow them: by a
 * light mass alone, or by a minute cut. A pole that nothing screens is not among them. Either the
 * cross section diverges, or little of it is near the pole.
 */
public final class LightPoles {
  /**
   * A mass is light below this share of the energy. In radiative scattering |t| reaches down to
   * about m^6 / s^2, so a pole needs more digits long before m^2 / s itself does.
   */
  private static final double LIGHT = 1e-3;

  /**
   * No mass above this many GeV is light, so W and Z bosons never are. Their diagrams cancel only
   * as well as the couplings are rounded, which more digits in the momenta would hide.
   */
  private static final double HEAVY = 20;

  /** A cut is minute below this share of the beam energy; squared, it leaves doubles 4 digits. */
  private static final double MINUTE = 1e-6;

  /** Parton densities keep most collisions below this many GeV, whatever the collider's energy. */
  private static final double PARTON_ENERGY = 1000;

  private final Region region;
  private final Subprocess subprocess;
  private final double light;
  private final double minute;

  private LightPoles(Region region) {
    this.region = region;
    subprocess = region.subprocess();
    Collider collider = region.collider();
    double energy = Math.sqrt(collider.s());
    double beam = Math.max(collider.energy(0), collider.energy(1));
    light =
        Math.min(
            HEAVY, LIGHT * (collider.hasFixedEnergy() ? energy : Math.min(energy, PARTON_ENERGY)));
    minute = MINUTE * (collider.isHadronic() ? Math.min(beam, PARTON_ENERGY) : beam);
  }

  /** Whether the diagrams have a weakly screened pole in the region. */
  public static boolean exist(Region region, Diagrams diagrams) {
    LightPoles poles = new LightPoles(region);
    return Integer.bitCount(region.outgoing()) > 1
        && diagrams.lines().stream()
            .anyMatch(
                line ->
                    diagrams.propagators(line).stream()
                        .anyMatch(propagator -> poles.isOn(line, propagator.mass())));
  }

  /** Whether a propagator of this mass on this line has a weakly screened pole. */
  private boolean isOn(int line, double mass) {
    if ((line & 1) != 0) {
      return isAlongBeam(0, line & ~1, mass) || isAlongBeam(1, region.outgoing() & ~line, mass);
    }
    if (Integer.bitCount(line) != 2
        || mass >= light
        || (line == region.outgoing() && region.collider().hasFixedEnergy())) {
      return false;
    }
    double rest = Region.legs(line).mapToDouble(subprocess::mass).sum();
    double lowest = region.lowestMass(line);
    double cut = Math.sqrt(Math.max(0, lowest * lowest - rest * rest));
    // A cut that adds under a tenth of the pair's rest mass in quadrature leaves the pole open.
    return rest < light && rest + cut > 0 && cut < Math.max(minute, 0.1 * rest);
  }

  /**
   * Whether a t-channel line, with a beam and the legs {@code shed} on one side, has a weakly
   * screened pole where a single leg follows that beam.
   */
  private boolean isAlongBeam(int beam, int shed, double exchanged) {
    if (Integer.bitCount(shed) != 1) {
      return false;
    }
    int leg = Integer.numberOfTrailingZeros(shed);
    double mass = subprocess.mass(leg);
    double pt = region.bounds().ptMin(leg);
    // However heavy a beam particle is, it can radiate a photon of almost no virtuality.
    boolean elastic = exchanged == 0 && mass > 0 && mass == subprocess.mass(beam);
    double screen = Math.max(exchanged, Math.max(mass, subprocess.mass(beam)));
    double rapidity = region.bounds().rapidityMax(leg);
    // The pole lies near the rapidity ln(E / screen). A cut three units before that keeps it away.
    if (pt == 0
        && rapidity < Math.log(region.collider().energy(beam) / Math.max(screen, minute)) - 3) {
      return false;
    }
    return (elastic || screen < light)
        && screen + pt > 0
        && pt < Math.max(minute, Math.min(screen, light));
  }
}
