package org.cortado.processes.model;

import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An additive quantum number that every vertex of a model keeps.
 *
 * @param remedy what to check in a process that does not keep it
 * @param values by positive PDG number, without those that are 0
 */
public record ConservedNumber(String name, String remedy, Map<Integer, Long> values) {
  /** Those of the Standard Model, the electric charge first. */
  static final List<ConservedNumber> STANDARD =
      List.of(
          charge(Pdg.ALL, Pdg::charge3),
          counting("quark number", "check for a missing quark or ~", 1, 2, 3, 4, 5, 6),
          counting("electron number", "e- goes with e+ or ve~, and e+ with ve", 11, 12),
          counting("muon number", "mu- goes with mu+ or vm~, and mu+ with vm", 13, 14),
          counting("tau number", "ta- goes with ta+ or vt~, and ta+ with vt", 15, 16));

  public ConservedNumber {
    values = Map.copyOf(values);
  }

  static ConservedNumber charge(List<Integer> ids, IntUnaryOperator charge3) {
    return new ConservedNumber(
        "charge",
        "check the signs of the particles",
        ids.stream()
            .filter(id -> id > 0 && charge3.applyAsInt(id) != 0)
            .collect(Collectors.toMap(id -> id, id -> (long) charge3.applyAsInt(id))));
  }

  static ConservedNumber counting(String name, String remedy, Integer... ids) {
    return new ConservedNumber(
        name, remedy, Stream.of(ids).collect(Collectors.toMap(id -> id, id -> 1L)));
  }

  /** The value for one particle or antiparticle. */
  public long of(int id) {
    return Integer.signum(id) * values.getOrDefault(Math.abs(id), 0L);
  }

  /** The sum over some particles. */
  public long of(List<Integer> ids) {
    long sum = 0;
    for (int id : ids) {
      sum += of(id);
    }
    return sum;
  }
}
