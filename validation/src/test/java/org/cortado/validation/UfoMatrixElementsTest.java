package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cortado.api.Generator;
import org.cortado.api.MatrixElement;
import org.cortado.processes.ufo.files.ModelSearch;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Squared matrix elements of published UFO models against MadGraph's; ufo-matrix-elements.md says
 * how those were made. A row runs if its model is on CORTADO_MODEL_PATH. The property {@code rows}
 * picks rows by a regular expression.
 */
class UfoMatrixElementsTest {
  static Stream<Named<Map<?, ?>>> rows() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(
            UfoMatrixElementsTest.class.getResourceAsStream("ufo-matrix-elements.jsonl"))) {
      Load json = new Load(LoadSettings.builder().build());
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> (Map<?, ?>) json.loadFromString(line))
          .<Named<Map<?, ?>>>map(row -> Named.of(String.valueOf(row.get("id")), row))
          .filter(row -> row.getName().matches(System.getProperty("rows", ".*")));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void equalsMadGraph(Map<?, ?> row) {
    String model = String.valueOf(row.get("model"));
    assumeTrue(
        ModelSearch.find(model, Path.of(""), System.getenv()).isPresent(),
        model + " is not on " + ModelSearch.VARIABLE);
    Generator.Builder card =
        Generator.builder()
            .warnings(warning -> {})
            .process(String.valueOf(row.get("process")))
            .set("model.ufo", model)
            .set("model.restriction", Objects.toString(row.get("restriction"), "none"))
            .set("alpha_s", Objects.toString(row.get("alpha_s"), "0.118"));
    table(row.get("parameters"))
        .forEach((name, value) -> card.set("model.parameters." + name, String.valueOf(value)));
    MatrixElement element = card.matrixElement();
    assertThat(element.ids()).isEqualTo(row.get("pdg"));
    for (Object point : list(row.get("points"))) {
      double[][] momenta =
          list(table(point).get("momenta")).stream()
              .map(p -> list(p).stream().mapToDouble(UfoMatrixElementsTest::number).toArray())
              .toArray(double[][]::new);
      assertThat(element.evaluate(momenta) / number(table(point).get("value")))
          .as("%s over MadGraph's value", row.get("id"))
          .isCloseTo(1, withinPercentage(1e-7));
    }
  }

  private static Map<?, ?> table(@Nullable Object value) {
    return (Map<?, ?>) Objects.requireNonNull(value);
  }

  private static List<?> list(@Nullable Object value) {
    return (List<?>) Objects.requireNonNull(value);
  }

  private static double number(@Nullable Object value) {
    return Double.parseDouble(String.valueOf(value));
  }
}
