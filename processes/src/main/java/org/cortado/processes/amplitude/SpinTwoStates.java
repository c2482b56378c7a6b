package org.cortado.processes.amplitude;

import java.util.List;
import org.cortado.processes.current.Leg;
import org.cortado.processes.plan.LegLayout;

/**
 * The polarisation tensors for spin 2, as symmetric products of a vector boson's linear
 * polarisations θ, φ and L (Han, Lykken and Zhang, Phys. Rev. D59 (1999) 105006). The five real
 * ones are θθ − φφ, θφ, θL, φL and 2LL − θθ − φφ. The helicities ±2 and ±1 have the first and the
 * second pair as their real and imaginary parts.
 */
final class SpinTwoStates {
  /** The number √(|square| / 12), with the sign of {@code square}, times (a b + b a) / 2. */
  record VectorProduct(int first, int second, int square) {
    static final int DENOMINATOR = 12;
  }

  private static final List<List<VectorProduct>> REAL =
      List.of(
          List.of(new VectorProduct(0, 0, 6), new VectorProduct(1, 1, -6)),
          List.of(new VectorProduct(0, 1, 24)),
          List.of(new VectorProduct(0, 2, 24)),
          List.of(new VectorProduct(1, 2, 24)),
          List.of(
              new VectorProduct(2, 2, 8),
              new VectorProduct(0, 0, -2),
              new VectorProduct(1, 1, -2)));

  private static final List<List<VectorProduct>> TRANSVERSE = List.of(REAL.get(0), REAL.get(1));

  /** The real and imaginary parts of the helicities −2 to 2. */
  private static final List<List<List<VectorProduct>>> CIRCULAR =
      List.of(
          circular(0, -1),
          circular(2, -1),
          List.of(REAL.get(4), List.of()),
          circular(2, 1),
          circular(0, 1));

  private SpinTwoStates() {}

  private static List<List<VectorProduct>> circular(int first, int sign) {
    return List.of(halved(REAL.get(first), 1), halved(REAL.get(first + 1), sign));
  }

  private static List<VectorProduct> halved(List<VectorProduct> tensor, int sign) {
    return tensor.stream()
        .map(term -> new VectorProduct(term.first, term.second, sign * term.square / 2))
        .toList();
  }

  /** The real tensors that a leg stores one after another: all states, or one helicity's parts. */
  static List<List<VectorProduct>> of(LegLayout layout, int helicity) {
    return layout.choice() == Leg.States.ALL
        ? (layout.mass() > 0 ? REAL : TRANSVERSE)
        : CIRCULAR.get(helicity + 2);
  }
}
