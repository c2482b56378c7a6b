package org.cortado.generator.setup;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.generator.BadInputException;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Pole;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/** Refuses a subprocess that two listed processes both have, since it would be counted twice. */
final class OverlapCheck {
  /** A process that has a subprocess at the powers of e whose bits are set. */
  private record Owner(ProcessDefinition process, int ewOrders) {
    boolean overlaps(Owner other) {
      return (ewOrders & other.ewOrders) != 0 && !process.equals(other.process);
    }
  }

  private OverlapCheck() {}

  static void requireDistinct(List<GroupIntegrand> integrands) {
    Map<List<Object>, Set<Owner>> owners = new HashMap<>();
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
        Owner mine = new Owner(integrand.process(), selection.ewOrders());
        Set<Owner> known = owners.computeIfAbsent(key, any -> new LinkedHashSet<>());
        known.add(mine);
        ProcessDefinition owner =
            known.stream().filter(mine::overlaps).map(Owner::process).findFirst().orElse(null);
        if (owner != null) {
          throw new BadInputException(
              "'%s' and '%s' both contain %s, which would count twice. Remove one, or narrow its particles."
                  .formatted(owner.text(), integrand.process().text(), integrand.subprocess()));
        }
      }
    }
  }

  private static String decay(Pole pole, List<Integer> ids) {
    return Math.abs(pole.id())
        + Region.legs(pole.legs()).mapToObj(ids::get).sorted().toList().toString();
  }
}
