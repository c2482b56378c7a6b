package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Exponential weights of mean m exceed a level t by m exp(-t / m) on average. */
class ReducedMaximaTest {
  private static WeightHistogram exponential(double mean, int count) {
    SplittableRandom random = new SplittableRandom(count);
    WeightHistogram histogram = new WeightHistogram(mean, 4 * mean);
    ChunkWeights weights = histogram.newWeights();
    weights.count = count;
    random.doubles(count).forEach(uniform -> weights.add(-mean * Math.log(1 - uniform)));
    histogram.add(weights);
    return histogram;
  }

  @Test
  void spectraShareEpsilonAndTheCostlierTakesMore() {
    double[] maxima =
        ReducedMaxima.solve(
            List.of(
                new ReducedMaxima.Distribution(exponential(1, 400_000), 1, 1),
                new ReducedMaxima.Distribution(exponential(1, 400_001), 1, 10)),
            0.01);
    // The bins are up to 3% wide, which is 14% of the excess at these levels.
    assertThat((Math.exp(-maxima[0]) + Math.exp(-maxima[1])) / 2).isBetween(0.0075, 0.011);
    assertThat(maxima[0] - maxima[1]).isCloseTo(Math.log(10), within(0.4));
  }

  @Test
  void fewWeightsGiveACautiousMaximum() {
    double[] maxima =
        ReducedMaxima.solve(
            List.of(new ReducedMaxima.Distribution(exponential(5, 50), 1, 1)), 0.001);
    assertThat(Math.exp(-maxima[0] / 5)).isLessThan(0.001);
  }
}
