package org.cortado.generator.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;

class StreamsTest {
  @Test
  void neighbouringStreamsShareNoNumber() {
    List<UniformRandomProvider> all = new ArrayList<>();
    for (long seed = 0; seed <= 100; seed++) {
      RandomStreams streams = new RandomStreams(seed);
      all.add(streams.jobSeeds());
      all.add(RandomStreams.witnessSearch(seed));
      for (int i = 0; i < 64; i++) {
        all.add(streams.channelCosts(i));
        all.add(streams.adaptation(i / 8, i % 8));
        all.add(streams.sampling(i / 8, i % 8));
        all.add(streams.ofGridPart(i).sampling(0, 0));
        all.add(new RandomStreams(streams.multiplicitySeed(i)).sampling(0, 0));
        all.add(new RandomStreams(streams.thinningSeed(i / 8, i % 8)).sampling(0, 0));
      }
    }
    Arrays.stream(RandomStreams.Fixed.values()).forEach(fixed -> all.add(fixed.open()));
    assertThat(all.stream().flatMapToLong(stream -> stream.longs(8)).distinct().count())
        .isEqualTo(8L * all.size());
  }

  /** The mean product of 10,000 independent pairs about 1/2 has the error 1 / 1200. */
  @Test
  void firstNumbersOfNeighbouringSeedsAreUncorrelated() {
    double[] first =
        LongStream.rangeClosed(0, 10_000)
            .mapToDouble(seed -> new RandomStreams(seed).sampling(0, 0).nextDouble() - 0.5)
            .toArray();
    assertThat(IntStream.range(0, 10_000).mapToDouble(i -> first[i] * first[i + 1]).sum() / 10_000)
        .isCloseTo(0, within(4.0 / 1200));
  }
}
