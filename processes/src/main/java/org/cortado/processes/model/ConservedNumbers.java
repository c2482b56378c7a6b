package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoParticle;

/**
 * Finds the additive quantum numbers of a UFO model, which are the integer null space of its vertex
 * table. Those that extend a number of the Standard Model come first, and have its name.
 */
final class ConservedNumbers {
  private static final int MOST_NAMED = 8;

  private final UfoModel model;

  /** The particles that can have such a number: those that are not their own antiparticles. */
  private final List<Integer> ids;

  private final NullSpace vertices;

  private ConservedNumbers(UfoModel model) {
    this.model = model;
    ids =
        model.particles().stream()
            .filter(particle -> particle.pdg() > 0 && !particle.selfConjugate())
            .map(UfoParticle::pdg)
            .sorted()
            .toList();
    vertices = new NullSpace(ids.size());
    model.vertices().stream()
        .map(vertex -> ids.stream().map(id -> net(vertex.pdgs(), id)).toList())
        .distinct()
        .forEach(row -> vertices.require(row.stream().mapToLong(count -> count).toArray()));
  }

  static List<ConservedNumber> of(UfoModel model, ConservedNumber charge) {
    return new ConservedNumbers(model).all(charge);
  }

  private static int net(List<Integer> legs, int id) {
    return Collections.frequency(legs, id) - Collections.frequency(legs, -id);
  }

  private List<ConservedNumber> all(ConservedNumber charge) {
    List<ConservedNumber> numbers = new ArrayList<>();
    if (model.vertices().stream().allMatch(vertex -> charge.of(vertex.pdgs()) == 0)) {
      numbers.add(charge);
    }
    Stream.concat(
            ConservedNumber.STANDARD.stream().skip(1),
            Stream.of(
                ConservedNumber.counting(
                    "lepton number", "check the signs of the leptons", 11, 12, 13, 14, 15, 16)))
        .forEach(known -> extended(known).ifPresent(numbers::add));
    for (long[] solution : vertices.basis()) {
      SortedMap<Integer, Long> values = sparse(byId(solution), numbers);
      if (!values.isEmpty()) {
        numbers.add(unnamed(values));
      }
    }
    return List.copyOf(numbers);
  }

  /**
   * A number that is a multiple of this one on the Standard Model's particles. The last unknown is
   * that multiple.
   */
  private Optional<ConservedNumber> extended(ConservedNumber known) {
    int multiple = ids.size();
    NullSpace space = new NullSpace(multiple + 1);
    vertices.equations().forEach(row -> space.require(Arrays.copyOf(row, multiple + 1)));
    for (int i = 0; i < multiple; i++) {
      if (Pdg.ALL.contains(ids.get(i))) {
        long[] row = new long[multiple + 1];
        row[i] = 1;
        row[multiple] = -known.of(ids.get(i));
        space.require(row);
      }
    }
    return space.basis().stream()
        .filter(values -> values[multiple] != 0)
        .map(this::byId)
        .filter(values -> !values.isEmpty())
        .findFirst()
        .map(values -> new ConservedNumber(known.name(), known.remedy(), values));
  }

  /**
   * Subtracts known numbers while that leaves fewer carriers, so that a message is easy to read.
   */
  private static SortedMap<Integer, Long> sparse(
      SortedMap<Integer, Long> values, List<ConservedNumber> known) {
    SortedMap<Integer, Long> best = values;
    for (ConservedNumber number : known) {
      for (Map.Entry<Integer, Long> carrier : values.entrySet()) {
        long own = number.of(carrier.getKey());
        if (own != 0 && carrier.getValue() % own == 0) {
          SortedMap<Integer, Long> rest = new TreeMap<>(values);
          number
              .values()
              .forEach(
                  (id, value) -> rest.merge(id, -value * (carrier.getValue() / own), Long::sum));
          rest.values().removeIf(value -> value == 0);
          best = rest.size() < best.size() ? rest : best;
        }
      }
    }
    return best.size() < values.size() ? sparse(best, known) : values;
  }

  private SortedMap<Integer, Long> byId(long[] values) {
    SortedMap<Integer, Long> byId = new TreeMap<>();
    IntStream.range(0, ids.size())
        .filter(i -> values[i] != 0)
        .forEach(i -> byId.put(ids.get(i), values[i]));
    return byId;
  }

  private ConservedNumber unnamed(SortedMap<Integer, Long> values) {
    String carriers =
        values.entrySet().stream()
            .limit(MOST_NAMED)
            .map(e -> model.particle(e.getKey()).orElseThrow().name() + ": " + e.getValue())
            .collect(Collectors.joining(", ", "(", values.size() > MOST_NAMED ? ", ...)" : ")"));
    return new ConservedNumber(
        "the quantum number " + carriers,
        "every vertex of " + model.name() + " keeps it, so check the particles and the restriction",
        values);
  }
}
