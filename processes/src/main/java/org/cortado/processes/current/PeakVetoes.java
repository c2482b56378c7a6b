package org.cortado.processes.current;

import java.util.Map;
import java.util.Set;

/**
 * The s-channel propagators that are dropped near their peaks, as a single {@code $} asks.
 *
 * @param inProduction the particles outside the written decays
 * @param inDecays for each decaying particle, those inside its own decay; all by positive PDG
 *     number
 * @param widths how far a veto reaches from the mass
 */
public record PeakVetoes(
    Set<Integer> inProduction, Map<Integer, Set<Integer>> inDecays, double widths) {
  /** The default of MadGraph's {@code bwcutoff}. */
  public static final double USUAL_WIDTHS = 15;

  public static final PeakVetoes NONE = new PeakVetoes(Set.of(), Map.of(), USUAL_WIDTHS);

  public PeakVetoes {
    inProduction = Set.copyOf(inProduction);
    inDecays = Map.copyOf(inDecays);
  }

  public boolean isEmpty() {
    return inProduction.isEmpty() && inDecays.isEmpty();
  }
}
