package org.cortado.processes.ufo;

import java.util.OptionalInt;

/**
 * A named coupling order, such as QCD.
 *
 * @param hierarchy its weight where a process asks for the lowest orders
 * @param expansionOrder as the model gives it; from 1 to 98 it caps the order in an amplitude
 */
public record UfoOrder(String name, int hierarchy, int expansionOrder) {
  /** The most that an amplitude may have of it, if the model limits that. */
  public OptionalInt cap() {
    return expansionOrder > 0 && expansionOrder < 99
        ? OptionalInt.of(expansionOrder)
        : OptionalInt.empty();
  }
}
