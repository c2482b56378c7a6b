package org.cortado.generator.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class StreamsTest {
  private static LongStream numbers(long seed, RandomStreams.Phase phase, long round, long piece) {
    return new RandomStreams(seed).of(phase, round, piece).longs(8);
  }

  @Test
  void neighbouringStreamsShareNoNumber() {
    Set<Long> seen = new HashSet<>();
    for (long seed = 0; seed <= 100; seed++) {
      for (RandomStreams.Phase phase : RandomStreams.Phase.values()) {
        for (int i = 0; i < 64; i++) {
          numbers(seed, phase, i / 8, i % 8).forEach(seen::add);
        }
      }
    }
    assertThat(seen.size()).isEqualTo(101 * RandomStreams.Phase.values().length * 64 * 8);
  }

  /** The mean product of 10,000 independent pairs about 1/2 has the error 1 / 1200. */
  @Test
  void firstNumbersOfNeighbouringSeedsAreUncorrelated() {
    double[] first =
        LongStream.rangeClosed(0, 10_000)
            .mapToDouble(
                seed ->
                    new RandomStreams(seed).of(RandomStreams.Phase.SAMPLING, 0, 0).nextDouble()
                        - 0.5)
            .toArray();
    assertThat(IntStream.range(0, 10_000).mapToDouble(i -> first[i] * first[i + 1]).sum() / 10_000)
        .isCloseTo(0, within(4.0 / 1200));
  }
}
