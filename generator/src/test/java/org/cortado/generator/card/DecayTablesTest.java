package org.cortado.generator.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.cortado.generator.BadInputException;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoReader;
import org.cortado.processes.ufo.slha.SlhaCard;
import org.cortado.processes.ufo.slha.SlhaDecay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Auto widths, and the decay tables of an event file's header. */
class DecayTablesTest {
  private static final String CARD =
      """
      process: e+ e- > s1 phi
      energy: 500
      model:
        ufo: ../processes/src/test/resources/org/cortado/processes/ufo/decays
        parameters: {yE: 0.001, aSXP: 20, aXPP: 3, MX: 50, WX: 0.0018}
      """;
  private static final int S = 9000001;
  private static final int X = 9000002;

  private final List<String> warnings = new ArrayList<>();

  private Map<Integer, List<SlhaDecay>> tables(RunCard card) {
    return new SlhaCard("header", DecayTables.parameterCard(card, warnings::add)).decayTables();
  }

  @Test
  void widthsAreSettledFromTheLightestUp() {
    // X is lighter than S, which is too light for X phi, and decays through the tail of X.
    String point = "model.parameters={MP: 10, MX: 90.5, aXPP: 200, WS: auto}";
    RunCard both = RunCard.parse(CARD, point, "model.width.x=auto");
    RunCard given = RunCard.parse(CARD, point, "model.width.x=" + both.model().width(X));
    assertThat(both.model().width(S))
        .isEqualTo(given.model().width(S))
        .isLessThan(0.8 * RunCard.parse(CARD, point).model().width(S));
  }

  @Test
  void couplingFollowsTheAutoWidthThatItIsMadeOf() {
    RunCard card =
        RunCard.parse(CARD, "model.parameters={yE: 0, yWX: 2, aSXP: 0, WX: auto, WS: auto}");
    double yukawa = 2 * 9 / (32 * Math.PI * 50);
    assertThat(card.model().width(S))
        .isCloseTo(yukawa * yukawa * 100 / (8 * Math.PI), withinPercentage(1e-9));
  }

  @Test
  void resolvedCardHasTheSameWidthsAndTables() {
    RunCard card = RunCard.parse(CARD, "model.width.mu=auto", "model.parameters.WS=auto");
    RunCard again = RunCard.parse(card.toYaml());
    assertThat(card.toYaml()).doesNotContain("WS: auto");
    assertThat(again.toYaml()).isEqualTo(card.toYaml());
    assertThat(again.model().widths()).isEqualTo(card.model().widths());
    assertThat(tables(again)).isEqualTo(tables(card)).containsOnlyKeys(13, S, X);
    assertThat(warnings).isEmpty();
  }

  @Test
  void undecayedParticlesAndTheirProductsGetTables() {
    Map<Integer, List<SlhaDecay>> tables = tables(RunCard.parse(CARD));
    assertThat(tables)
        .containsOnlyKeys(S, X)
        .containsEntry(X, List.of(new SlhaDecay(1, List.of(9000003, 9000003))));
    assertThat(warnings).singleElement().asString().contains("0.05969 GeV", "WS=auto");
    assertThat(tables(RunCard.parse(CARD, "process=e+ e- > s1 phi, s1 > e+ e-"))).isEmpty();
  }

  @Test
  void parameterCardKeepsItsTableUnlessItIsAskedFor(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("p.dat"), "DECAY 9000001 1\n 1.0 2 11 -11\n");
    String given = "model.param_card=" + file;
    assertThat(tables(RunCard.parse(CARD, given))).containsOnlyKeys(S);
    assertThat(tables(RunCard.parse(CARD, given, "model.decay_tables=[s1]")))
        .containsOnlyKeys(S, X);
    Files.writeString(file, "DECAY 9000001 Auto\n");
    assertThat(RunCard.parse(CARD, given).model().width(S))
        .isCloseTo(3 / (16 * Math.PI) + 1e-4 / (8 * Math.PI), withinPercentage(1e-9));
  }

  @Test
  void aHeavyParentThatLeavesItsQuarkLittleEnergyIsWarnedOf() {
    UfoModel model =
        UfoReader.read("../processes/src/test/resources/org/cortado/processes/ufo/coloured");
    List<String> auto = List.of("Wgo");
    AutoWidths.settled(
        model.withParameters(Map.of("Mgo", 410.0)).withAutoWidths(auto), warnings::add);
    assertThat(warnings).isEmpty();
    AutoWidths.settled(
        model.withParameters(Map.of("Mgo", 401.0)).withAutoWidths(auto), warnings::add);
    assertThat(warnings).singleElement().asString().contains("go", "free quarks");
  }

  @Test
  void tableWithAClosedDecayIsComputedAnew(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(folder.resolve("p.dat"), "DECAY 9000001 1\n 1.0 2 9000002 9000003\n");
    RunCard card = RunCard.parse(CARD, "model.param_card=" + file, "model.parameters.MX=150");
    assertThat(tables(card).get(S)).isNotEmpty().noneMatch(decay -> decay.products().contains(X));
  }

  @Test
  void widthThatNeedsFourProductsIsRefused() {
    String point = "model.parameters={yE: 0, aSXP: 0, aSXX: 1, MX: 150, WS: auto}";
    assertThatThrownBy(() -> RunCard.parse(CARD, point))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("cannot be auto", "into four", "model.parameters.WS=");
  }
}
