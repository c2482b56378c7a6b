package org.cortado.generator.integrand;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.model.Model;

/**
 * The region in which the products of a written decay count as that particle: they are within the
 * limits on its mass, and nearer to its mass shell than it was before it radiated. Elsewhere the
 * radiation is part of the decay, for which the chain has only some diagrams, and which a shower
 * adds.
 */
final class DecayWindows {
  /** The legs of a decay, those of the same particle before it radiated, and its mass. */
  private record EarlyEmission(int decay, int before, double mass) {}

  private final Region region;
  private final List<EarlyEmission> emissions = new ArrayList<>();

  DecayWindows(Region region, Diagrams diagrams) {
    this.region = region;
    for (int line :
        region.subprocess().selection().decays().isEmpty()
            ? List.<Integer>of()
            : diagrams.timelikeLines()) {
      for (Diagrams.Propagator propagator : diagrams.propagators(line)) {
        region
            .decaysAfter(line, propagator)
            .forEach(
                decay -> emissions.add(new EarlyEmission(decay.legs(), line, propagator.mass())));
      }
    }
  }

  /** Clears {@code pass} for the points outside. */
  void apply(Momenta momenta, boolean[] pass) {
    Set<Pole> decays = region.subprocess().selection().decays();
    int size = decays.isEmpty() ? 0 : momenta.size();
    double[] own = new double[size];
    double[] earlier = new double[size];
    double[] scratch = new double[size];
    for (Pole decay : decays) {
      momenta.massesSquared(decay.legs(), own, scratch);
      double limit = Math.pow(region.limit(decay), 2);
      for (int i = 0; i < size; i++) {
        pass[i] &= own[i] <= limit;
      }
      if (Double.isFinite(region.window().widths())) {
        applyWidths(decay, momenta, pass);
      }
      for (EarlyEmission emission : emissions) {
        if (emission.decay() == decay.legs()) {
          momenta.massesSquared(emission.before(), earlier, scratch);
          double shell = emission.mass() * emission.mass();
          // The earlier mass is the larger, so this says that it is the further from the shell.
          for (int i = 0; i < size; i++) {
            pass[i] &= earlier[i] + own[i] > 2 * shell;
          }
        }
      }
    }
  }

  private void applyWidths(Pole decay, Momenta momenta, boolean[] pass) {
    Model model = region.subprocess().model();
    double mass = model.mass(decay.id());
    double reach = region.window().widths() * model.width(decay.id(), true);
    double least = reach < mass ? reach * (reach - 2 * mass) : Double.NEGATIVE_INFINITY;
    for (int i = 0; i < momenta.size(); i++) {
      double offShell = momenta.offShell(decay.legs(), mass * mass, i);
      pass[i] &= offShell >= least && offShell <= reach * (reach + 2 * mass);
    }
  }
}
