package org.cortado.generator.phasespace.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AdaptiveTableTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 40})
  void windowSumsAreThoseOfATriangle(int reach) {
    double[] values = new Random(reach).doubles(12).toArray();

    double[] sums = AdaptiveTable.windowSums(values, reach);

    for (int i = 0; i < values.length; i++) {
      double plain = 0;
      for (int j = 0; j < values.length; j++) {
        plain += Math.max(0, reach + 1 - Math.abs(i - j)) * values[j];
      }
      assertThat(sums[i]).isCloseTo(plain, within(1e-11));
    }
  }
}
