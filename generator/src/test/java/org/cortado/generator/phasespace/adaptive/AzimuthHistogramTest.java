package org.cortado.generator.phasespace.adaptive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.Densities;
import org.junit.jupiter.api.Test;

class AzimuthHistogramTest {
  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(14L);
  private final AdaptiveTables tables = new AdaptiveTables();
  private final AzimuthHistogram azimuth = tables.azimuth(2);

  @Test
  void startsFlat() {
    assertThat(azimuth.density(1, -1, 0)).isCloseTo(1 / (2 * Math.PI), within(1e-15));
    assertDrawnFromDensity(0);
  }

  @Test
  void learnsAShapeForEachRow() {
    for (int round = 0; round < 8; round++) {
      for (int i = 0; i < 20_000; i++) {
        double given = random.nextDouble();
        double phi = azimuth.sample(given, random);
        double weight = shape(given).applyAsDouble(phi) / density(given).applyAsDouble(phi);
        azimuth.density(given, Math.cos(phi), weight);
      }
      tables.adapt(1);
    }
    for (double given : new double[] {0.2, 0.8}) {
      assertThat(Densities.misfit(density(given), shape(given), -Math.PI, Math.PI))
          .isLessThan(0.04);
      assertDrawnFromDensity(given);
    }
  }

  private static DoubleUnaryOperator shape(double given) {
    return phi -> 1 + (given < 0.5 ? 0.8 : -0.8) * Math.cos(phi);
  }

  private DoubleUnaryOperator density(double given) {
    return phi -> azimuth.density(given, Math.cos(phi), 0);
  }

  private void assertDrawnFromDensity(double given) {
    Densities.assertDrawnFrom(
        () -> azimuth.sample(given, random), density(given), -Math.PI, Math.PI);
  }
}
