package org.cortado.generator.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.generator.BadInputException;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Pole;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/** Refuses a subprocess that two listed processes both have, since it would be counted twice. */
final class OverlapCheck {
  private OverlapCheck() {}

  static void requireDistinct(List<GroupIntegrand> integrands) {
    Map<List<Object>, ProcessDefinition> owners = new HashMap<>();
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
                List.of(
                    selection.ewOrder(),
                    selection.required(),
                    selection.excluded(),
                    selection.forbidden()));
        ProcessDefinition owner = owners.putIfAbsent(key, integrand.process());
        if (owner != null && !owner.equals(integrand.process())) {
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
