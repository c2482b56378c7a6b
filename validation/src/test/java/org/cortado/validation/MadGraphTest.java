package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.Runs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Cross sections from MadGraph5_aMC@NLO 3.5.7; madgraph-cross-sections.md describes them. */
class MadGraphTest {
  private static final double SIGMAS = 3;

  /** How far the built-in CTEQ6L1 may be from CTEQ's own table, which MadGraph used. */
  private static final double PDF_ERROR = 0.003;

  /**
   * The relative error of each run, with which the tolerance of the roughest row is still below 2%.
   */
  private static final double PRECISION = 0.003;

  static List<Arguments> rows() throws IOException {
    try (InputStream in = MadGraphTest.class.getResourceAsStream("madgraph-cross-sections.json")) {
      List<?> rows = (List<?>) new Load(LoadSettings.builder().build()).loadFromInputStream(in);
      return rows.stream().map(row -> arguments((Map<?, ?>) row)).toList();
    }
  }

  private static Arguments arguments(Map<?, ?> row) {
    return argumentSet(
        (String) row.get("name"),
        new Dump(DumpSettings.builder().build()).dumpToString(row.get("card")),
        new Measurement((Double) row.get("pb"), (Double) row.get("error")));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void crossSectionAgrees(String yaml, Measurement madGraph) {
    RunCard card = RunCard.parse(yaml, "seed=1");
    Measurement expected = madGraph.withSystematic(card.pdf().isPresent() ? PDF_ERROR : 0);
    Measurement ours = Runs.crossSection(card, PRECISION);
    assertThat(Math.abs(ours.pull(expected)))
        .as("the pull of %s on %s", ours, expected)
        .isLessThan(SIGMAS);
    assertThat(SIGMAS * Math.hypot(ours.error(), expected.error()))
        .as("the tolerance")
        .isLessThan(0.02 * expected.value());
  }
}
