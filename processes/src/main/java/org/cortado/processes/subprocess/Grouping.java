package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.subprocess.Group.Member;

/** Sorts subprocesses into groups that share an amplitude, by the structure of their diagrams. */
public final class Grouping {
  /** What else must be equal within a group. */
  private record Key(
      List<List<Object>> legs, List<Integer> kinds, double symmetry, Set<Integer> decays) {}

  private record Analysis(Subprocess subprocess, Fingerprint print, boolean conservesParity) {}

  private record Open(Fingerprint print, Group group) {}

  private final Subprocesses subprocesses;
  private final IntFunction<Object> classOf;
  private final boolean mirrors;
  private final Map<Reaction, Analysis> analysed = new HashMap<>();
  private final Map<Key, List<Open>> byKey = new HashMap<>();
  private final List<Group> groups = new ArrayList<>();

  private Grouping(Subprocesses subprocesses, IntFunction<Object> classOf, boolean mirrors) {
    this.subprocesses = subprocesses;
    this.classOf = classOf;
    this.mirrors = mirrors;
  }

  /**
   * The groups of those subprocesses that have diagrams.
   *
   * @param wanted picks subprocesses by their PDG numbers
   * @param classOf equal for two outgoing particles if cuts and scales cannot tell them apart
   * @param mirrors whether nothing but the parton densities tells the two beams apart
   */
  public static List<Group> of(
      Subprocesses subprocesses,
      Predicate<List<Integer>> wanted,
      IntFunction<Object> classOf,
      boolean mirrors) {
    Grouping grouping = new Grouping(subprocesses, classOf, mirrors);
    subprocesses.reactions().stream()
        .filter(reaction -> wanted.test(reaction.ids()))
        .forEach(grouping::add);
    return grouping.groups.stream()
        .map(group -> new Group(group.subprocess(), List.copyOf(group.members())))
        .toList();
  }

  private void add(Reaction reaction) {
    Analysis own = analyse(reaction);
    if (own.print().vanishes()) {
      return;
    }
    for (boolean conjugated : own.conservesParity() ? List.of(false, true) : List.of(false)) {
      for (boolean mirrored : mirrors ? List.of(false, true) : List.of(false)) {
        Reaction turned = mirrored ? reaction.mirror() : reaction;
        if (join(analyse(conjugated ? turned.conjugate() : turned), mirrored, conjugated)) {
          return;
        }
      }
    }
    List<Integer> ids = own.subprocess().ids();
    Group group = new Group(own.subprocess(), new ArrayList<>());
    group.members().add(new Member(ids, 1, false, false));
    groups.add(group);
    byKey
        .computeIfAbsent(key(own.subprocess(), ids), key -> new ArrayList<>())
        .add(new Open(own.print(), group));
  }

  /** Adds a reaction to the group that has the amplitude of this image of it, if there is one. */
  private boolean join(Analysis image, boolean mirrored, boolean conjugated) {
    List<Integer> ids =
        image.subprocess().ids().stream().map(id -> conjugated ? Pdg.anti(id) : id).toList();
    for (Open open : byKey.getOrDefault(key(image.subprocess(), ids), List.of())) {
      if (image.print().isMultipleOf(open.print())) {
        double factor = image.print().squaredRatio(open.print());
        open.group().members().add(new Member(ids, factor, mirrored, conjugated));
        return true;
      }
    }
    return false;
  }

  private Analysis analyse(Reaction reaction) {
    return analysed.computeIfAbsent(
        reaction.linedUp(subprocesses.parameters()),
        linedUp -> {
          Subprocess subprocess = subprocesses.build(linedUp);
          CurrentGraph graph = subprocess.graph();
          return new Analysis(
              subprocess, Fingerprint.of(graph, subprocess.model()), graph.conservesParity());
        });
  }

  private Key key(Subprocess image, List<Integer> ids) {
    List<List<Object>> legs = new ArrayList<>();
    List<Field> fields = image.fields();
    for (int leg = 0; leg < ids.size(); leg++) {
      Field field = fields.get(leg);
      Object seen = leg < 2 ? "incoming" : classOf.apply(ids.get(leg));
      legs.add(
          List.of(field.spin(), field.hasColour(), field.hasAnticolour(), image.mass(leg), seen));
    }
    Set<Integer> decays =
        image.selection().decays().stream().map(Pole::legs).collect(Collectors.toSet());
    return new Key(legs, image.kinds(), image.symmetry(), decays);
  }
}
