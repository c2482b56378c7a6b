package org.cortado.processes.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;

/** One decay as written, with the decays of its products that share its brackets. */
record WrittenDecay(
    ParticleSlot parent,
    List<ParticleSlot> products,
    WrittenConditions conditions,
    List<WrittenDecay> nested) {

  String text() {
    String own = parent.name() + " > " + WrittenProcess.spell(products) + conditions.text();
    return nested.isEmpty() ? own : "(" + own + text(nested) + ")";
  }

  /** The decays, each after a comma. */
  static String text(List<WrittenDecay> decays) {
    StringBuilder text = new StringBuilder();
    decays.forEach(decay -> text.append(", ").append(decay.text()));
    return text.toString();
  }

  /**
   * What the decays of each particle may not have inside them. One into two particles has no
   * inside.
   */
  static Map<Integer, Set<Integer>> banned(
      List<WrittenDecay> decays, Function<WrittenConditions, Set<Integer>> named) {
    Map<Integer, Set<Integer>> banned = new HashMap<>();
    for (WrittenDecay decay : all(decays).filter(one -> one.products.size() > 2).toList()) {
      Set<Integer> own = named.apply(decay.conditions);
      for (int id : WrittenConditions.species(List.of(decay.parent))) {
        if (!banned.computeIfAbsent(id, first -> own).equals(own)) {
          throw new ProcessException(
              "the decays of %s and its antiparticle must rule out the same particles; give each the same '/', '$' and '$$'"
                  .formatted(decay.parent.name()));
        }
      }
    }
    banned.values().removeIf(Set::isEmpty);
    return banned;
  }

  private static Stream<WrittenDecay> all(List<WrittenDecay> decays) {
    return decays.stream().flatMap(decay -> Stream.concat(Stream.of(decay), all(decay.nested)));
  }

  /**
   * Attaches decays to slots as MadGraph does: one decay serves every matching particle, and
   * several for the same particle serve one each. A decay that matches none of the slots goes to
   * the products of the others, so brackets may be left out where nothing is ambiguous.
   */
  static List<ParticleSlot> apply(List<WrittenDecay> decays, List<ParticleSlot> slots) {
    List<ParticleSlot> result = slots;
    List<WrittenDecay> waiting = new ArrayList<>(decays);
    for (int depth = 0; !waiting.isEmpty(); depth++) {
      List<ParticleSlot> level = level(result, depth);
      if (level.isEmpty()) {
        WrittenDecay unused = waiting.get(0);
        throw new ProcessException(
            "there is no undecayed %s for '%s'; remove this decay or correct its particle"
                .formatted(unused.parent.name(), unused.text()));
      }
      List<ParticleSlot> decayed = new ArrayList<>(level);
      for (List<Integer> id : waiting.stream().map(d -> d.parent.ids()).distinct().toList()) {
        List<WrittenDecay> same = waiting.stream().filter(d -> d.parent.ids().equals(id)).toList();
        if (attach(same, decayed)) {
          waiting.removeAll(same);
        }
      }
      result = replaceLevel(result, depth, decayed);
      // Each round can multiply the legs, so stop before the tree grows large.
      WrittenProcess.requireFewLegs(result);
    }
    return result;
  }

  /** Whether some decay matches none of the slots that it is written for. */
  static boolean skipLevels(List<WrittenDecay> decays, List<ParticleSlot> slots) {
    return decays.stream()
        .anyMatch(
            decay ->
                slots.stream()
                        .allMatch(slot -> Collections.disjoint(slot.ids(), decay.parent.ids()))
                    || skipLevels(decay.nested, decay.products));
  }

  private static boolean attach(List<WrittenDecay> same, List<ParticleSlot> slots) {
    ParticleSlot parent = same.get(0).parent;
    List<Integer> places = new ArrayList<>();
    for (int i = 0; i < slots.size(); i++) {
      ParticleSlot slot = slots.get(i);
      if (slot.products().isEmpty() && !Collections.disjoint(slot.ids(), parent.ids())) {
        if (!parent.ids().containsAll(slot.ids())) {
          throw new ProcessException(
              "%s cannot decay as a member of the group '%s'; let the whole group decay, or list one process for each member"
                  .formatted(parent.name(), slot.name()));
        }
        places.add(i);
      }
    }
    if (!places.isEmpty() && same.size() > 1 && same.size() != places.size()) {
      throw new ProcessException(
          ("%s decays are listed for %s %s; give one for all or one for each, and sum over decay"
                  + " modes with a group such as l+ or a list of processes")
              .formatted(same.size(), places.size(), parent.name()));
    }
    for (int i = 0; i < places.size(); i++) {
      WrittenDecay decay = same.get(i % same.size());
      ParticleSlot slot = slots.get(places.get(i));
      slots.set(
          places.get(i),
          slot.withDecay(apply(decay.nested, decay.products), decay.conditions.orders()));
    }
    return !places.isEmpty();
  }

  private static List<ParticleSlot> level(List<ParticleSlot> slots, int depth) {
    return depth == 0
        ? slots
        : slots.stream().flatMap(slot -> level(slot.products(), depth - 1).stream()).toList();
  }

  /** Takes the slots at this depth, in order, from the front of {@code supply}. */
  private static List<ParticleSlot> replaceLevel(
      List<ParticleSlot> slots, int depth, List<ParticleSlot> supply) {
    List<ParticleSlot> replaced = new ArrayList<>();
    for (ParticleSlot slot : slots) {
      replaced.add(
          depth == 0
              ? supply.remove(0)
              : slot.withDecay(replaceLevel(slot.products(), depth - 1, supply), slot.orders()));
    }
    return replaced;
  }
}
