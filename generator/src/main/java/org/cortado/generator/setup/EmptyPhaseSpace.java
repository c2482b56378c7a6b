package org.cortado.generator.setup;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.subprocess.Subprocess;

/** Tells, before any point is drawn, that the beams and cuts leave nothing of a subprocess. */
final class EmptyPhaseSpace {
  private EmptyPhaseSpace() {}

  /** Says why no point of a group can pass, if that can be told. */
  static Optional<String> reason(GroupIntegrand integrand) {
    Region region = integrand.region();
    Subprocess subprocess = integrand.subprocess();
    double energy = Math.sqrt(region.collider().s());
    double restMass = Region.legs(region.outgoing()).mapToDouble(subprocess::mass).sum();
    if (restMass >= energy) {
      return Optional.of(
          text(
              "The energy, %.6g GeV, is below the threshold of %s at %.6g GeV. Raise 'energy'.",
              energy, subprocess, restMass));
    }
    if (subprocess.legs() == 3 && restMass <= subprocess.mass(0) + subprocess.mass(1)) {
      return Optional.of(
          subprocess
              + " has no phase space, since what goes out is not heavier than what comes in. Add a particle.");
    }
    if (integrand.cuts().emptyBecause().isPresent()) {
      return Optional.of(
          "The cuts leave nothing of " + subprocess + ": " + integrand.cuts().emptyBecause().get());
    }
    double lowest = region.lowestMass(region.outgoing());
    if (lowest >= energy) {
      return Optional.of(
          text(
              "The cuts leave nothing of %s: they need %.6g GeV, and the energy is %.6g GeV. Loosen the cuts or raise 'energy'.",
              subprocess, lowest, energy));
    }
    return subprocess.selection().decays().stream()
        .filter(decay -> region.limit(decay) <= region.lowestMass(decay.legs()))
        .map(
            decay ->
                text(
                    "In %s, the products of %s weigh at least %.6g GeV, which is above its 'decay_limit'. Raise that, or write the process without the decay.",
                    subprocess,
                    subprocess.model().particles().name(decay.id()),
                    region.lowestMass(decay.legs())))
        .min(Comparator.naturalOrder());
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  private static String text(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }
}
