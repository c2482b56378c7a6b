package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.Slot;
import org.jspecify.annotations.Nullable;

/** An outgoing particle and what it decays to. */
record Branch(int id, List<Branch> products) {
  /** Any fixed order, so that equal sets of branches make equal lists. */
  static final Comparator<Branch> BY_ID = order(Comparator.comparingInt(Branch::id));

  /** Compares particles by {@code first}, and equal ones by their products. */
  static Comparator<Branch> order(Comparator<Branch> first) {
    return first.thenComparing(
        (a, b) ->
            a.products.isEmpty() && b.products.isEmpty()
                ? 0
                : Arrays.compare(
                    a.products.toArray(Branch[]::new),
                    b.products.toArray(Branch[]::new),
                    order(first)));
  }

  /** Every way to fill the slots, each set of particles once, in any order. */
  static Set<List<Branch>> fillings(List<Slot> slots) {
    Set<List<Branch>> fillings = Set.of(List.of());
    for (Slot slot : slots) {
      Set<List<Branch>> longer = new LinkedHashSet<>();
      for (Branch choice : choices(slot)) {
        for (List<Branch> filling : fillings) {
          List<Branch> branches = new ArrayList<>(filling);
          branches.add(choice);
          branches.sort(BY_ID);
          longer.add(branches);
        }
      }
      fillings = longer;
    }
    return fillings;
  }

  private static List<Branch> choices(Slot slot) {
    if (slot.products().isEmpty()) {
      return slot.ids().stream().map(id -> new Branch(id, List.of())).toList();
    }
    int parent = slot.ids().get(0);
    Charges charges = Charges.of(List.of(parent));
    return fillings(slot.products()).stream()
        .filter(products -> Charges.of(leaves(products)).conserved().equals(charges.conserved()))
        .map(products -> new Branch(parent, products))
        .toList();
  }

  /** The particles that are left when all have decayed. */
  static List<Integer> leaves(List<Branch> branches) {
    List<Integer> leaves = new ArrayList<>();
    for (Branch branch : branches) {
      leaves.addAll(branch.products.isEmpty() ? List.of(branch.id) : leaves(branch.products));
    }
    return leaves;
  }

  static List<Branch> sorted(List<Branch> branches, Comparator<Branch> order) {
    return branches.stream()
        .map(branch -> new Branch(branch.id, sorted(branch.products, order)))
        .sorted(order)
        .toList();
  }

  Branch anti() {
    return new Branch(Pdg.anti(id), products.stream().map(Branch::anti).toList());
  }

  @Override
  public int hashCode() {
    // Lists of small numbers collide badly under the usual hash.
    return (id * 0x9E3779B1 ^ products.hashCode()) * (id * id + 0x85EBCA6B);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branch branch && id == branch.id && products.equals(branch.products);
  }
}
