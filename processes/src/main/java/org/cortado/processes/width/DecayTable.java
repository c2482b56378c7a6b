package org.cortado.processes.width;

import java.util.Comparator;
import java.util.List;
import org.cortado.processes.ufo.slha.SlhaDecay;

/**
 * The decays of one particle.
 *
 * @param modes with the widest first; none for a stable particle
 */
public record DecayTable(List<PartialWidth> modes) {
  /**
   * One mode.
   *
   * @param products PDG numbers in rising order
   * @param width in GeV
   */
  public record PartialWidth(List<Integer> products, double width) {}

  public DecayTable {
    modes = modes.stream().sorted(Comparator.comparingDouble(mode -> -mode.width())).toList();
  }

  /** The total width in GeV. */
  public double width() {
    return modes.stream().mapToDouble(PartialWidth::width).sum();
  }

  public List<SlhaDecay> branchingRatios() {
    double total = width();
    return modes.stream()
        .map(mode -> new SlhaDecay(mode.width() / total, mode.products()))
        .toList();
  }
}
