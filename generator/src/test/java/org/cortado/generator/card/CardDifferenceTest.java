package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardDifferenceTest {
  private static String yaml(String... settings) {
    return RunCard.parse("{process: p p > e+ e- j, cuts: ['pt(j) > 20']}", settings).toYaml();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          model.mass.t=170                     | 'model.mass.t' is 170 there, and 172.57 here
          cuts=['pt(j) > 20', 'dr(e+, j) > 1'] | 'cuts' is [pt(j) > 20, dr(e+, j) > 1] there, and [pt(j) > 20] here
          model.ckm={cabibbo: 0.2}             | 'model.ckm' is {cabibbo: 0.2} there, and diagonal here
          unweighting=off                      | 'unweighting.epsilon' is not set there, and 0.001 here
          """)
  void namesTheKeyAndBothValues(String setting, String message) {
    assertThat(CardDifference.first(yaml(setting), yaml(), key -> false)).hasValue(message);
  }

  @Test
  void freeKeysMayDiffer() {
    assertThat(CardDifference.first(yaml("seed=2"), yaml(), "seed"::equals)).isEmpty();
    assertThat(CardDifference.first("a: [", yaml(), key -> true)).isPresent();
  }
}
