package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.syntax.ParticleSlot;
import org.jspecify.annotations.Nullable;

/** An outgoing particle and what it decays to. */
record Branch(int id, List<Branch> products) {
  /** An arbitrary but fixed order, so that equal sets of branches make equal lists. */
  static final Comparator<Branch> BY_ID = order(Comparator.comparingInt(Branch::id));

  /**
   * The limit on fillings, however large the heap. It admits the largest process of jets: twelve of
   * six flavours have 2.7 million fillings.
   */
  private static final long MOST_IN_ANY_HEAP = 3_000_000;

  /** The heap allowed for each filling, so that a long list is refused before memory runs out. */
  private static final long BYTES_PER_FILLING = 500;

  private static final long MOST_FILLINGS =
      Math.min(MOST_IN_ANY_HEAP, Runtime.getRuntime().maxMemory() / BYTES_PER_FILLING);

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

  /**
   * Every way to fill the slots, each set of particles once. Stored grids rely on the order of the
   * result.
   */
  static Set<List<Branch>> fillings(List<ParticleSlot> slots) {
    // Each filling has the number of the choice that first completed it.
    Map<List<Branch>, Integer> fillings = Map.of(List.of(), 0);
    List<Branch> previous = List.of();
    for (ParticleSlot slot : slots) {
      List<Branch> choices = choices(slot);
      boolean repeated = choices.equals(previous);
      Map<List<Branch>, Integer> longer = new LinkedHashMap<>();
      for (int choice = 0; choice < choices.size(); choice++) {
        for (Map.Entry<List<Branch>, Integer> filling : fillings.entrySet()) {
          // Two equal slots would give each pair of choices twice, so only one order is kept.
          if (!repeated || choice <= filling.getValue()) {
            longer.putIfAbsent(inserted(filling.getKey(), choices.get(choice)), choice);
            requireRoom(longer.size());
          }
        }
      }
      fillings = longer;
      previous = choices;
    }
    return fillings.keySet();
  }

  private static List<Branch> inserted(List<Branch> sorted, Branch branch) {
    int found = Collections.binarySearch(sorted, branch, BY_ID);
    List<Branch> longer = new ArrayList<>(sorted.size() + 1);
    longer.addAll(sorted);
    longer.add(found < 0 ? -found - 1 : found, branch);
    return longer;
  }

  private static void requireRoom(int fillings) {
    if (fillings > MOST_FILLINGS) {
      throw new ProcessException(
          ("The groups of particles in the process can be filled in more than %s ways, too many to"
                  + " list. Ask for fewer particles, or for narrower groups.%s")
              .formatted(
                  MOST_FILLINGS,
                  MOST_FILLINGS < MOST_IN_ANY_HEAP
                      ? " A larger heap, as with CORTADO_JAVA_OPTS=-Xmx2g, holds more."
                      : ""));
    }
  }

  private static List<Branch> choices(ParticleSlot slot) {
    if (slot.products().isEmpty()) {
      return slot.ids().stream().map(id -> new Branch(id, List.of())).toList();
    }
    Set<List<Branch>> fillings = fillings(slot.products());
    List<Branch> choices = new ArrayList<>();
    for (int parent : slot.ids()) {
      List<Integer> charges = AdditiveCharges.of(List.of(parent)).conserved();
      fillings.stream()
          .filter(products -> AdditiveCharges.of(leaves(products)).conserved().equals(charges))
          .forEach(products -> choices.add(new Branch(parent, products)));
    }
    return choices;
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
