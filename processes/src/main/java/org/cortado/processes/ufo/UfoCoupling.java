package org.cortado.processes.ufo;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import org.apache.commons.numbers.complex.Complex;

/** A coupling at one parameter point. It holds the vertex's factor i. */
public interface UfoCoupling {
  /** The model's name for it, which is the same at every point. */
  String name();

  /** Its named orders. Those that are left out are 0. */
  Map<String, Integer> orders();

  /** The value at the card's α_s, or NaN if it is refused. */
  Complex value();

  /** The value at another α_s. This evaluates formulas, so it is too slow for each event. */
  Complex valueAt(double alphaS);

  /**
   * The coefficients c_k of the value Σ c_k g_s^k, with g_s = √(4π α_s), by k. It is absent if the
   * value is no such sum, and has no entries if the coupling vanishes.
   */
  Optional<SortedMap<Integer, Complex>> strongMonomials();

  /** Why it cannot be evaluated at this point. */
  Optional<UfoRefusal> refusal();

  /** The k of a coupling that is c g_s^k. It is 0 for one that does not run, or vanishes. */
  default OptionalInt strongPower() {
    return strongMonomials()
        .filter(monomials -> monomials.size() <= 1)
        .map(monomials -> OptionalInt.of(monomials.isEmpty() ? 0 : monomials.firstKey()))
        .orElse(OptionalInt.empty());
  }

  /** Whether it is exactly 0 at this point, for any α_s. */
  default boolean vanishes() {
    return value().abs() == 0 && strongMonomials().filter(Map::isEmpty).isPresent();
  }
}
