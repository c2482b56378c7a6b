package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.processes.current.Pole;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/** Two incoming particles and what they make, without yet knowing whether any diagram does it. */
record Reaction(int first, int second, List<Branch> outgoing) {
  /** This reaction with the beams swapped. */
  @SuppressWarnings("ArgumentSelectionDefectChecker") // Swapping them is the point.
  Reaction mirror() {
    return new Reaction(second, first, outgoing);
  }

  /** This reaction with particles and antiparticles swapped. */
  Reaction conjugate() {
    return new Reaction(
        Pdg.anti(first), Pdg.anti(second), outgoing.stream().map(Branch::anti).toList());
  }

  List<Integer> ids() {
    return Stream.concat(Stream.of(first, second), Branch.leaves(outgoing).stream()).toList();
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
        Comparator.<Integer, Boolean>comparing(flavour -> flavour != Math.abs(first))
            .thenComparing(flavour -> flavour != Math.abs(second))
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
    return Pdg.isColoured(id) && model.mass(id) == 0;
  }

  /** The propagators that the decays call for. */
  Set<Pole> decays() {
    Set<Pole> poles = new HashSet<>();
    visit(outgoing, 2, poles, new ArrayList<>());
    return Set.copyOf(poles);
  }

  /** The kind of each leg: the first leg that it may change places with. */
  List<Integer> kinds() {
    List<Integer> kinds = new ArrayList<>(List.of(0, 1));
    visit(outgoing, 2, new HashSet<>(), kinds);
    return List.copyOf(kinds);
  }

  /** Walks the branches whose first leg is {@code start}, and returns the leg after their last. */
  private static int visit(List<Branch> branches, int start, Set<Pole> poles, List<Integer> kinds) {
    Map<Integer, Integer> firstOfKind = new HashMap<>();
    int leg = start;
    for (Branch branch : branches) {
      int from = leg;
      if (branch.products().isEmpty()) {
        kinds.add(firstOfKind.computeIfAbsent(branch.id(), id -> from));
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
