package org.cortado.processes.plan;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;

/**
 * A current for each helicity configuration of its legs, in the {@linkplain LegLayout#bits bits} of
 * each leg. A spinor has two parts, its left and right halves; anything else has one. What
 * chirality forbids is never entered.
 */
final class SpinStates {
  static final int LEFT = 0;
  static final int RIGHT = 1;

  /**
   * The current in one configuration: a spinor's left or right half, or all of a boson as half 0.
   */
  record CurrentPart(int helicities, int half, Value value) {}

  private final Map<Integer, CurrentPart> parts = new LinkedHashMap<>();

  Collection<CurrentPart> parts() {
    return parts.values();
  }

  void put(int helicities, int half, Value value) {
    parts.put(key(helicities, half), new CurrentPart(helicities, half, value));
  }

  Value get(int helicities, int half) {
    CurrentPart part = parts.get(key(helicities, half));
    return part == null ? Value.ZERO : part.value();
  }

  void add(int helicities, int half, Operation operation, Complex coupling, Value... inputs) {
    if (NumberDomain.of(coupling) != NumberDomain.ZERO) {
      sum(helicities, half).add(operation, coupling, inputs);
    }
  }

  /** The value of a part, which is entered if it is new. The caller must add to it. */
  Value sum(int helicities, int half) {
    return parts
        .computeIfAbsent(
            key(helicities, half), key -> new CurrentPart(helicities, half, new Value()))
        .value();
  }

  /** An odd factor keeps keys apart, and spreads them for hashing. */
  private static int key(int helicities, int half) {
    return (2 * helicities + half) * 0x9E3779B1;
  }
}
