package org.cortado.generator.phasespace.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.Densities;
import org.junit.jupiter.api.Test;

class AdaptiveChoiceTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(14L);
  private final AdaptiveTables tables = new AdaptiveTables();

  @Test
  void drawsByItsWeights() {
    AdaptiveChoice choice = tables.choice(1, 2, 3, 4);
    assertThat(choice.probability(2)).isCloseTo(0.3, within(1e-15));
    assertDrawnByProbabilities(choice);
  }

  @Test
  void learnsSharesButLetsNoneDie() {
    double[] shares = {0.7, 0, 0.1, 0.2};
    AdaptiveChoice choice = tables.evenChoice(4);
    for (int round = 0; round < 5; round++) {
      for (int i = 0; i < 20_000; i++) {
        int drawn = choice.sample(random);
        choice.credit(drawn, shares[drawn] / choice.probability(drawn));
      }
      tables.adapt(1);
    }
    for (int i = 0; i < shares.length; i++) {
      assertThat(choice.probability(i)).isCloseTo(shares[i], within(0.02)).isGreaterThan(0.001);
    }
    assertDrawnByProbabilities(choice);
  }

  @Test
  void trustsOnePointNotAtAllAndTwoLittle() {
    AdaptiveChoice choice = tables.evenChoice(2);
    choice.credit(0, 1e9);
    tables.adapt(1);
    assertThat(choice.probability(0)).isEqualTo(0.5);
    choice.credit(0, 1e9);
    choice.credit(0, 1e9);
    tables.adapt(1);
    assertThat(choice.probability(0)).isStrictlyBetween(0.5, 0.6);
  }

  private void assertDrawnByProbabilities(AdaptiveChoice choice) {
    Densities.assertDrawnFrom(
        () -> choice.sample(random) + random.nextDouble(), x -> choice.probability((int) x), 0, 4);
  }

  @Test
  void histogramsShareTheirStartButAdaptApart() {
    AdaptiveChoice trained = tables.histogram(new InitialShape.Flat(40));
    AdaptiveChoice other = tables.sibling().histogram(new InitialShape.Flat(40));
    for (int i = 0; i < 20_000; i++) {
      int cell = trained.sample(random);
      trained.credit(cell, cell * cell);
    }
    tables.adapt(1);
    assertThat(trained.probability(30)).isGreaterThan(5 * trained.probability(10));
    assertThat(other.probability(30)).isEqualTo(other.probability(10));
    Densities.assertDrawnFrom(
        () -> trained.samplePlace(random),
        x -> 40 * trained.probability(InitialShape.cell(x, 40)),
        0,
        1);
  }
}
