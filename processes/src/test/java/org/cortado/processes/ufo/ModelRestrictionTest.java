package org.cortado.processes.ufo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.processes.ufo.ToyUfo.FULL;
import static org.cortado.processes.ufo.ToyUfo.RESTRICTED;
import static org.cortado.processes.ufo.ToyUfo.changed;
import static org.cortado.processes.ufo.ToyUfo.coupling;
import static org.cortado.processes.ufo.ToyUfo.value;
import static org.cortado.processes.ufo.ToyUfo.vertex;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.UfoParameter.ParameterNature;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelRestrictionTest {
  private static List<String> named(ParameterNature nature) {
    return RESTRICTED.parameters().stream()
        .filter(parameter -> parameter.nature() == nature)
        .map(UfoParameter::name)
        .toList();
  }

  @Test
  void theDefaultCardFreezesAndTies() {
    assertThat(RESTRICTED.restriction()).hasValue("default");
    assertThat(named(ParameterNature.FROZEN)).containsExactly("unit", "c8", "MU");
    assertThat(named(ParameterNature.TIED)).containsExactly("gD", "gX");
    assertThat(value(RESTRICTED, "keep")).isEqualTo(1);
    assertThat(RESTRICTED.alphaS()).hasValue(0.13);
    assertThat(RESTRICTED.particle(2).orElseThrow().massName()).isEqualTo("ZERO");
    UfoModel other = RESTRICTED.withParameters(Map.of("GU", 0.1, "mdl_keep", 4.0, "MU", 0.0));
    assertThat(List.of(value(other, "gD"), value(other, "gX"), value(other, "gO")))
        .containsExactly(0.1, -0.1, 0.25);
    assertThat(value(RESTRICTED, "gU")).isEqualTo(0.25);
  }

  @Test
  void vanishingCouplingsGoWithTheirOrders() {
    assertThat(vertex(RESTRICTED, "V_2").terms()).hasSize(2);
    assertThat(RESTRICTED.orders()).extracting(UfoOrder::name).containsExactly("QCD", "QED", "NP");
    UfoModel zero = FULL.withParameters(Map.of("c8", 0.0));
    assertThat(vertex(zero, "V_2").terms()).hasSize(3);
    assertThat(zero.nonVanishingVertices().get(1).terms()).hasSize(2);
  }

  @Test
  void tinyCouplingsCountAsZeroUnlessAnotherIsNearlyAsSmall() {
    String card = "restrict_default.dat";
    assertThat(changed(true, card, "6 0.0", "6 1e-14").orders()).hasSize(3);
    assertThat(changed(true, card, "6 0.0", "6 1e-14", "2 0.25", "2 1e-11").orders()).hasSize(4);
    UfoModel marked = changed(true, card, "6 0.0", "6 0.000001e-99");
    assertThat(value(marked, "c8")).isZero();
    assertThat(marked.warnings()).isEmpty();
    assertThat(marked.withParameters(Map.of("c8", 1.0)).warnings())
        .singleElement()
        .asString()
        .contains("GC_6");
  }

  @Test
  void mergedCouplingsStayMergedAndSaySo() {
    assertThat(RESTRICTED.warnings()).isEmpty();
    UfoModel other = RESTRICTED.withParameters(Map.of("gU", 0.125));
    assertThat(coupling(other, "GC_8").value().real()).isEqualTo(-0.125);
    assertThat(other.warnings()).singleElement().asString().contains("GC_8", "toy-full");
  }

  @ParameterizedTest
  @CsvSource({
    "unit, 2, freezes unit at 1",
    "gX, 2, ties gX to -gU",
    "G, 2, internal parameter",
    "kep, 2, can be set are keep",
    "gU, NaN, finite"
  })
  void badOverridesAreErrors(String name, double value, String message) {
    assertThatThrownBy(() -> RESTRICTED.withParameters(Map.of(name, value)))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @Test
  void autoWidthsLastUntilTheyAreSet() {
    assertThat(RESTRICTED.particle(9000001).orElseThrow().autoWidth()).isTrue();
    assertThat(RESTRICTED.particle(9000001).orElseThrow().widthName()).isEqualTo("WS");
    UfoModel set = RESTRICTED.withParameters(Map.of("WS", 3.0));
    assertThat(set.particle(9000001).orElseThrow().autoWidth()).isFalse();
    assertThat(set.particle(9000001).orElseThrow().width()).isEqualTo(3);
    assertThat(set.hash()).isNotEqualTo(RESTRICTED.hash());
    assertThat(set.withAutoWidths(List.of("WS")).hash()).isEqualTo(RESTRICTED.hash());
    assertThatThrownBy(() -> set.withAutoWidths(List.of("MS"))).hasMessageContaining("not a width");
  }

  @Test
  void theWrittenCardReadsBackAsTheSamePoint() {
    UfoModel point = RESTRICTED.withParameters(Map.of("gO", 1 / 3.0, "gU", 1 / 3.0, "MS", 12.5));
    String card = point.parameterCard();
    assertThat(card)
        .contains("DECAY 9000001 Auto", "  9000006 25.0 # six", "  0.75 2 2 -2\n")
        .containsPattern("QNUMBERS 9000006 # six six~\n  1 4 .*\n  2 1 .*\n  3 6 .*\n  4 1 ")
        .doesNotContain("QNUMBERS 21");
    UfoModel again = RESTRICTED.withParameterCard("card", card);
    assertThat(again.hash()).isEqualTo(point.hash());
    assertThat(again.warnings()).isEmpty();
    assertThat(again.decayTables().get(23))
        .hasSize(2)
        .contains(new SlhaDecay(0.75, List.of(2, -2)));
  }

  @Test
  void aCardIsToldWhatItCannotChangeAndWhatItLeavesOut() {
    UfoModel model =
        RESTRICTED.withParameterCard("c", "Block mass\n2 4.7\n23 80\n9000006 1\nDECAY 23 2");
    assertThat(List.of(value(model, "MU"), value(model, "MV"), value(model, "MSIX")))
        .containsExactly(0.0, 80.0, 600.0);
    assertThat(model.decayTables()).isEmpty();
    assertThat(model.warnings().toString())
        .contains("c, line 2: the restriction keeps MU", "out aS");
  }

  @ParameterizedTest
  @CsvSource({
    "Block MASS;23 scan:[1 2], line 2: the value is not a number",
    "Block MASS;23 Auto, line 2: the value is not a number",
    "Block MASS;23 1;23 2, line 3 gives this entry another value",
    "DECAY 23 1;0.5 3 1 -1, line 2: write a branching ratio",
    "DECAY 23, line 1: write DECAY",
    "hello, sets none"
  })
  void badCardsAreErrors(String card, String message) {
    assertThatThrownBy(() -> FULL.withParameterCard("c", card.replace(';', '\n')))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRestrictionMustBeCompleteAndMayHaveItsOwnDefaults() {
    assertThatThrownBy(() -> changed(true, "restrict_default.dat", "  4 1.0\n", ""))
        .hasMessageContaining("no entry NEW 4, for unit");
    Map<String, byte[]> files = RESTRICTED.files();
    files.put("param_default.dat", "BLOCK NEW\n1 0.0".getBytes(UTF_8));
    UfoModel model = UfoReader.read("toy", files, Optional.of("default"));
    assertThat(value(model, "gD")).isZero();
    assertThat(model.vertices()).hasSameSizeAs(RESTRICTED.vertices());
  }
}
