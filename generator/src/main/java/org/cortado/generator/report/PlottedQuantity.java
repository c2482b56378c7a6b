package org.cortado.generator.report;

import java.util.function.ToDoubleFunction;

/**
 * A quantity to plot.
 *
 * @param section the heading that it stands under
 * @param value NaN for an event that lacks the particles
 */
record PlottedQuantity(
    String section, String title, PlotScale shape, ToDoubleFunction<EventView> value) {

  /** What the quantity's axis is like. */
  enum PlotScale {
    /** In GeV, and likely to fall steeply. */
    ENERGY,
    /** Centred on 0. */
    RAPIDITY,
    /** From 0 to π. */
    AZIMUTH,
    /** Positive, with no unit. */
    DISTANCE,
    /** A whole number. */
    COUNT
  }
}
