package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WeightedDrawTest {
  /** The last entry is beyond the count; a 1 stands for what rounding can make of the largest u. */
  @ParameterizedTest
  @CsvSource({"0, 1", "0.249, 1", "0.25, 3", "0.999, 3", "1, 3"})
  void sizesShareOutTheIntervalAndAZeroIsNeverDrawn(double u, int drawn) {
    assertThat(WeightedDraw.draw(new double[] {0, 1, 0, -3, 0, 7}, 5, u)).isEqualTo(drawn);
  }
}
