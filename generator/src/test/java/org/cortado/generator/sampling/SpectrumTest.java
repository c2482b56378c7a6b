package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
  static WeightHistogram exponential(double mean, int count) {
    DoubleStream uniform = new SplittableRandom(count).doubles(count);
    return add(
        new WeightHistogram(mean, 4 * mean), uniform.map(u -> -mean * Math.log(1 - u)).toArray());
  }

  private static WeightHistogram add(WeightHistogram histogram, double... values) {
    ChunkWeights weights = histogram.newWeights();
    weights.count = values.length;
    Arrays.stream(values).forEach(weights::add);
    histogram.add(weights);
    return histogram;
  }

  /** The quantiles of weights that exceed t with the chance t^-power, and 99 zeros for each. */
  private static double[] powerLaw(double power) {
    return Arrays.copyOf(
        IntStream.rangeClosed(1, 200).mapToDouble(k -> Math.pow(200.0 / k, 1 / power)).toArray(),
        20_000);
  }

  private static double tailPower(WeightHistogram histogram) {
    double far = histogram.level(1e-14) - histogram.mean();
    return Math.log(100) / Math.log(far / (histogram.level(1e-12) - histogram.mean()));
  }

  @Test
  void binsCountBeyondTwoBillion() {
    double[] saved = add(new WeightHistogram(1, 1), 1).save();
    saved[saved.length - 1] = Integer.MAX_VALUE;
    double[] grown = add(WeightHistogram.load(saved).orElseThrow(), 1).save();
    assertThat(grown).endsWith(0x1p31);
  }

  @Test
  void theGuessCountsAsOneWeight() {
    WeightHistogram histogram = add(add(new WeightHistogram(2, 4.5), 0, 3), 7);
    assertThat(histogram.mean()).isEqualTo(3);
    assertThat(histogram.deviation())
        .isCloseTo(Math.sqrt((2 * (2 + 4.5) + 9 + 49) / 4 - 9), within(1e-12));
  }

  /** A level is the edge of a bin, which is up to 3% wide. */
  @ParameterizedTest
  @ValueSource(doubles = {0.3, 0.1, 0.01})
  void levelsAndExcessesAreThoseOfTheWeights(double chance) {
    double[] weights = new SplittableRandom(1).doubles(10_000).map(u -> -Math.log(u)).toArray();
    WeightHistogram histogram = add(new WeightHistogram(1, 4), weights);
    double level = histogram.level(chance);
    assertThat(Arrays.stream(weights).filter(w -> w > level).count() / 1e4).isLessThan(chance);
    assertThat(Arrays.stream(weights).filter(w -> w > level / 1.032).count() / 1e4)
        .isGreaterThanOrEqualTo(chance);
    double seen = Arrays.stream(weights).map(w -> Math.max(0, w - level)).sum();
    double largest = Arrays.stream(weights).max().orElseThrow();
    assertThat(histogram.excess(level) * 10_001 - seen)
        .as("the one weight that is assumed beyond those seen")
        .isBetween(0.0, 2 * largest);
  }

  /** With no weights the tail is the guess, and its excess is the integral of its chance. */
  @ParameterizedTest
  @CsvSource({"0.125, 14, 0.75", "0.001, 62, 0.03", "1, 8, 3"})
  void theAssumedWeightHasAPowerLawTail(double chance, double level, double excess) {
    WeightHistogram histogram = new WeightHistogram(2, 6);
    assertThat(histogram.level(chance)).isCloseTo(level, within(1e-9));
    assertThat(histogram.excess(level)).isCloseTo(excess, within(1e-9));
    assertThat(histogram.excess(4)).isCloseTo(3 + 4, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"1.2, 2.2", "3, 3", "5, 5", "40, 8"})
  void theTailIsFittedWithinLimits(double power, double fitted) {
    assertThat(tailPower(add(new WeightHistogram(0.01, 1), powerLaw(power))))
        .isCloseTo(fitted, withinPercentage(15));
  }

  @Test
  void theTailGoesOnFromTheLargestWeightsAndALoneFreakHardlyMovesIt() {
    WeightHistogram histogram = add(new WeightHistogram(0.01, 1), powerLaw(3));
    double level = histogram.level(1e-2 * Math.pow(20, -3));
    assertThat(level).isCloseTo(20, withinPercentage(25));
    assertThat(add(histogram, 200).excess(1000) * 20_000).isBetween(1e-3, 1.0);
    assertThat(histogram.level(1e-5)).as("no level hides what was seen").isGreaterThan(200);
  }

  /**
   * Grids and checkpoints hold this layout: the guesses, the sums, then bins from half the mean.
   */
  @Test
  void itIsSavedAndLoadedWhole() {
    double[] saved = add(new WeightHistogram(2, 6), 0.5, 1.0625, 1.0625).save();
    assertThat(saved).containsExactly(2, 6, 3, 2.625, 2.5078125, 0, 0, 2);
    assertThat(WeightHistogram.load(saved).orElseThrow().save()).isEqualTo(saved);
    assertThat(WeightHistogram.load(new WeightHistogram(2, 6).save())).isPresent();
    assertThat(WeightHistogram.load(Arrays.copyOf(saved, 4))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1, 0", "2, -1", "3, NaN", "5, Infinity"})
  void numbersThatCannotBeASpectrumAreRefused(int place, double value) {
    double[] saved = {2, 6, 1, 1, 1, 1};
    saved[place] = value;
    assertThat(WeightHistogram.load(saved)).isEmpty();
  }
}
