package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Many channels have weights of one Pareto shape, with P(w > x) = (scale / x)^3, and each has few
 * of them.
 */
class PooledMaximaTest {
  private static final int CHANNELS = 400;
  private static final int DRAWS = 300;
  private static final double EPSILON = 2e-3;

  private final double[] scales =
      IntStream.range(0, CHANNELS).mapToDouble(k -> 1 + k % 7).toArray();

  /** Adds evenly spaced quantiles, which all channels together interleave. */
  private void fill(WeightHistogram own, WeightHistogram pool, int channel) {
    double scale = scales[channel];
    ChunkWeights weights = own.newWeights();
    ChunkWeights pooled = pool.newWeights();
    for (int i = 0; i < DRAWS; i++) {
      double weight = scale / Math.cbrt((i + (channel + 0.5) / CHANNELS) / DRAWS);
      weights.add(weight);
      pooled.add(weight / (1.5 * scale));
    }
    weights.count = DRAWS;
    pooled.count = DRAWS;
    own.add(weights);
    pool.add(pooled);
  }

  /** The mean is 3 scale / 2, and the mean excess over a level M is scale³ / (2 M²). */
  private double trueExcess(double[] maxima) {
    return IntStream.range(0, CHANNELS)
            .mapToDouble(k -> Math.pow(scales[k], 3) / (2 * maxima[k] * maxima[k]))
            .sum()
        / (1.5 * Arrays.stream(scales).sum());
  }

  @Test
  void thePoolLeavesEpsilonWithLowerMaxima() {
    WeightHistogram pool = new PooledWeights().histogram;
    List<ReducedMaxima.Distribution> channels = new ArrayList<>();
    for (int k = 0; k < CHANNELS; k++) {
      double scale = scales[k];
      WeightHistogram own = new WeightHistogram(1.5 * scale, 3000 * scale);
      fill(own, pool, k);
      channels.add(new ReducedMaxima.Distribution(own, 1, 1));
    }
    double[] maxima =
        ReducedMaxima.cheapest(
            channels, Arrays.stream(scales).map(scale -> 1.5 * scale).toArray(), pool, EPSILON);

    // The one assumed weight leaves the true excess a little below epsilon.
    assertThat(trueExcess(maxima)).isBetween(0.8 * EPSILON, EPSILON);
    assertThat(Arrays.stream(maxima).sum())
        .isLessThan(0.9 * Arrays.stream(ReducedMaxima.solve(channels, EPSILON)).sum());
  }

  @Test
  void anEmptyPoolIsNotTrusted() {
    WeightHistogram own = new WeightHistogram(1.5, 6);
    fill(own, new PooledWeights().histogram, 0);
    List<ReducedMaxima.Distribution> channel = List.of(new ReducedMaxima.Distribution(own, 1, 1));
    assertThat(
            ReducedMaxima.cheapest(
                channel, new double[] {1.5}, new PooledWeights().histogram, EPSILON))
        .isEqualTo(ReducedMaxima.solve(channel, EPSILON));
  }
}
