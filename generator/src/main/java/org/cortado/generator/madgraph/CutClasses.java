package org.cortado.generator.madgraph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** The classes of outgoing particles that MadGraph's cuts act on, as groups of a run card. */
final class CutClasses {
  /**
   * One class.
   *
   * @param ids its members among the outgoing particles of any process
   * @param massless those of them that have no mass
   */
  record CutClass(String name, List<Integer> ids, List<Integer> massless) {
    boolean isEmpty() {
      return ids.isEmpty();
    }

    boolean isMassless() {
      return ids.equals(massless);
    }
  }

  private final List<Integer> outgoing;
  private final ImportedModel parameters;
  private final boolean sparesDecays;
  private final Map<String, List<Integer>> used = new LinkedHashMap<>();

  CutClasses(List<ProcessDefinition> processes, ImportedModel parameters, boolean cutDecays) {
    this.parameters = parameters;
    outgoing =
        processes.stream()
            .flatMap(process -> ParticleSlot.stable(process.outgoing()).stream())
            .flatMap(slot -> slot.ids().stream())
            .distinct()
            .toList();
    sparesDecays =
        !cutDecays
            && processes.stream()
                .flatMap(process -> process.outgoing().stream())
                .anyMatch(slot -> !slot.products().isEmpty());
  }

  /** Makes the class of the outgoing particles whose positive PDG numbers pass a test. */
  CutClass of(String name, IntPredicate test) {
    return with(name, outgoing.stream().filter(id -> test.test(Math.abs(id))).toList());
  }

  CutClass particle(int id) {
    return outgoing.contains(id)
        ? with(parameters.particles().name(id), List.of(id))
        : with("none", List.of());
  }

  private CutClass with(String name, List<Integer> ids) {
    return new CutClass(name, ids, ids.stream().filter(id -> parameters.mass(id) == 0).toList());
  }

  CutClass masslessPart(CutClass whole) {
    return whole.isMassless() ? whole : with("massless_" + whole.name(), whole.massless());
  }

  /** Names all members in a cut. */
  String all(CutClass members) {
    if (members.ids().size() == 1) {
      return parameters.particles().name(members.ids().get(0));
    }
    used.put(members.name(), members.ids());
    return members.name();
  }

  /** Names the members in a cut that {@code cut_decays} applies to. */
  String cuttable(CutClass members) {
    return sparesDecays ? "direct(" + all(members) + ")" : all(members);
  }

  /** Defines the groups that these cuts name. */
  void writeTo(CardText card, List<String> cuts) {
    String text = String.join(" ", cuts);
    used.forEach(
        (name, ids) -> {
          if (Pattern.compile("\\b" + name + "(?![a-z_])").matcher(text).find()) {
            card.putGroup(name, ids);
          }
        });
  }
}
