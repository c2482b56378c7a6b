package org.cortado.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.cortado.generator.card.CardBuilder;
import org.cortado.processes.model.Ckm;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Widths;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.files.ModelSearch;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.cortado.processes.width.DecayWidths;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/**
 * Widths of published UFO models. Those of ufo-widths.json come from compute_widths in MadGraph
 * 3.5.7, by the method that each row names. A test runs if its model is on CORTADO_MODEL_PATH.
 */
class UfoWidthsTest {
  static Stream<Named<Map<?, ?>>> rows() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(UfoWidthsTest.class.getResourceAsStream("ufo-widths.json"))) {
      return list(new Load(LoadSettings.builder().build()).loadFromInputStream(in)).stream()
          .map(UfoWidthsTest::table)
          .map(row -> Named.<Map<?, ?>>of(row.get("model") + " " + row.get("particle"), row));
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("rows")
  void equalsMadGraph(Map<?, ?> row) {
    CardBuilder card = card(String.valueOf(row.get("model")));
    card.set("model.restriction=" + Objects.toString(row.get("restriction"), "none"));
    card.set("model.width." + row.get("particle") + "=auto");
    table(row.get("parameters"))
        .forEach((name, value) -> card.set("model.parameters." + name + "=" + value));
    ModelParameters model = card.buildModel(warning -> {});
    int pdg = (int) number(row.get("pdg"));
    // The formulas are printed with seven digits. MadEvent is asked for 1% in each mode, and does
    // far better on two bodies.
    double percent = String.valueOf(row.get("method")).startsWith("formulas") ? 1e-4 : 1e-2;
    assertThat(model.width(pdg)).isCloseTo(number(row.get("width_gev")), withinPercentage(percent));
    Map<List<?>, Double> ours = new HashMap<>();
    for (SlhaDecay decay :
        Objects.requireNonNull(model.ufo().orElseThrow().decayTables().get(pdg))) {
      ours.put(decay.products(), decay.branchingRatio());
    }
    assertThat(ours).hasSameSizeAs(list(row.get("modes")));
    for (Object mode : list(row.get("modes"))) {
      assertThat(ours.get(list(table(mode).get("pdg"))))
          .as("%s", mode)
          .isCloseTo(number(table(mode).get("branching_ratio")), withinPercentage(percent));
    }
  }

  @Test
  void standardModelEqualsTheBuiltInFormulas() {
    ModelParameters ufo = card("sm").buildModel(warning -> {});
    UfoModel model = ufo.ufo().orElseThrow();
    double alpha = 1 / model.parameterAt("SMINPUTS", List.of(1)).orElseThrow().value().getReal();
    ModelParameters bare =
        new ModelParameters(alpha, false, ufo.masses(), Map.of(), Ckm.cabibbo(0));
    // Without widths the built-in formulas have the bosons on their mass shells.
    ModelParameters sharp = Widths.complete(bare.withWidths(Map.of(Pdg.W, 0.0, Pdg.Z, 0.0)));
    for (int id : List.of(Pdg.W, Pdg.Z, Pdg.TOP)) {
      double builtIn = (id == Pdg.TOP ? sharp : Widths.complete(bare)).width(id);
      assertThat(new DecayWidths(model).of(id).width()).isCloseTo(builtIn, withinPercentage(1e-9));
    }
    double fermions =
        new DecayWidths(model)
            .of(Pdg.HIGGS).modes().stream()
                .filter(mode -> mode.products().size() == 2)
                .mapToDouble(mode -> mode.width())
                .sum();
    assertThat(fermions).isCloseTo(sharp.width(Pdg.HIGGS), withinPercentage(1e-9));
    // The built-in formula has both bosons off shell, which adds a tenth to these modes.
    assertThat(new DecayWidths(model).of(Pdg.HIGGS).width() - fermions)
        .isCloseTo(Widths.complete(bare).width(Pdg.HIGGS) - fermions, withinPercentage(15));
  }

  private static CardBuilder card(String model) {
    assumeTrue(
        ModelSearch.find(model, Path.of(""), System.getenv()).isPresent(),
        model + " is not on " + ModelSearch.VARIABLE);
    CardBuilder card = new CardBuilder();
    card.set("model.ufo=" + model);
    return card;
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
