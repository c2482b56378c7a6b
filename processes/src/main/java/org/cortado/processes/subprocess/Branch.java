package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.syntax.ParticleSlot;
import org.jspecify.annotations.Nullable;

/**
 * A particle and what it decays to.
 *
 * @param inFrame whether it is among the legs whose rest frame the polarisations refer to
 */
record Branch(int id, List<Branch> products, Polarisation polarisation, boolean inFrame) {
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

  Branch(int id, List<Branch> products) {
    this(id, products, Polarisation.ANY, false);
  }

  /** One member of a slot. Bit 0 of {@code frame} belongs to the slot's first leg. */
  static Branch of(ParticleSlot slot, int id, List<Branch> products, int frame) {
    boolean decays = !products.isEmpty();
    return new Branch(
        id, products, slot.polarisation().ofParticle(id, decays), !decays && (frame & 1) != 0);
  }

  Branch with(int newId, List<Branch> newProducts) {
    return new Branch(newId, newProducts, polarisation, inFrame);
  }

  /** Compares particles by {@code first}, and equal ones by their products and their marks. */
  static Comparator<Branch> order(Comparator<Branch> first) {
    return first
        .thenComparing(
            (a, b) ->
                a.products.isEmpty() && b.products.isEmpty()
                    ? 0
                    : Arrays.compare(
                        a.products.toArray(Branch[]::new),
                        b.products.toArray(Branch[]::new),
                        order(first)))
        .thenComparingInt(Branch::marks);
  }

  private int marks() {
    return 2 * polarisation.states() + (inFrame ? 1 : 0);
  }

  /**
   * Every way to fill the slots, each set of particles once. Stored grids rely on the order of the
   * result.
   */
  static Set<List<Branch>> fillings(List<ParticleSlot> slots) {
    return fillings(slots, 0);
  }

  /** The fillings in which the legs whose bits are set in {@code frame} are marked. */
  static Set<List<Branch>> fillings(List<ParticleSlot> slots, int frame) {
    // Each filling has the number of the choice that first completed it.
    Map<List<Branch>, Integer> fillings = Map.of(List.of(), 0);
    List<Branch> previous = List.of();
    Set<Branch> earlier = new HashSet<>();
    int leg = 0;
    for (ParticleSlot slot : slots) {
      List<Branch> choices = choices(slot, frame >> leg);
      leg += slot.legs();
      if (frame != 0 || slots.stream().anyMatch(ParticleSlot::isPolarised)) {
        choices.forEach(choice -> earlier.forEach(choice::requireSameOrDistinct));
        earlier.addAll(choices);
      }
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

  /**
   * Refuses two particles of which one could be taken for the other, though they are marked
   * differently.
   */
  private void requireSameOrDistinct(Branch other) {
    if (!equals(other) && couldBe(other)) {
      throw new ProcessException(
          (unframed().equals(other.unframed())
                  ? "'polarisation_frame' tells apart two %s that are alike. Name the same particles of both, or of neither."
                  : "The polarisations of two %s overlap, so some states would count twice. Give both the same states, or none in common.")
              .formatted(Pdg.name(id)));
    }
  }

  private Branch unframed() {
    return new Branch(
        id, products.stream().map(Branch::unframed).sorted(BY_ID).toList(), polarisation, false);
  }

  private boolean couldBe(Branch other) {
    return id == other.id
        && polarisation.overlaps(other.polarisation)
        && Pairing.exists(products, other.products, Branch::couldBe);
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

  /** The ways to fill one slot, without the members that lack its polarisation. */
  static List<Branch> choices(ParticleSlot slot, int frame) {
    if (slot.products().isEmpty()) {
      return slot.ids().stream()
          .map(id -> of(slot, id, List.of(), frame))
          .filter(branch -> !branch.polarisation.isEmpty())
          .toList();
    }
    Set<List<Branch>> fillings = fillings(slot.products(), frame);
    List<Branch> choices = new ArrayList<>();
    for (int parent : slot.ids()) {
      List<Integer> charges = AdditiveCharges.of(List.of(parent)).conserved();
      fillings.stream()
          .filter(products -> AdditiveCharges.of(leaves(products)).conserved().equals(charges))
          .forEach(products -> choices.add(of(slot, parent, products, frame)));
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
        .map(branch -> branch.with(branch.id, sorted(branch.products, order)))
        .sorted(order)
        .toList();
  }

  Branch anti() {
    return with(Pdg.anti(id), products.stream().map(Branch::anti).toList());
  }

  @Override
  public int hashCode() {
    // Lists of small numbers collide badly under the usual hash.
    return (id * 0x9E3779B1 ^ products.hashCode()) * (id * id + 0x85EBCA6B) + marks();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Branch branch
        && id == branch.id
        && marks() == branch.marks()
        && products.equals(branch.products);
  }
}
