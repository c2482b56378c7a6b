package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams.Propagator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MassMapTest {
  private static final Propagator PHOTON = new Propagator(22, 0, 0);
  private static final Propagator Z = new Propagator(23, 91, 2.5);
  private static final double LOWEST = 30 * 30;
  private static final double HIGHEST = 150 * 150;
  private static final Region REGION =
      Space.of("process: u u~ > e- e+ g", "cuts: ['m(e-, e+) > 30', 'm(e-, e+) < 150', pt(j) > 20]")
          .region();

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(13L);
  private final AdaptiveTables tables = new AdaptiveTables();
  private final MassMap map = new MassMap(REGION, 0b1100, Set.of(PHOTON, Z), tables);

  /** The limit is below the peak, on it, and beyond the cut. */
  @ParameterizedTest
  @ValueSource(doubles = {60 * 60, 91 * 91, 200 * 200})
  void drawsFromItsDensityUpToALimit(double limit) {
    assertDrawnFromDensity(limit);
  }

  @Test
  void drawsNothingBelowTheCut() {
    assertThat(map.sample(random, LOWEST - 1)).isNaN();
    assertThat(map.density(LOWEST, LOWEST - 1, 0)).isZero();
  }

  @Test
  void resonatesOnlyWithAPeakInReach() {
    assertThat(map.resonates()).isTrue();
    Set<Propagator> light = Set.of(PHOTON, new Propagator(23, 10, 0.1));
    assertThat(new MassMap(REGION, 0b1100, light, tables).resonates()).isFalse();
  }

  @Test
  void learnsAMassDistribution() {
    DoubleUnaryOperator shape = s -> 1 / (Math.pow(s - 91 * 91, 2) + 227 * 227) + 30 / (s * s);
    DoubleUnaryOperator density = s -> map.density(s, HIGHEST, 0);
    assertThat(Densities.misfit(density, shape, LOWEST, HIGHEST)).isGreaterThan(0.3);
    for (int round = 0; round < 8; round++) {
      for (int i = 0; i < 10_000; i++) {
        double s = map.sample(random, HIGHEST);
        map.density(s, HIGHEST, shape.applyAsDouble(s) / density.applyAsDouble(s));
      }
      tables.adapt(1);
    }
    assertThat(Densities.misfit(density, shape, LOWEST, HIGHEST)).isLessThan(0.05);
    assertDrawnFromDensity(HIGHEST);
  }

  private void assertDrawnFromDensity(double limit) {
    Densities.assertDrawnFrom(
        () -> map.sample(random, limit),
        s -> map.density(s, limit, 0),
        LOWEST,
        Math.min(limit, HIGHEST));
  }
}
