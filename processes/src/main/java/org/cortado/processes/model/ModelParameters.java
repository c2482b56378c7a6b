package org.cortado.processes.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The numbers that fix the Standard Model, but for the strong coupling.
 *
 * @param alpha the electromagnetic coupling; the weak mixing angle follows from the W and Z masses
 * @param complexMass whether widths enter the couplings too, or the propagators alone
 * @param masses in GeV by positive PDG number; a particle that is left out is massless
 * @param widths in GeV by positive PDG number; a particle that is left out has none
 * @param ckm the real mixing matrix, rows u c t and columns d s b
 */
public record ModelParameters(
    double alpha,
    boolean complexMass,
    Map<Integer, Double> masses,
    Map<Integer, Double> widths,
    List<List<Double>> ckm) {

  public ModelParameters {
    masses = Map.copyOf(masses);
    widths = Map.copyOf(widths);
    ckm = ckm.stream().map(List::copyOf).toList();
  }

  /** Mixing of the first two generations alone; a sine of 0 gives the diagonal matrix. */
  public static List<List<Double>> cabibbo(double sine) {
    double cosine = Math.sqrt(1 - sine * sine);
    return List.of(
        List.of(cosine, sine, 0.0), List.of(0.0 - sine, cosine, 0.0), List.of(0.0, 0.0, 1.0));
  }

  public double mass(int id) {
    return masses.getOrDefault(Math.abs(id), 0.0);
  }

  public double width(int id) {
    return widths.getOrDefault(Math.abs(id), 0.0);
  }

  /** A copy of this model with no width for these particles, as external particles need. */
  public ModelParameters withStable(Iterable<Integer> ids) {
    Map<Integer, Double> kept = new HashMap<>(widths);
    ids.forEach(id -> kept.remove(Math.abs(id)));
    return new ModelParameters(alpha, complexMass, masses, kept, ckm);
  }
}
