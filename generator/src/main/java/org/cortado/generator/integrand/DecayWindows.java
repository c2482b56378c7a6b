package org.cortado.generator.integrand;

import java.util.ArrayList;
import java.util.List;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;

/**
 * The region in which the products of a written decay count as that particle: they are below the
 * limit on its mass, and nearer to its mass shell than it was before it radiated. Elsewhere the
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
    for (Pole decay : region.subprocess().selection().decays()) {
      double limit = Math.pow(region.limit(decay), 2);
      for (int i = 0; i < momenta.size(); i++) {
        pass[i] &= momenta.massSquared(decay.legs(), i) <= limit;
      }
    }
    for (EarlyEmission emission : emissions) {
      double shell = emission.mass() * emission.mass();
      for (int i = 0; i < momenta.size(); i++) {
        // The earlier mass is the larger, so this says that it is the further from the shell.
        pass[i] &=
            momenta.massSquared(emission.before(), i) + momenta.massSquared(emission.decay(), i)
                > 2 * shell;
      }
    }
  }
}
