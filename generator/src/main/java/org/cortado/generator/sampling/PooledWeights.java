package org.cortado.generator.sampling;

import org.cortado.generator.store.StoredValues;

/**
 * The first-stage weights of all channels in one histogram, each in its channel's unit. The units
 * go as the {@linkplain WeightHistogram#typicalLarge large weights} and add up to the cross
 * section, so the pool has the mean 1, and its maximum is the number of draws for an event.
 *
 * <p>A channel's own histogram must assume a weight beyond those that it has seen, and with many
 * channels these assumptions add up. In the pool they are made once. Each weight enters in the unit
 * that was fixed before its round, so the pool also knows how wrong those units tend to be.
 */
final class PooledWeights {
  /**
   * The first guess at the reach of the weights is far too high, so that an empty pool is never
   * used.
   */
  private static final double GUESSED_SPREAD = 1e6;

  WeightHistogram histogram = new WeightHistogram(1, GUESSED_SPREAD);

  StoredValues saveTo(StoredValues saved) {
    return saved.putReals("pool", histogram.save());
  }

  /** A grid that was joined from parts has no pool, and its runs start one. */
  void load(StoredValues saved) {
    histogram =
        saved.has("pool")
            ? WeightHistogram.load(saved.reals("pool")).orElseThrow(() -> saved.damaged("pool"))
            : new WeightHistogram(1, GUESSED_SPREAD);
  }
}
