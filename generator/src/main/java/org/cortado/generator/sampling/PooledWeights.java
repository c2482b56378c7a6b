package org.cortado.generator.sampling;

import java.util.Optional;
import org.cortado.generator.store.StoredValues;

/**
 * The weights of all channels in one histogram, and the factors r of all groups in another, each in
 * units of its own {@linkplain WeightHistogram#typicalLarge scale}.
 *
 * <p>A channel's own histogram must assume a weight beyond those that it has seen. With thousands
 * of channels these assumptions add up to maxima that are many times too high. In the pool they are
 * made once. Each weight enters in the unit that was fixed before its round, so the pool also knows
 * how wrong those units tend to be.
 */
final class PooledWeights {
  /**
   * A weight in these units has a mean of up to 1, and the first guess at its reach is far too
   * high.
   */
  private static final double GUESSED_MEAN = 0.1;

  private static final double GUESSED_SPREAD = 1000;

  WeightHistogram firstStage = new WeightHistogram(GUESSED_MEAN, GUESSED_SPREAD);
  WeightHistogram secondStage = new WeightHistogram(1, GUESSED_SPREAD / 100);

  StoredValues saveTo(StoredValues saved) {
    return saved.put(
        "pool",
        new StoredValues()
            .putReals("first", firstStage.save())
            .putReals("second", secondStage.save()));
  }

  /** A grid that was joined from parts has no pool, and its runs start one. */
  void load(StoredValues saved) {
    PooledWeights empty = new PooledWeights();
    Optional<StoredValues> pool = saved.optional("pool");
    firstStage = pool.map(own -> histogram(own, "first")).orElse(empty.firstStage);
    secondStage = pool.map(own -> histogram(own, "second")).orElse(empty.secondStage);
  }

  private static WeightHistogram histogram(StoredValues saved, String name) {
    return WeightHistogram.load(saved.reals(name)).orElseThrow(() -> saved.damaged(name));
  }
}
