package org.cortado.generator.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.generator.BadInputException;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.subprocess.Pairing;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/** Refuses a subprocess that two listed processes both have, since it would be counted twice. */
final class OverlapCheck {
  /** A particle of a subprocess, named by its PDG number and by those of its products. */
  private record NamedParticle(String name, Polarisation polarisation) {
    boolean overlaps(NamedParticle other) {
      return name.equals(other.name) && polarisation.overlaps(other.polarisation);
    }
  }

  /** A process that has a subprocess, whose particles are listed if any is polarised. */
  private record Owner(
      ProcessDefinition process, Subprocess subprocess, List<NamedParticle> particles) {
    boolean overlaps(Owner other) {
      return !process.equals(other.process)
          && sharesTerms(other)
          && (particles.isEmpty()
              || other.particles.isEmpty()
              || Pairing.exists(particles, other.particles, NamedParticle::overlaps));
    }

    /** Orders of a UFO model are coded for each process apart, so there the limits must tell. */
    private boolean sharesTerms(Owner other) {
      return !Collections.disjoint(strongPowers(), other.strongPowers())
          && !process.excludes(other.process);
    }

    /** The powers of g_s in the two amplitudes of each term. */
    private Set<List<Integer>> strongPowers() {
      Set<List<Integer>> pairs = new HashSet<>();
      for (int p : subprocess.orders()) {
        for (int q : subprocess.orders()) {
          if (subprocess.keeps(p, q)) {
            pairs.add(List.of(subprocess.strongPower(p), subprocess.strongPower(q)));
          }
        }
      }
      return pairs;
    }
  }

  private OverlapCheck() {}

  static void requireDistinct(List<GroupIntegrand> integrands) {
    Map<List<Object>, List<Owner>> owners = new HashMap<>();
    for (GroupIntegrand integrand : integrands) {
      DiagramSelection selection = integrand.subprocess().selection();
      for (SubprocessGroup.Member member : integrand.group().members()) {
        List<Integer> ids = member.ids();
        List<Object> key =
            List.of(
                ids.get(member.mirrored() ? 1 : 0),
                ids.get(member.mirrored() ? 0 : 1),
                ids.stream().skip(2).sorted().toList(),
                selection.decays().stream().map(decay -> decay(decay, ids)).sorted().toList(),
                selection.rules());
        Owner mine =
            new Owner(
                integrand.process(),
                integrand.subprocess(),
                particles(integrand.subprocess(), member));
        List<Owner> known = owners.computeIfAbsent(key, any -> new ArrayList<>());
        known.add(mine);
        ProcessDefinition owner =
            known.stream().filter(mine::overlaps).map(Owner::process).findFirst().orElse(null);
        if (owner != null) {
          throw new BadInputException(
              "'%s' and '%s' both contain %s, which would count twice. Remove one, or narrow its particles or their polarisations."
                  .formatted(owner.text(), integrand.process().text(), integrand.subprocess()));
        }
      }
    }
  }

  private static List<NamedParticle> particles(
      Subprocess subprocess, SubprocessGroup.Member member) {
    if (!subprocess.isPolarised()) {
      return List.of();
    }
    List<NamedParticle> particles = new ArrayList<>();
    for (int leg = 0; leg < subprocess.legs(); leg++) {
      int bit = 1 << leg;
      String origin =
          leg < 2
              ? "beam " + (member.mirrored() ? 1 - leg : leg)
              : subprocess.selection().decays().stream()
                  .filter(decay -> (decay.legs() & bit) != 0)
                  .map(decay -> decay(decay, member.ids()))
                  .sorted()
                  .toList()
                  .toString();
      particles.add(
          new NamedParticle(
              member.ids().get(leg) + " of " + origin,
              subprocess.polarisations().ofLegs().get(leg)));
    }
    for (Pole decay : subprocess.selection().decays()) {
      particles.add(
          new NamedParticle(
              decay(decay, member.ids()),
              subprocess
                  .selection()
                  .polarisedDecays()
                  .getOrDefault(decay.legs(), Polarisation.ANY)));
    }
    return particles;
  }

  private static String decay(Pole pole, List<Integer> ids) {
    return Math.abs(pole.id())
        + Region.legs(pole.legs()).mapToObj(ids::get).sorted().toList().toString();
  }
}
