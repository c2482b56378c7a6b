package org.cortado.generator.card;

import java.util.List;

/**
 * The further weights that each event carries.
 *
 * @param scale whether both scales are halved and doubled
 * @param pdf whether each member of the run's set gets a weight
 * @param sets further PDF sets, named as in the key {@code pdf}
 * @param alphaS further values of the strong coupling at the Z mass
 */
public record Variations(boolean scale, boolean pdf, List<String> sets, List<Double> alphaS) {
  public Variations {
    sets = List.copyOf(sets);
    alphaS = List.copyOf(alphaS);
  }

  public boolean any() {
    return scale || pdf || !sets.isEmpty() || !alphaS.isEmpty();
  }
}
