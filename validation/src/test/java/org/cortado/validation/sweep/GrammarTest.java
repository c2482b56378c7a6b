package org.cortado.validation.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrammarTest {
  private static final List<DrawnCard> CARDS =
      IntStream.rangeClosed(1, 300).mapToObj(number -> Grammar.draw(1, number)).toList();

  @Test
  void seedAndNumberFixTheCard() {
    assertThat(Grammar.draw(1, 17).yaml()).isEqualTo(CARDS.get(16).yaml());
    assertThat(Grammar.draw(2, 17).yaml()).isNotIn(CARDS.stream().map(DrawnCard::yaml).toList());
    assertThat(CARDS.stream().map(DrawnCard::process).distinct().count()).isGreaterThan(200);
  }

  @Test
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void drawingAlwaysEnds() {
    assertThat(IntStream.range(0, 30_000).map(seed -> Grammar.draw(seed, 1).mostOutgoing()).max())
        .hasValue(7);
  }

  @Test
  void everyCardIsValidAndHasDiagrams() {
    for (DrawnCard drawn : CARDS) {
      assertThatCode(
              () -> {
                RunCard card = RunCard.parse(drawn.yaml());
                card.processes().forEach(p -> new Subprocesses(p, card.model(), card.ewOrder()));
              })
          .as(drawn.yaml())
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"p p >",
        "\"p p~ >",
        "\"e- e+ >",
        "\"mu- mu+ >",
        "\"e- p >",
        "\"a a >",
        "\"a p >",
        "energy: [",
        "pdf: none",
        ", (t",
        "ew_order: all",
        "ew_order: 3",
        "mass.e",
        "b b~",
        "c c~",
        "width.h",
        "width.t",
        "ckm: [",
        "cabibbo",
        "width_scheme",
        "scale.factorisation",
        "cuts: []",
        "< ht(",
        "< pt(",
        "2) > ",
        "costheta",
        "bias",
        "measure: kt",
        "ptlund"
      })
  void aSweepCovers(String feature) {
    assertThat(CARDS.stream().filter(card -> card.yaml().contains(feature)).count()).isPositive();
  }

  @Test
  void manyCardsFactoriseAndFewAreFlawed() {
    assertThat(CARDS.stream().filter(c -> c.undecayed().isPresent()).count()).isGreaterThan(50);
    assertThat(CARDS.stream().filter(c -> c.flaw().isPresent()).count()).isBetween(1L, 15L);
  }

  /** The generator's widths are written in other terms, and put the W bosons off shell. */
  @Test
  void textbookWidthsAreThoseOfTheModelWhereAllIsNarrow() {
    ModelParameters model =
        RunCard.parse(
                "process: p p > z",
                "flavours=3",
                "model.alpha_inverse=1e5",
                "model.mass.h=250",
                "model.ckm={cabibbo: 0.3}")
            .model();
    BranchingRatios ratios = new BranchingRatios(model, 3, Set.of());
    for (int id : new int[] {6, 23, 24}) {
      assertThat(ratios.total(id)).isCloseTo(model.width(id), withinPercentage(0.05));
    }
    double higgs =
        List.of("w+ w-", "z z", "b b~", "c c~", "ta+ ta-").stream()
            .mapToDouble(
                pair -> ratios.of(new DrawnDecay("h", List.of(pair.split(" ")), List.of())))
            .sum();
    assertThat(higgs).isCloseTo(1, withinPercentage(0.05));
    assertThat(ratios.of(new DrawnDecay("t", List.of("b", "l+", "vl"), List.of())))
        .isCloseTo(2.0 / 9, withinPercentage(0.1));
  }
}
