package org.cortado.generator.phasespace.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.Densities;
import org.junit.jupiter.api.Test;

class ChoiceTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(14L);
  private final Tables tables = new Tables();

  @Test
  void drawsByItsOdds() {
    Choice choice = tables.choice(1, 2, 3, 4);
    assertThat(choice.chance(2)).isCloseTo(0.3, within(1e-15));
    assertDrawnByChances(choice);
  }

  @Test
  void learnsSharesButLetsNoneDie() {
    double[] shares = {0.7, 0, 0.1, 0.2};
    Choice choice = tables.evenChoice(4);
    for (int round = 0; round < 5; round++) {
      for (int i = 0; i < 20_000; i++) {
        int drawn = choice.sample(random);
        choice.credit(drawn, shares[drawn] / choice.chance(drawn));
      }
      tables.adapt(1);
    }
    for (int i = 0; i < shares.length; i++) {
      assertThat(choice.chance(i)).isCloseTo(shares[i], within(0.02)).isGreaterThan(0.001);
    }
    assertDrawnByChances(choice);
  }

  @Test
  void trustsOnePointLittle() {
    Choice choice = tables.evenChoice(2);
    choice.credit(0, 1e9);
    tables.adapt(1);
    assertThat(choice.chance(0)).isStrictlyBetween(0.5, 0.6);
  }

  private void assertDrawnByChances(Choice choice) {
    Densities.assertDrawnFrom(
        () -> choice.sample(random) + random.nextDouble(), x -> choice.chance((int) x), 0, 4);
  }

  @Test
  void histogramsShareTheirStartButAdaptApart() {
    Choice taught = tables.histogram(new Shape.Flat(40));
    Choice other = tables.sibling().histogram(new Shape.Flat(40));
    for (int i = 0; i < 20_000; i++) {
      int cell = taught.sample(random);
      taught.credit(cell, cell * cell);
    }
    tables.adapt(1);
    assertThat(taught.chance(30)).isGreaterThan(5 * taught.chance(10));
    assertThat(other.chance(30)).isEqualTo(other.chance(10));
    Densities.assertDrawnFrom(
        () -> taught.samplePlace(random), x -> 40 * taught.chance(Shape.cell(x, 40)), 0, 1);
  }
}
