package org.cortado.generator.singularity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.model.Particles;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Finds a t-channel particle that can be on its mass shell, as the neutrino of {@code mu- mu+ > e-
 * ve~ w+} can if the muon has a mass.
 *
 * <p>A real particle leaves one of its two vertices, so the beam on that side must be able to decay
 * to it. An outgoing particle that can decay is not enough: in {@code u g > z u} a real quark could
 * join the incoming one to make the Z only if the gluon had decayed to it.
 */
public final class OnShellExchange {
  private OnShellExchange() {}

  /**
   * A warning about the first subprocess in which a point with an on-shell exchange passes the
   * cuts.
   */
  public static Optional<String> doubt(List<GroupIntegrand> integrands, WorkerPool workers) {
    List<SuspectedDivergence> suspects = new ArrayList<>();
    for (GroupIntegrand integrand : integrands) {
      for (int beam = 0; beam < 2; beam++) {
        Subprocess subprocess = integrand.subprocess();
        if (subprocess.mass(beam) > 0 && SingularLimit.canDecay(subprocess.ids().get(beam))) {
          suspects.addAll(decays(integrand, beam));
        }
      }
    }
    return SuspectedDivergence.firstShown(suspects, workers);
  }

  private static List<SuspectedDivergence> decays(GroupIntegrand integrand, int beam) {
    Region region = integrand.region();
    double mass = integrand.subprocess().mass(beam);
    List<SuspectedDivergence> suspects = new ArrayList<>();
    for (int line :
        integrand.diagrams().lines().stream().filter(legs -> (legs & 1) != 0).toList()) {
      int shed = beam == 0 ? line & ~1 : region.outgoing() & ~line;
      for (Diagrams.Propagator exchanged : integrand.diagrams().propagators(line)) {
        // No product of the beam's decay has a pT above half of the beam's mass.
        if (region.lowestMass(shed) + exchanged.mass() < mass
            && region.bounds().hardestPtMin(shed) < mass / 2) {
          SingularLimit limit = new SingularLimit.BeamDecay(beam, shed, exchanged.mass());
          int id =
              beam == 0
                  ? integrand.subprocess().model().particles().anti(exchanged.id())
                  : exchanged.id();
          suspects.add(
              new SuspectedDivergence(
                  integrand, limit, message(integrand.subprocess(), beam, shed, id)));
        }
      }
    }
    return suspects;
  }

  private static String message(Subprocess subprocess, int beam, int shed, int exchanged) {
    int parent = subprocess.ids().get(beam);
    Particles particles = subprocess.model().particles();
    return ("In %s, the t-channel %s can be on its mass shell, since the incoming %s can decay to"
            + " it and %s. The cross section has no finite value there, so the result is not to be"
            + " trusted. Add a cut such as 'pt(%s) > %s' to 'cuts', or set model.mass.%s to 0.")
        .formatted(
            subprocess,
            particles.name(exchanged),
            particles.name(parent),
            subprocess.names(shed),
            subprocess.names(shed).replace(" ", ", "),
            (long) Math.ceil(subprocess.mass(beam) / 2),
            particles.name(Math.abs(parent)).replaceAll("[+-]", ""));
  }
}
