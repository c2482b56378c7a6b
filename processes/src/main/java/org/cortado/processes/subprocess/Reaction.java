package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.OrderSelection;
import org.cortado.processes.current.Pole;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;

/** Two incoming particles and what they make, without yet knowing whether any diagram does it. */
record Reaction(Branch first, Branch second, List<Branch> outgoing) {
  /** This reaction with the beams swapped. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping them is the point.
  Reaction mirror() {
    return new Reaction(second, first, outgoing);
  }

  /** This reaction with particles and antiparticles swapped. */
  Reaction conjugate(Particles particles) {
    return new Reaction(
        first.anti(particles),
        second.anti(particles),
        outgoing.stream().map(branch -> branch.anti(particles)).toList());
  }

  List<Integer> ids() {
    return Stream.concat(Stream.of(first.id(), second.id()), Branch.leaves(outgoing).stream())
        .toList();
  }

  /**
   * This reaction with its outgoing particles sorted by the role of each massless quark and not by
   * its name, so that reactions that differ by a renaming of flavours line up. Partons come last.
   */
  Reaction linedUp(ModelParameters model) {
    int[] quarks = new int[Pdg.TOP + 1];
    int[] antiquarks = new int[Pdg.TOP + 1];
    Branch.leaves(outgoing).stream()
        .filter(Pdg::isQuark)
        .forEach(id -> (id > 0 ? quarks : antiquarks)[Math.abs(id)]++);
    Comparator<Integer> byRole =
        Comparator.<Integer, Boolean>comparing(flavour -> flavour != Math.abs(first.id()))
            .thenComparing(flavour -> flavour != Math.abs(second.id()))
            .thenComparing(
                flavour -> Pdg.isQuark(flavour) ? antiquarks[flavour] - quarks[flavour] : 0)
            .thenComparing(flavour -> Pdg.isQuark(flavour) ? quarks[flavour] : 0)
            .thenComparing(flavour -> flavour % 2);
    Comparator<Branch> order =
        Comparator.<Branch, Boolean>comparing(branch -> isParton(branch.id(), model))
            .thenComparing(branch -> branch.id() == Pdg.GLUON)
            .thenComparing(
                branch -> isParton(branch.id(), model) ? Math.abs(branch.id()) : 0, byRole)
            .thenComparing(branch -> Math.abs(branch.id()))
            .thenComparing(branch -> -branch.id());
    return new Reaction(first, second, Branch.sorted(outgoing, Branch.order(order)));
  }

  private static boolean isParton(int id, ModelParameters model) {
    return Pdg.isParton(id) && model.mass(id) == 0;
  }

  /** The propagators that the decays call for. */
  Set<Pole> decays() {
    Set<Pole> poles = new HashSet<>();
    visit(outgoing, 2, poles, new ArrayList<>());
    return Set.copyOf(poles);
  }

  /** The polarisations of the legs, and their frame. */
  LegPolarisations polarisations() {
    List<Branch> legs = new ArrayList<>(List.of(first, second));
    collect(outgoing, legs, new HashMap<>());
    int frame =
        IntStream.range(0, legs.size()).map(leg -> legs.get(leg).inFrame() ? 1 << leg : 0).sum();
    return new LegPolarisations(legs.stream().map(Branch::polarisation).toList(), frame);
  }

  /** The states of the polarised particles that decay, by the bits of their products. */
  Map<Integer, Polarisation> polarisedDecays() {
    Map<Integer, Polarisation> decays = new HashMap<>();
    decayed().forEach((legs, branch) -> decays.put(legs, branch.polarisation()));
    decays.values().removeIf(states -> !states.isLimited());
    return Map.copyOf(decays);
  }

  /** The particles that decay, by the bits of their products. */
  Map<Integer, Branch> decayed() {
    Map<Integer, Branch> decays = new HashMap<>();
    collect(outgoing, new ArrayList<>(List.of(first, second)), decays);
    return decays;
  }

  /** This reaction without its decays. */
  Reaction production() {
    return new Reaction(
        first,
        second,
        outgoing.stream().map(branch -> new Branch(branch.id(), List.of())).toList());
  }

  Subprocess subprocess(
      Model model, OrderSelection orders, SquaredTerms terms, PropagatorRules rules) {
    DiagramSelection selection =
        new DiagramSelection(
            orders, decays(), DiagramFilter.ALL, Subprocess.INCOMING, rules, polarisedDecays());
    return new Subprocess(
        ids(), kinds(), symmetry(outgoing), model, selection, polarisations(), terms);
  }

  /** The legs' particles that have a width, by their positive PDG numbers. */
  Set<Integer> stable(ModelParameters model) {
    return ids().stream()
        .map(Math::abs)
        .filter(id -> model.width(id) > 0)
        .collect(Collectors.toSet());
  }

  private static void collect(
      List<Branch> branches, List<Branch> legs, Map<Integer, Branch> decays) {
    for (Branch branch : branches) {
      int from = legs.size();
      collect(branch.products(), legs, decays);
      if (branch.products().isEmpty()) {
        legs.add(branch);
      } else {
        decays.put((1 << legs.size()) - (1 << from), branch);
      }
    }
  }

  /** The kind of each leg: the first leg that it may change places with. */
  List<Integer> kinds() {
    List<Integer> kinds = new ArrayList<>(List.of(0, 1));
    visit(outgoing, 2, new HashSet<>(), kinds);
    return List.copyOf(kinds);
  }

  /** Walks the branches whose first leg is {@code start}, and returns the leg after their last. */
  private static int visit(List<Branch> branches, int start, Set<Pole> poles, List<Integer> kinds) {
    Map<Branch, Integer> firstOfKind = new HashMap<>();
    int leg = start;
    for (Branch branch : branches) {
      int from = leg;
      if (branch.products().isEmpty()) {
        kinds.add(firstOfKind.computeIfAbsent(branch, same -> from));
        leg++;
      } else {
        leg = visit(branch.products(), from, poles, kinds);
        poles.add(new Pole((1 << leg) - (1 << from), branch.id()));
      }
    }
    return leg;
  }

  /** The number of ways to exchange identical particles, or identical decays. */
  static double symmetry(List<Branch> branches) {
    List<Branch> sorted = Branch.sorted(branches, Branch.BY_ID);
    double symmetry = 1;
    for (int i = 0; i < sorted.size(); i++) {
      Branch branch = sorted.get(i);
      symmetry *= Collections.frequency(sorted.subList(0, i + 1), branch);
      symmetry *= symmetry(branch.products());
    }
    return symmetry;
  }
}
