package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.validation.Checks.assertAgree;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts narrow the sampled region, so a bound that is too tight would lose part of a slice. */
class SlicesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          g g > 3g     | ht           | 100 | 150 | pt(j) > 20, abs(eta(j)) < 2.5, 'dr(j, j) > 0.4'
          u g > e+ ve d | pt(j1)      | 30  | 60  | pt(j) > 20
          p p > e+ e-  | mass(e+, e-) | 88  | 93  | 'mass(e+, e-) > 40', pt(e+) > 10
          """)
  void slicesAddUp(String process, String variable, double low, double high, String cuts) {
    Function<String, Measurement> with =
        more ->
            Runs.crossSection(
                Runs.mc4lhc(
                    process, "cuts=[" + cuts + more + "]", "seed=" + Math.abs(more.hashCode())),
                0.003);
    Measurement whole = with.apply("");
    List<Measurement> slices =
        Stream.of(
                variable + " < " + low,
                low + " < " + variable + " < " + high,
                variable + " > " + high)
            .map(slice -> with.apply(", '" + slice + "'"))
            .toList();
    assertThat(slices).allMatch(slice -> slice.value() > 0.05 * whole.value());
    assertAgree(
        variable,
        slices.stream().reduce(Measurement::plus).orElseThrow(),
        whole,
        0.02 * whole.value());
  }
}
