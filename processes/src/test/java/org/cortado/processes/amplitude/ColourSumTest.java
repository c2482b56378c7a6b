package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourSumTest {
  /** The batch ends inside a vector, and each point has its own coupling. */
  @ParameterizedTest
  @ValueSource(strings = {"g g > g g g", "u u > u u g"})
  void eachPointOfABatchHasTheValuesThatItHasAlone(String process) {
    UniformRandomProvider random = Fixtures.random(5);
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    int count = 2 * Lanes.MAX + 1;
    List<Points> singles =
        Stream.generate(
                () ->
                    Points.of(
                        Fixtures.point(amplitudes.subprocess(), random),
                        random.nextDouble(0.1, 0.2)))
            .limit(count)
            .toList();
    Points batch = new Points(amplitudes.subprocess().legs(), count);
    singles.forEach(single -> batch.append(single, 0));
    ColourSum sum = new ColourSum(amplitudes);
    double[] full = new double[count];
    double[] leading = new double[count];
    sum.evaluate(Fixtures.evaluator(), batch, full, leading);
    for (int i = 0; i < count; i++) {
      double[] ownFull = new double[1];
      double[] ownLeading = new double[1];
      sum.evaluate(Fixtures.evaluator(), singles.get(i), ownFull, ownLeading);
      assertThat(full[i]).isPositive().isEqualTo(ownFull[0]);
      assertThat(leading[i]).isPositive().isEqualTo(ownLeading[0]);
    }
  }

  @Test
  void nineGluonsAreTheLimit() {
    assertThatCode(() -> ColourSum.requireAffordable(Fixtures.summed("g g > 7g").subprocess()))
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> new ColourSum(Fixtures.summed("g g > 8g")))
        .isInstanceOf(ProcessException.class)
        .hasMessageContainingAll("40320 flows", "colours: sample");
  }
}
