package org.cortado.processes.current;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.Pdg;

/**
 * What a process asks of the propagators of its diagrams. Only {@code inDecays} applies to written
 * decays and what is inside them.
 *
 * @param required alternatives, of which a diagram must meet one if there are any. It does so if it
 *     has an s-channel particle of each of that alternative's sets
 * @param excluded particles that are in no s-channel
 * @param forbidden particles that are in no propagator, by positive PDG number
 * @param inDecays for each decaying particle, those that are in no propagator of its own decay; all
 *     by positive PDG number
 */
public record PropagatorRules(
    List<List<Set<Integer>>> required,
    Set<Integer> excluded,
    Set<Integer> forbidden,
    Map<Integer, Set<Integer>> inDecays,
    PeakVetoes vetoes) {
  public static final PropagatorRules NONE =
      new PropagatorRules(List.of(), Set.of(), Set.of(), Map.of(), PeakVetoes.NONE);

  /** All alternatives together have at most so many sets, since each takes a bit. */
  public static final int MOST_REQUIRED = 16;

  /**
   * These bits stand for every way to meet an alternative, so that the currents are not split
   * further.
   */
  static final int MET = -1;

  public PropagatorRules {
    required = required.stream().map(List::copyOf).toList();
    excluded = Set.copyOf(excluded);
    forbidden = Set.copyOf(forbidden);
    inDecays = Map.copyOf(inDecays);
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** These rules with vetoes that reach so many widths from their peaks. */
  public PropagatorRules withVetoesOf(double widths) {
    return vetoes.isEmpty()
        ? this
        : new PropagatorRules(
            required,
            excluded,
            forbidden,
            inDecays,
            new PeakVetoes(vetoes.inProduction(), vetoes.inDecays(), widths));
  }

  /** Whether the rules depend on which legs come in. */
  public boolean namesSChannels() {
    return !required.isEmpty() || !excluded.isEmpty() || !vetoes.isEmpty();
  }

  /** Whether the rules treat every particle as they treat its antiparticle. */
  public boolean isChargeSymmetric(Particles particles) {
    return Stream.concat(
            Stream.of(excluded, vetoes.inProduction()), required.stream().flatMap(List::stream))
        .allMatch(ids -> ids.stream().map(particles::anti).allMatch(ids::contains));
  }

  public boolean namesFermions() {
    return Stream.of(
            List.of(excluded, forbidden, vetoes.inProduction()),
            inDecays.values(),
            vetoes.inDecays().values(),
            required.stream().flatMap(List::stream).toList())
        .flatMap(Collection::stream)
        .flatMap(Set::stream)
        .anyMatch(Pdg::isFermion);
  }

  /**
   * Adds an s-channel particle, or none for the id 0, to the required sets that a part of a diagram
   * has supplied, which are given as bits.
   */
  int supplied(int before, int id) {
    int bits = before;
    int first = 0;
    for (List<Set<Integer>> alternative : required) {
      for (int i = 0; i < alternative.size(); i++) {
        bits |= alternative.get(i).contains(id) ? 1 << (first + i) : 0;
      }
      int wanted = ((1 << alternative.size()) - 1) << first;
      if ((bits & wanted) == wanted) {
        return MET;
      }
      first += alternative.size();
    }
    return bits;
  }
}
