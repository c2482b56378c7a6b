package org.cortado.generator.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cortado.generator.event.GeneratedEvent;
import org.cortado.generator.sampling.Integral;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.VariationWeights;
import org.junit.jupiter.api.Test;

class SampleSumsTest {
  @Test
  void anInterferenceHasVariationsThoughItsWeightsCancel() {
    // The first variation raises all weights by 20%, and the second only the positive ones.
    SampleSums sums = new SampleSums(2);
    for (int i = 0; i < 100; i++) {
      double weight = i % 2 == 0 ? 1 : -1;
      VariationWeights varied = VariationWeights.of(1.2 * weight, weight > 0 ? 1.2 : -1);
      sums.add(new GeneratedEvent(new LheEvent(1, weight, 91, 0.0075, 0.12, List.of(), varied), 1));
    }
    Integral common = sums.variedInterference(0, new Integral(3, 0.5), 50);
    assertThat(common.value()).isCloseTo(3.6, within(1e-9));
    assertThat(common.error()).isCloseTo(0.6, within(1e-6));
    // Of 50 pb in absolute weights, (50 + 3) / 2 are positive.
    assertThat(sums.variedInterference(1, new Integral(3, 0.5), 50).value())
        .isCloseTo(3 + 0.2 * 26.5, within(1e-9));
  }
}
