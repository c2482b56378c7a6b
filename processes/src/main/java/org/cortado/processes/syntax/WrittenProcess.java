package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.PeakVetoes;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.Particles;

/**
 * A process as written, before its range is expanded and its decays are attached.
 *
 * @param required the alternatives between two arrows
 * @param chainOrders the limits after the tag of a process with decays
 */
record WrittenProcess(
    Particles particles,
    List<ParticleSlot> incoming,
    List<List<ParticleSlot>> required,
    List<ParticleSlot> outgoing,
    Optional<JetRange> range,
    WrittenConditions conditions,
    List<WrittenDecay> decays,
    OrderLimits chainOrders) {

  /** A range such as {@code {0-3}j}; its particles come after all others. */
  record JetRange(int least, int most, ParticleSlot slot) {
    String text() {
      return "{" + least + "-" + most + "}" + slot.name();
    }
  }

  String text() {
    return text((spell(outgoing) + range.map(r -> " " + r.text()).orElse("")).strip());
  }

  private String text(String finalState) {
    String channel =
        required.stream().map(WrittenProcess::spell).collect(Collectors.joining(" | "));
    return incoming.get(0).name()
        + " "
        + incoming.get(1).name()
        + (required.isEmpty() ? "" : " > " + channel)
        + " > "
        + finalState
        + conditions.text()
        + WrittenDecay.text(decays)
        + (chainOrders.isEmpty() ? "" : " @0" + chainOrders.text());
  }

  List<ProcessDefinition> definitions() {
    if (range.isEmpty()) {
      return List.of(definition(outgoing, 0));
    }
    List<ProcessDefinition> definitions = new ArrayList<>();
    for (int count = range.get().least; count <= range.get().most; count++) {
      List<ParticleSlot> slots = new ArrayList<>(outgoing);
      slots.addAll(Collections.nCopies(count, range.get().slot));
      definitions.add(definition(slots, count - range.get().least));
    }
    return List.copyOf(definitions);
  }

  private ProcessDefinition definition(List<ParticleSlot> slots, int extraJets) {
    if (slots.isEmpty()) {
      throw new ProcessException("nothing goes out; list the outgoing particles after '>'");
    }
    requireFewLegs(slots);
    List<ParticleSlot> decayed = WrittenDecay.apply(decays, slots);
    Conservation.require(incoming, decayed, particles);
    Stream.concat(incoming.stream(), decayed.stream())
        .forEach(slot -> WrittenPolarisation.requirePossible(slot, particles));
    return new ProcessDefinition(
        text(spell(slots)),
        incoming,
        decayed,
        rules(),
        conditions.orders(),
        chainOrders,
        extraJets);
  }

  private PropagatorRules rules() {
    Set<Integer> excluded = WrittenConditions.sChannels(conditions.excluded(), particles);
    Set<Integer> forbidden = WrittenConditions.species(conditions.forbidden());
    List<List<Set<Integer>>> alternatives = new ArrayList<>();
    for (List<ParticleSlot> alternative : required) {
      List<Set<Integer>> sets = new ArrayList<>();
      for (ParticleSlot slot : alternative) {
        // Beside its antiparticle, a name means that particle alone.
        boolean paired =
            alternative.stream()
                .anyMatch(
                    other ->
                        !other.ids().equals(slot.ids())
                            && Set.copyOf(other.ids())
                                .equals(
                                    slot.ids().stream()
                                        .map(particles::anti)
                                        .collect(Collectors.toSet())));
        Set<Integer> ids =
            paired ? Set.copyOf(slot.ids()) : WrittenConditions.sChannels(List.of(slot), particles);
        if (sets.stream().anyMatch(earlier -> !Collections.disjoint(earlier, ids))) {
          throw new ProcessException(
              "a particle can be required only once, but "
                  + slot.name()
                  + " repeats one; for two alike write decays, as in p p > z z, z > e+ e-");
        }
        if (ids.stream()
            .allMatch(id -> excluded.contains(id) || forbidden.contains(Math.abs(id)))) {
          throw new ProcessException(
              slot.name() + " is both required and ruled out; remove one of the two conditions");
        }
        sets.add(ids);
      }
      alternatives.add(sets);
    }
    return new PropagatorRules(
        alternatives,
        excluded,
        forbidden,
        WrittenDecay.banned(decays, written -> written.bannedInDecay(particles)),
        new PeakVetoes(
            WrittenConditions.sChannels(conditions.offPeak(), particles),
            WrittenDecay.banned(decays, written -> written.offPeakInDecay(particles)),
            PeakVetoes.USUAL_WIDTHS));
  }

  static void requireFewLegs(List<ParticleSlot> outgoing) {
    int legs = 2 + outgoing.stream().mapToInt(ParticleSlot::legs).sum();
    if (legs > ProcessDefinition.MAX_LEGS) {
      throw new ProcessException(
          "%s particles are too many; at most %s are possible, beams and decay products included"
              .formatted(legs, ProcessDefinition.MAX_LEGS));
    }
  }

  /** The names with spaces between them, and neighbouring jets counted: {@code e+ ve 2j}. */
  static String spell(List<ParticleSlot> slots) {
    List<String> words = new ArrayList<>();
    int start = 0;
    while (start < slots.size()) {
      String name = slots.get(start).name();
      int end = start + 1;
      while (name.equals("j") && end < slots.size() && slots.get(end).name().equals(name)) {
        end++;
      }
      words.add(end - start > 1 ? (end - start) + name : name);
      start = end;
    }
    return String.join(" ", words);
  }
}
