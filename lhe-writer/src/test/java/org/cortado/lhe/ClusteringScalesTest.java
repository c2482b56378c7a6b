package org.cortado.lhe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClusteringScalesTest {
  private static final List<Double> SCALES = List.of(13600.0, 13600.0, 41.3);
  private static final LheHeader HEADER = Samples.header(1, "events: 1\n", true);
  private static final LheEvent PLAIN = Samples.events(1, 1, 100, true).get(0);
  private static final LheEvent EVENT = PLAIN.withClusteringScales(SCALES);

  @TempDir Path folder;

  private Path edited(String from, String to) throws IOException {
    String text = Samples.text(HEADER, Samples.init(100, 1), List.of(EVENT));
    assertThat(text).contains(from);
    return Files.writeString(folder.resolve("edited.lhe"), text.replace(from, to));
  }

  @Test
  void theyStandBetweenTheRowsAndTheWeightsAndCountAllRows() {
    assertThat(Samples.text(HEADER, Samples.init(100, 1), List.of(EVENT)))
        .contains(
            " 9\n<scales pt_clust_4=\"13600\" pt_clust_5=\"13600\" pt_clust_6=\"41.3\"></scales>\n<rwgt>\n");
    assertThat(Samples.text(HEADER, Samples.init(100, 1), List.of(PLAIN)))
        .doesNotContain("<scales");
  }

  @Test
  void theySurviveTheSpoolAndItsFactor() {
    Path path = folder.resolve("spooled.lhe.gz");
    try (LheSpool spool = LheSpool.beside(LheTarget.of(path, false))) {
      spool.append(LheSpool.encode(List.of(EVENT, PLAIN, EVENT), new double[] {1, 2, 3}));
      List<Double> overweights = new ArrayList<>();
      spool.forEach((event, overweight) -> overweights.add(overweight));
      assertThat(overweights).containsExactly(1.0, 2.0, 3.0);
      spool.write(HEADER, Samples.init(200, 1), 2, 1);
    }
    assertThat(Samples.read(path))
        .extracting(LheEvent::clusteringScales)
        .containsExactly(SCALES, List.of(), SCALES);
  }

  @ParameterizedTest
  @CsvSource({
    "<scales, <scales",
    "<scales, <scales muf='91'",
    "></scales>, />",
    "<event>, <event npLO='1'>"
  })
  void anySpellingIsRead(String from, String to) throws IOException {
    assertThat(Samples.read(edited(from, to)).get(0).clusteringScales()).isEqualTo(SCALES);
  }

  @ParameterizedTest
  @CsvSource({
    "41.3, 41.3, 0, 0",
    "' pt_clust_4=\"13600\"', '', 0, 0",
    "pt_clust_4, pt_clust_3, 0, 1",
    "\"41.3\", \"0\", 0, 1",
    "pt_clust_6, pt_clust_7, 1, 0",
    "pt_clust_6, pt_clust_x, 1, 0",
    "pt_clust_6, pt_clust_5, 1, 0",
    "\"41.3\", \"-41.3\", 1, 0",
    "\"41.3\", \"NaN\", 1, 0"
  })
  void nonsenseIsAFault(String from, String to, int faults, int warnings) throws IOException {
    assertThat(LheChecker.check(edited(from, to), finding -> {}))
        .isEqualTo(new LheChecker.Result(1, faults, warnings));
  }

  @Test
  void wrongOnesAreNotWritten() {
    assertThatIllegalArgumentException().isThrownBy(() -> PLAIN.withClusteringScales(List.of(1.0)));
    for (double scale : new double[] {-1, Double.NaN, Double.POSITIVE_INFINITY}) {
      LheEvent event = PLAIN.withClusteringScales(List.of(1.0, 1.0, scale));
      assertThatIllegalArgumentException().isThrownBy(() -> LheSpool.encode(List.of(event)));
    }
  }
}
