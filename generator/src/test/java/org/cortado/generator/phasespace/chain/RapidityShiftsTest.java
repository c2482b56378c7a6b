package org.cortado.generator.phasespace.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Space;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The common rapidity shift is drawn with the density that it reports, by the method of {@link
 * ChainAxisTest}. The beams are unequal and the profile of the parton densities is lopsided.
 */
class RapidityShiftsTest {
  private static final double FIRST_BEAM = 400;
  private static final double SECOND_BEAM = 900;
  private static final double STEP = 1e-6;

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(16L);
  private final RapidityShifts shifts = new RapidityShifts();
  private final ChainMap map = map();

  /** Two massless objects of equal pT, with a cut on the rapidity of each. */
  private record Pair(double pt, double first, double second, double limit) {
    double plus() {
      return pt * (Math.exp(first) + Math.exp(second));
    }

    double minus() {
      return pt * (Math.exp(-first) + Math.exp(-second));
    }

    Pair shifted(double shift) {
      return new Pair(pt, first + shift, second + shift, limit);
    }
  }

  /** The cut sets both ends of the window, sometimes one of them, and neither. */
  @ParameterizedTest
  @ValueSource(doubles = {1.2, 3, Double.POSITIVE_INFINITY})
  void drawsFromItsDensity(double limit) {
    Arrays.setAll(
        map.shifts,
        regime ->
            new AdaptiveTables().choice(random.doubles(RapidityShifts.CELLS, 1, 5).toArray()));
    for (int point = 0; point < 1000; point++) {
      Pair pair = randomPair(limit);
      int regime = random.nextInt(map.shifts.length);
      double forCell = random.nextDouble();
      double r = random.nextDouble(0.001, 0.999);
      double derivative =
          (draw(pair, regime, forCell, r + STEP) - draw(pair, regime, forCell, r - STEP))
              / (2 * STEP);
      set(pair.shifted(draw(pair, regime, forCell, r)));
      int[] cell = new int[1];
      double[] jacobian = {1};
      shifts.locate(map, 1, cell, jacobian);
      assertThat(cell[0]).isEqualTo(map.shifts[regime].sample(new ScriptedRandom(forCell)));
      assertThat(jacobian[0] * derivative).isCloseTo(1, within(1e-5));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.2, 3, Double.POSITIVE_INFINITY})
  void reachesAllThatBeamsAndCutsAllow(double limit) {
    double halfCell = 0.5 / RapidityShifts.CELLS;
    for (int point = 0; point < 100; point++) {
      Pair pair = randomPair(limit);
      double lowest =
          Math.max(
              Math.log(pair.minus() / (2 * SECOND_BEAM)),
              -limit - Math.min(pair.first(), pair.second()));
      double highest =
          Math.min(
              Math.log(2 * FIRST_BEAM / pair.plus()),
              limit - Math.max(pair.first(), pair.second()));
      assertThat(draw(pair, 0, halfCell, 0)).isCloseTo(lowest, within(1e-9));
      assertThat(draw(pair, 0, 1 - halfCell, 1 - 1e-12)).isCloseTo(highest, within(1e-9));
    }
  }

  private static ChainMap map() {
    Space space =
        Space.of(
            "process: g g > g g", "energy: [" + FIRST_BEAM + ", " + SECOND_BEAM + "]", "cuts: []");
    return new ChainMap(
        space.region(),
        space.diagrams(space.flows().get(0)),
        List.of(0b0100, 0b1000),
        50,
        true,
        new AdaptiveTables());
  }

  private Pair randomPair(double limit) {
    return new Pair(
        random.nextDouble(10, 80), random.nextDouble(-1, 1), random.nextDouble(-1, 1), limit);
  }

  private void set(Pair pair) {
    shifts.clear(1);
    shifts.plus[0] = pair.plus();
    shifts.minus[0] = pair.minus();
    shifts.confine(1, new double[] {pair.first()}, pair.limit());
    shifts.confine(1, new double[] {pair.second()}, pair.limit());
  }

  /** The shift that these random numbers give. */
  private double draw(Pair pair, int regime, double... numbers) {
    set(pair);
    Momenta momenta = new Momenta(1, 1);
    momenta.resize(1);
    PointsInDraw draws = PointsInDraw.of(new ScriptedRandom(numbers), momenta, new boolean[1]);
    return Math.log(shifts.draw(map, new int[] {regime}, draws)[0]);
  }
}
