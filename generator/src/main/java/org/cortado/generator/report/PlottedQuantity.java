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

  /** The kind of axis that suits a quantity. */
  enum PlotScale {
    /** An energy in GeV, whose distribution is likely to fall steeply. */
    ENERGY,
    /** A rapidity, on an axis centred on 0. */
    RAPIDITY,
    /** An angle from 0 to π. */
    AZIMUTH,
    /** A positive number with no unit, such as ΔR. */
    DISTANCE,
    /** A whole number. */
    COUNT
  }
}
