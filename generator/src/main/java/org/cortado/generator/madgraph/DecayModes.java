package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.generator.card.TwoBodyDecays;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.syntax.ParticleSlot;

/** Deals MadSpin's decays out to particles as MadGraph does, and spells them for a run card. */
final class DecayModes {
  /** The most processes that one line may become. */
  private static final int MOST_WAYS = 200;

  private final ProcessLines labels;
  private final TwoBodyDecays channels;
  private final CardText card;
  private final Map<Integer, SourceLine> decayed = new LinkedHashMap<>();

  /** The groups that the decays need are added to the card. */
  DecayModes(ProcessLines labels, TwoBodyDecays channels, CardText card) {
    this.labels = labels;
    this.channels = channels;
    this.card = card;
  }

  /** The positive PDG numbers of all that has been decayed, each with a line that does so. */
  Map<Integer, SourceLine> decayed() {
    return decayed;
  }

  List<Integer> parents(DecayLine decay) {
    return members(decay, decay.parent());
  }

  /** Whether the Higgs boson's mass decides which modes a decay has. */
  boolean dependsOnHiggsMass(DecayLine decay) {
    return parents(decay).contains(Pdg.HIGGS)
        && decay.products().stream()
            .flatMap(name -> members(decay, name).stream())
            .anyMatch(id -> Widths.UNSTABLE.contains(Math.abs(id)));
  }

  private List<Integer> members(DecayLine decay, String name) {
    return labels
        .members(name)
        .orElseGet(
            () -> {
              if (!name.equals("all")) {
                throw decay
                    .source()
                    .error("'" + name + "' is no particle of the model sm and no label");
              }
              return Pdg.ALL;
            });
  }

  /**
   * Every way to decay some particles, as text that starts with a comma. As many decays as there
   * are decaying particles serve one each; else each particle takes every decay of its kind.
   *
   * @param slots of one particle each, or of particles that do not decay
   */
  List<String> of(List<ParticleSlot> slots, List<DecayLine> decays) {
    List<ParticleSlot> decaying =
        slots.stream().filter(slot -> !serving(id(slot), decays).isEmpty()).toList();
    List<List<DecayLine>> served = serve(decaying.stream().map(DecayModes::id).toList(), decays);
    List<List<String>> ways = List.of(List.of());
    for (int i = 0; i < decaying.size(); i++) {
      int id = id(decaying.get(i));
      List<String> modes =
          served.get(i).stream().flatMap(decay -> spell(id, decay).stream()).distinct().toList();
      ways = extended(ways, modes, decaying);
      if (ways.size() > MOST_WAYS) {
        throw served
            .get(i)
            .get(0)
            .source()
            .error(
                "these decays combine in over "
                    + MOST_WAYS
                    + " ways; sum over them with labels such as l+");
      }
    }
    return ways.stream().map(way -> text(way, decaying)).toList();
  }

  private static int id(ParticleSlot slot) {
    return slot.ids().get(0);
  }

  private List<DecayLine> serving(int id, List<DecayLine> decays) {
    return decays.stream().filter(decay -> parents(decay).contains(id)).toList();
  }

  /** The decays that each of these particles takes. */
  private List<List<DecayLine>> serve(List<Integer> ids, List<DecayLine> decays) {
    if (ids.size() == decays.size()) {
      if (IntStream.range(0, ids.size())
          .allMatch(i -> parents(decays.get(i)).contains(ids.get(i)))) {
        return decays.stream().map(List::of).toList();
      }
      List<Integer> parents =
          decays.stream().flatMap(decay -> parents(decay).stream()).sorted().toList();
      if (parents.equals(ids.stream().sorted().toList())) {
        return IntStream.range(0, ids.size())
            .mapToObj(
                i ->
                    List.of(
                        serving(ids.get(i), decays)
                            .get(Collections.frequency(ids.subList(0, i), ids.get(i)))))
            .toList();
      }
    }
    return ids.stream().map(id -> serving(id, decays)).toList();
  }

  /**
   * Adds a mode for the next particle. Identical particles that swap their modes make no new way.
   */
  private static List<List<String>> extended(
      List<List<String>> ways, List<String> modes, List<ParticleSlot> slots) {
    Set<List<String>> seen = new HashSet<>();
    return ways.stream()
        .flatMap(
            way ->
                modes.stream().map(mode -> Stream.concat(way.stream(), Stream.of(mode)).toList()))
        .filter(
            way ->
                seen.add(
                    IntStream.range(0, way.size())
                        .mapToObj(i -> slots.get(i).name() + " " + way.get(i))
                        .sorted()
                        .toList()))
        .toList();
  }

  /** A mode that serves all particles of its kind is written once. */
  private static String text(List<String> way, List<ParticleSlot> slots) {
    StringBuilder text = new StringBuilder();
    List<Integer> ids = slots.stream().map(DecayModes::id).toList();
    for (int i = 0; i < way.size(); i++) {
      boolean shared =
          Collections.frequency(way, way.get(i)) == Collections.frequency(ids, ids.get(i));
      if (!shared || way.indexOf(way.get(i)) == i) {
        text.append(", ").append(way.get(i));
      }
    }
    return text.toString();
  }

  /** The modes of one particle's decay. Products that decay in turn are named one by one. */
  private List<String> spell(int parent, DecayLine decay) {
    if (!Widths.UNSTABLE.contains(Math.abs(parent))) {
      throw decay
          .source()
          .error(
              "only t, w, z and h decay here; leave " + Pdg.name(parent) + " to the parton shower");
    }
    decayed.putIfAbsent(Math.abs(parent), decay.source());
    List<List<Integer>> open = open(parent, decay);
    for (DecayLine nested : decay.nested()) {
      if (open.stream().allMatch(pair -> Collections.disjoint(pair, parents(nested)))) {
        throw decay
            .source()
            .error(
                "MadGraph discards the decay of "
                    + nested.parent()
                    + ", which is no product of "
                    + decay.parent()
                    + "; remove it, or nest it in brackets");
      }
    }
    String start = Pdg.name(parent) + " > ";
    List<String> modes = new ArrayList<>();
    List<List<Integer>> stable = new ArrayList<>();
    for (List<Integer> pair : open) {
      List<ParticleSlot> slots =
          pair.stream().map(id -> new ParticleSlot(Pdg.name(id), List.of(id))).toList();
      String products = slots.stream().map(ParticleSlot::name).collect(Collectors.joining(" "));
      if (pair.stream().allMatch(id -> serving(id, decay.nested()).isEmpty())) {
        stable.add(pair);
      } else {
        of(slots, decay.nested())
            .forEach(further -> modes.add("(" + start + products + further + ")"));
      }
    }
    if (!stable.isEmpty()) {
      modes.add(start + group(decay, stable, 0) + " " + group(decay, stable, 1));
    }
    return modes;
  }

  /**
   * The pairs of products that have a branching ratio, each once, and if it may with its particle
   * first.
   */
  private List<List<Integer>> open(int parent, DecayLine decay) {
    Set<List<Integer>> seen = new HashSet<>();
    List<Integer> seconds = members(decay, decay.products().get(1));
    List<List<Integer>> open =
        members(decay, decay.products().get(0)).stream()
            .sorted(Comparator.comparing(id -> id < 0))
            .flatMap(first -> seconds.stream().map(second -> List.of(first, second)))
            .filter(pair -> channels.isOpen(parent, pair.get(0), pair.get(1)))
            .filter(pair -> seen.add(pair.stream().sorted().toList()))
            .toList();
    if (open.isEmpty()) {
      throw decay
          .source()
          .error(
              Pdg.name(parent)
                  + " has no such decay at tree level with both products on their mass shells, so MadSpin has no branching ratio for it");
    }
    return open;
  }

  /**
   * Names one side of some pairs. A label of light particles stays whole, and any other keeps those
   * that occur.
   */
  private String group(DecayLine decay, List<List<Integer>> pairs, int side) {
    String label = decay.products().get(side);
    List<Integer> occurring = pairs.stream().map(pair -> pair.get(side)).distinct().toList();
    List<Integer> all = members(decay, label);
    boolean light = all.stream().noneMatch(id -> Widths.UNSTABLE.contains(Math.abs(id)));
    return occurring.size() == 1
        ? Pdg.name(occurring.get(0))
        : card.addGroup(label, light ? all : occurring);
  }
}
