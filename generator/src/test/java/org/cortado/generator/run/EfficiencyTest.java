package org.cortado.generator.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.cortado.generator.progress.Progress;
import org.cortado.generator.summary.SampleCounts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The draws that an event takes are fixed by the seed, so this notices maps or maxima that have
 * become worse without a clock. Each limit is about 1.3 times the count that was measured.
 */
class EfficiencyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p p > t t~ j                                      | energy=13600 | 5
          p p > e+ ve j j                                   | energy=13600 | 14
          g g > g g g g                                     | energy=13600 | 7
          u u~ > t t~, t > b e+ ve, t~ > b~ mu- vm~         | energy=13600 | 5
          u u > w+ w+ d d, w+ > e+ ve | ew_order=all    | 35
          g g > t t~ b b~ | flavours=4    | 9.5
          e- e+ > j j j j                                   | energy=91.2  | 11.5
          """)
  void drawsForAnEventStayFew(String process, String settings, double most) {
    SampleCounts counts =
        new Run(Cards.of(process, null, settings + "; events=5000"), 2, Progress.SILENT)
            .stream(event -> {}).counts();
    assertThat((double) counts.rawTrials() / counts.events()).isLessThan(most);
    assertThat(counts.overweightFraction()).isLessThan(0.003);
  }
}
