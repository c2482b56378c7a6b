package org.cortado.generator.card;

import org.cortado.processes.current.PeakVetoes;

/**
 * The masses that a particle with a written decay may have.
 *
 * @param limit the highest mass over the pole mass
 * @param widths the greatest distance from the pole mass in widths; it may be infinite
 */
public record DecayWindow(double limit, double widths) {
  /** The window in widths, or MadGraph's usual one if there is none. */
  public double widthsOrUsual() {
    return Double.isFinite(widths) ? widths : PeakVetoes.USUAL_WIDTHS;
  }
}
