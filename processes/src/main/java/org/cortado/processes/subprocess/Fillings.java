package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cortado.processes.ProcessException;
import org.cortado.processes.model.ConservedNumber;
import org.cortado.processes.model.Particles;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** Lists the ways to fill the slots of a process, and those of its decays, with particles. */
final class Fillings {
  /**
   * The limit on fillings, however large the heap. It admits the largest process of jets: twelve of
   * six flavours have 2.7 million fillings.
   */
  private static final long MOST_IN_ANY_HEAP = 3_000_000;

  /** The heap allowed for each filling, so that a long list is refused before memory runs out. */
  private static final long BYTES_PER_FILLING = 500;

  private static final long MOST_FILLINGS =
      Math.min(MOST_IN_ANY_HEAP, Runtime.getRuntime().maxMemory() / BYTES_PER_FILLING);

  private final Particles particles;
  private final Predicate<Branch> decays;

  /** Takes a test of the decays that conserve all numbers. */
  Fillings(Particles particles, Predicate<Branch> decays) {
    this.particles = particles;
    this.decays = decays;
  }

  /** The reactions of a process that conserve all numbers, with the legs of a frame marked. */
  List<Reaction> reactions(ProcessDefinition process, int frame) {
    Map<List<Long>, List<List<Branch>>> byNumbers =
        of(process.outgoing(), frame >> 2).stream().collect(Collectors.groupingBy(this::numbers));
    List<Reaction> reactions = new ArrayList<>();
    for (Branch first : choices(process.incoming().get(0), frame)) {
      for (Branch second : choices(process.incoming().get(1), frame >> 1)) {
        for (List<Branch> after :
            byNumbers.getOrDefault(numbers(List.of(first, second)), List.of())) {
          reactions.add(new Reaction(first, second, after));
        }
      }
    }
    return reactions;
  }

  private List<Long> numbers(List<Branch> branches) {
    List<Long> sums = new ArrayList<>();
    for (ConservedNumber number : particles.conserved()) {
      long sum = 0;
      for (Branch branch : branches) {
        sum += number.of(branch.id());
      }
      sums.add(sum);
    }
    return sums;
  }

  /** One member of a slot. Bit 0 of {@code frame} belongs to the slot's first leg. */
  Branch member(ParticleSlot slot, int id, List<Branch> products, int frame) {
    boolean stable = products.isEmpty();
    return new Branch(
        id,
        products,
        particles.states(id, slot.polarisation(), !stable),
        stable && (frame & 1) != 0,
        particles.equals(Particles.STANDARD) ? OrderLimits.NONE : slot.orders());
  }

  /**
   * Every way to fill the slots, each set of particles once. Stored grids rely on the order of the
   * result.
   */
  Set<List<Branch>> of(List<ParticleSlot> slots) {
    return of(slots, 0);
  }

  /** The fillings in which the legs whose bits are set in {@code frame} are marked. */
  private Set<List<Branch>> of(List<ParticleSlot> slots, int frame) {
    // Each filling has the number of the choice that first completed it.
    Map<List<Branch>, Integer> fillings = Map.of(List.of(), 0);
    List<Branch> previous = List.of();
    Set<Branch> earlier = new HashSet<>();
    int leg = 0;
    for (ParticleSlot slot : slots) {
      List<Branch> choices = choices(slot, frame >> leg);
      leg += slot.legs();
      if (frame != 0
          || slots.stream().anyMatch(one -> one.isPolarised() || !one.orders().isEmpty())) {
        choices.forEach(choice -> earlier.forEach(other -> requireSameOrDistinct(choice, other)));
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
  private void requireSameOrDistinct(Branch one, Branch other) {
    if (one.equals(other) || !one.couldBe(other)) {
      return;
    }
    String fault =
        one.unframed().equals(other.unframed())
            ? "'polarisation_frame' tells apart two %s that are alike. Name the same particles of both, or of neither."
            : one.unlimited().equals(other.unlimited())
                ? "The limits on the decays of two %s overlap, so some diagrams would count twice. Give both the same limits, or ones that exclude each other."
                : "The polarisations of two %s overlap, so some states would count twice. Give both the same states, or none in common.";
    throw new ProcessException(fault.formatted(particles.name(one.id())));
  }

  private static List<Branch> inserted(List<Branch> sorted, Branch branch) {
    int found = Collections.binarySearch(sorted, branch, Branch.BY_ID);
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
  List<Branch> choices(ParticleSlot slot, int frame) {
    if (slot.products().isEmpty()) {
      return slot.ids().stream()
          .map(id -> member(slot, id, List.of(), frame))
          .filter(branch -> !branch.polarisation().isEmpty())
          .toList();
    }
    Set<List<Branch>> fillings = of(slot.products(), frame);
    List<Branch> choices = new ArrayList<>();
    for (int parent : slot.ids()) {
      List<Long> numbers = numbers(List.of(new Branch(parent, List.of())));
      fillings.stream()
          .filter(products -> numbers(products).equals(numbers))
          .map(products -> member(slot, parent, products, frame))
          .filter(decays)
          .forEach(choices::add);
    }
    return choices;
  }
}
