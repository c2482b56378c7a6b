package org.cortado.processes.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/**
 * The numbers that fix a model, but for the strong coupling.
 *
 * @param alpha the electromagnetic coupling; the weak mixing angle follows from the W and Z masses
 * @param complexMass whether widths enter the couplings too, or the propagators alone
 * @param masses in GeV by positive PDG number; a particle that is left out is massless
 * @param widths in GeV by positive PDG number; a particle that is left out has none
 * @param yukawas in GeV by positive PDG number, the masses that fix the couplings of fermions to
 *     the Higgs boson where they are not their own
 * @param ufo the source of the vertices, unless they are built in
 */
public record ModelParameters(
    double alpha,
    boolean complexMass,
    Map<Integer, Double> masses,
    Map<Integer, Double> widths,
    Ckm ckm,
    Map<Integer, Double> yukawas,
    Particles particles,
    Optional<UfoModel> ufo) {

  public ModelParameters {
    masses = Map.copyOf(masses);
    widths = Map.copyOf(widths);
    yukawas = Map.copyOf(yukawas);
  }

  /** Makes the built-in Standard Model. */
  public ModelParameters(
      double alpha,
      boolean complexMass,
      Map<Integer, Double> masses,
      Map<Integer, Double> widths,
      Ckm ckm,
      Map<Integer, Double> yukawas) {
    this(alpha, complexMass, masses, widths, ckm, yukawas, Particles.STANDARD, Optional.empty());
  }

  /** Makes a model whose Yukawa couplings follow from the masses. */
  public ModelParameters(
      double alpha,
      boolean complexMass,
      Map<Integer, Double> masses,
      Map<Integer, Double> widths,
      Ckm ckm) {
    this(alpha, complexMass, masses, widths, ckm, Map.of());
  }

  /**
   * A UFO model at its parameter point, with fixed widths. It has no alpha and no mixing matrix.
   */
  public static ModelParameters of(UfoModel model) {
    Map<Integer, Double> masses = new HashMap<>();
    Map<Integer, Double> widths = new HashMap<>();
    for (UfoParticle particle : model.particles()) {
      masses.put(Math.abs(particle.pdg()), particle.mass());
      widths.put(Math.abs(particle.pdg()), particle.width());
    }
    masses.values().removeIf(mass -> mass == 0);
    widths.values().removeIf(width -> width == 0);
    return new ModelParameters(
        Double.NaN,
        false,
        masses,
        widths,
        Ckm.cabibbo(0),
        Map.of(),
        Particles.of(model),
        Optional.of(model));
  }

  /**
   * Whether a detector misses a particle: whether it is a neutrino, or beyond the Standard Model,
   * neutral, colourless and stable.
   */
  public boolean isInvisible(int id) {
    return Pdg.ALL.contains(id)
        ? Pdg.isNeutrino(id)
        : ufo.flatMap(model -> model.particle(id))
            .filter(particle -> particle.charge() == 0 && particle.colour() == 1 && width(id) == 0)
            .isPresent();
  }

  /** The mass that fixes a particle's coupling to the Higgs boson. */
  public double yukawa(int id) {
    return yukawas.getOrDefault(Math.abs(id), mass(id));
  }

  /** Whether neither a mass nor a Higgs boson changes a fermion's chirality. */
  public boolean isChiral(int id) {
    return mass(id) == 0 && yukawa(id) == 0;
  }

  public ModelParameters withWidths(Map<Integer, Double> others) {
    return new ModelParameters(alpha, complexMass, masses, others, ckm, yukawas, particles, ufo);
  }

  public double mass(int id) {
    return masses.getOrDefault(Math.abs(id), 0.0);
  }

  /** The scale at which α_s is quoted: the Z mass, or its usual value in a model without one. */
  public double referenceScale() {
    return mass(Pdg.Z) > 0 ? mass(Pdg.Z) : 91.188;
  }

  public double width(int id) {
    return widths.getOrDefault(Math.abs(id), 0.0);
  }

  /** A copy of this model with no width for these particles, as external particles need. */
  public ModelParameters withStable(Iterable<Integer> ids) {
    Map<Integer, Double> kept = new HashMap<>(widths);
    ids.forEach(id -> kept.remove(Math.abs(id)));
    return withWidths(kept);
  }
}
