package org.cortado.generator.phasespace.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.Densities;
import org.junit.jupiter.api.Test;

class VegasGridTest {
  private static final DoubleUnaryOperator PEAK = x -> 1 / (0.003 + (x - 0.3) * (x - 0.3));

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(14L);
  private final AdaptiveTables tables = new AdaptiveTables();

  @Test
  void startsFlat() {
    VegasGrid grid = tables.grid();
    for (double x : new double[] {-1e-9, 0, 0.01, 0.5, 0.99, 1, 1 + 1e-9}) {
      assertThat(grid.density(x)).isCloseTo(1, within(1e-12));
    }
    Densities.assertDrawnFrom(() -> grid.sample(random), grid::density, 0, 1);
  }

  @Test
  void startsWithAGivenShape() {
    VegasGrid grid = tables.grid(PEAK);
    assertThat(Densities.misfit(grid::density, PEAK, 0, 1)).isLessThan(0.05);
    Densities.assertDrawnFrom(() -> grid.sample(random), grid::density, 0, 1);
  }

  @Test
  void learnsAPeak() {
    VegasGrid grid = trained(PEAK);
    assertThat(Densities.misfit(grid::density, PEAK, 0, 1)).isLessThan(0.05);
    Densities.assertDrawnFrom(() -> grid.sample(random), grid::density, 0, 1);
  }

  @Test
  void keepsDrawingWhereItHasSeenNothing() {
    VegasGrid grid = trained(x -> x < 0.2 ? 1 : 0);
    assertThat(grid.density(0.9)).isBetween(0.01, 0.1);
  }

  @Test
  void staysAsItIsWithoutCredit() {
    VegasGrid grid = trained(PEAK);
    double before = grid.density(0.3);
    tables.adapt(1);
    assertThat(grid.density(0.3)).isEqualTo(before);
  }

  private VegasGrid trained(DoubleUnaryOperator shape) {
    VegasGrid grid = tables.grid();
    for (int round = 0; round < 8; round++) {
      for (int i = 0; i < 10_000; i++) {
        double x = grid.sample(random);
        grid.credit(x, shape.applyAsDouble(x) / grid.density(x));
      }
      tables.adapt(1);
    }
    return grid;
  }

  @Test
  void creditAtOneEndNeverMakesTheDensityInfinite() {
    AdaptiveTables own = new AdaptiveTables();
    VegasGrid piled = own.grid();
    for (int fit = 0; fit < 100; fit++) {
      for (int point = 0; point < 1000; point++) {
        piled.credit(1, 1e-20);
      }
      own.adapt(1);
    }
    assertThat(piled.density(1)).isBetween(1e6, 1e12);
  }
}
