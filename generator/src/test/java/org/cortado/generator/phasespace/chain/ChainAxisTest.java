package org.cortado.generator.phasespace.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.Space;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each axis draws with the density that it reports. A draw picks a cell with its first random
 * number and a point in that cell with the next, r. The density there is p(cell) / |dx / dr|. So
 * {@link ChainAxis#locate} must find the cell that was drawn, and its Jacobian must be 1 / |dx /
 * dr|, which is found by central differences.
 */
class ChainAxisTest {
  private static final int POINTS = 1500;
  private static final int OBJECTS = 3;
  private static final int REGIMES = 2;
  private static final double STEP = 1e-6;

  /** The relative error allowed in a Jacobian; the differences themselves are better than this. */
  private static final double TOLERANCE = 1e-5;

  /** A random number this near to 0 or 1 reaches the end of a range. */
  private static final double EDGE = 1e-12;

  private static final HtWindow WINDOW = new HtWindow(400, 500, 3000);

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(15L);
  private final MapWorkspace workspace = new MapWorkspace();
  private final DrawnCoordinates drawn = DrawnCoordinates.of(workspace);
  private final DensityRows located = DensityRows.of(workspace, 1, 0);

  /**
   * All that a draw starts from.
   *
   * @param objects the pT, rapidity and azimuth of each object, before the axis sets its own
   * @param numbers the random numbers: for the cell, for the place in it, and for an angle
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Start(int regime, double[][] objects, double[] numbers) {
    Start withNumber(int index, double change) {
      double[] moved = numbers.clone();
      moved[index] += change;
      return new Start(regime, objects, moved);
    }

    Start withAzimuth(int object, double change) {
      double[][] moved = Arrays.stream(objects).map(double[]::clone).toArray(double[][]::new);
      moved[object][2] += change;
      return new Start(regime, moved, numbers);
    }
  }

  /** The range ends at half of the energy or at a cut. The last two axes have an offset. */
  @ParameterizedTest
  @CsvSource({"20, 0, 900", "20, 0, 150", "20, 173, 900", "0, 0, 900"})
  void pt(double cut, double mass, double highest) {
    String cuts = (cut > 0 ? "pt(j) > " + cut + ", " : "") + "pt(j) < " + highest;
    Region region = Space.of("process: g g > 3g", "energy: 1000", "cuts: [" + cuts + "]").region();
    Probe probe = new Probe(PtAxis.of(1, 0b100, region, mass), false);
    probe.check(start -> probe.derivative(start, at -> halfPtSquared(1)));
    probe.checkEnds(at -> at.pt[1][0], cut, Math.min(highest, 500));
  }

  /** Object 0 leads, and the recoil balances it alone, or with one or two others. */
  @ParameterizedTest
  @ValueSource(ints = {0, 0b010, 0b110})
  void ht(int others) {
    Probe probe = new Probe(new HtAxis(0, others, 20, WINDOW), false);
    probe.check(start -> probe.derivative(start, at -> halfPtSquared(0)));
    probe.checkEnds(at -> summedPt(others | 1), WINDOW.lowest(), WINDOW.highest());
  }

  @ParameterizedTest
  @ValueSource(doubles = {199, 1501})
  void htHasNoDensityOutsideItsWindow(double pt) {
    set(new double[][] {{pt, 0, 1}, {30, 0, 0}, {30, 0, 0}});
    locate(new HtAxis(0, 0, 20, WINDOW));
    assertThat(located.jacobians[0][0]).isZero();
  }

  @Test
  void rapidity() {
    Probe probe = new Probe(new RapidityAxis(1, 2.5), false);
    probe.check(start -> probe.derivative(start, at -> at.y[1][0]));
    probe.checkEnds(at -> at.y[1][0], -2.5, 2.5);
  }

  @ParameterizedTest
  @CsvSource({"5, false", "5, true", "14, false", "14, true"})
  void rapidityGap(double limit, boolean reversed) {
    Probe probe = new Probe(new RapidityGapAxis(0, 2, limit, 1), reversed);
    int placed = reversed ? 0 : 2;
    probe.check(start -> probe.derivative(start, at -> at.y[placed][0]));
    probe.checkEnds(at -> at.y[2][0] - at.y[0][0], -limit, limit);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void deltaPhi(boolean reversed) {
    Probe probe = new Probe(new DeltaPhiAxis(0, 2), reversed);
    int placed = reversed ? 0 : 2;
    probe.check(start -> probe.derivative(start, at -> azimuth(placed)));
  }

  @ParameterizedTest
  @CsvSource({"0.4, false", "0.4, true", "0, false", "0, true"})
  void collinear(double deltaR, boolean reversed) {
    Probe probe = new Probe(CollinearAxis.of(0, 2, deltaR).orElseThrow(), reversed);
    int placed = reversed ? 0 : 2;
    probe.check(
        start ->
            probe.determinant(
                start,
                step -> start.withNumber(2, step),
                at -> at.y[placed][0],
                at -> azimuth(placed)));
    probe.checkEnds(
        at -> 2 * (Math.cosh(at.y[2][0] - at.y[0][0]) - Math.cos(azimuth(2) - azimuth(0))),
        deltaR > 0 ? 2 - 2 * Math.cos(deltaR) : 1e-4,
        2.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.39, 1.9})
  void collinearHasNoDensityOutsideItsRing(double angle) {
    set(new double[][] {{30, 0, 0}, {30, 0, 0}, {30, 0, angle}});
    locate(CollinearAxis.of(0, 2, 0.4).orElseThrow());
    assertThat(located.jacobians[0][0]).isZero();
  }

  /** With the recoil fixed, the measure is d^2pT of one object, and the pair's angle is given. */
  @ParameterizedTest
  @CsvSource({"0, 0", "10, 25"})
  void recoilSharing(double firstCut, double secondCut) {
    Probe probe = new Probe(new RecoilSharingAxis(0, 2, firstCut, secondCut), false);
    probe.check(
        start -> {
          probe.draw(start);
          assertThat(px(0) + px(2)).isCloseTo(drawn.missingX[0], within(1e-8));
          assertThat(py(0) + py(2)).isCloseTo(drawn.missingY[0], within(1e-8));
          return probe.determinant(
              start, step -> start.withAzimuth(2, step), at -> px(0), at -> py(0));
        });
  }

  /** The measure is dz dphi / (16 pi^2), with a flat phi. */
  @Test
  void remainder() {
    Probe probe = new Probe(new RemainderAxis(0, 2, 6), false);
    probe.check(start -> probe.derivative(start, at -> at.share[0] / (8 * Math.PI)));
    probe.checkEnds(at -> Math.log(at.share[0] / (1 - at.share[0])), -6, 6);
  }

  /** A start that is moved along one direction. */
  private interface Path {
    Start at(double step);
  }

  /** One axis, with a different uneven histogram in each regime and row. */
  private final class Probe {
    private final ChainAxis axis;
    private final boolean reversed;
    private final int cells;
    private final AdaptiveChoice[][] histograms;

    Probe(ChainAxis axis, boolean reversed) {
      this.axis = axis;
      this.reversed = reversed;
      cells =
          axis.start(new Regime(Collections.nCopies(DensityRows.MAX_OBJECTS, 50.0), List.of()))
              .cells();
      histograms = new AdaptiveChoice[REGIMES][axis.rows()];
      for (AdaptiveChoice[] rows : histograms) {
        Arrays.setAll(
            rows, row -> new AdaptiveTables().choice(random.doubles(cells, 1, 5).toArray()));
      }
    }

    /** Checks cells and Jacobians, given the volume of the measure for each unit of r. */
    void check(ToDoubleFunction<Start> volume) {
      Set<Integer> reached = new HashSet<>();
      for (int point = 0; point < POINTS; point++) {
        Start start = randomStart();
        if (draw(start)) {
          locate(axis);
          int found = located.cells[0][0];
          AdaptiveChoice histogram = histograms[start.regime()][found >> ChainAxis.CELL_BITS];
          int cell = found % (1 << ChainAxis.CELL_BITS);
          assertThat(cell).isEqualTo(histogram.sample(new ScriptedRandom(start.numbers())));
          assertThat(located.jacobians[0][0] * Math.abs(volume.applyAsDouble(start)))
              .as("the Jacobian times the volume, in cell %d", cell)
              .isCloseTo(1, within(TOLERANCE));
          reached.add(found);
        }
      }
      assertThat(reached).as("the cells reached").hasSize(cells * axis.rows());
    }

    /** Checks that the first and the last cell end where the variable's range does. */
    void checkEnds(ToDoubleFunction<DrawnCoordinates> variable, double lowest, double highest) {
      double[] even = new double[cells];
      Arrays.fill(even, 1);
      histograms[0][0] = new AdaptiveTables().choice(even);
      double[][] objects = randomStart().objects();
      draw(new Start(0, objects, new double[] {0.5 / cells, EDGE, 0.3}));
      assertThat(variable.applyAsDouble(drawn)).isCloseTo(lowest, within(1e-6));
      draw(new Start(0, objects, new double[] {1 - 0.5 / cells, 1 - EDGE, 0.3}));
      assertThat(variable.applyAsDouble(drawn)).isCloseTo(highest, within(1e-6));
    }

    /** The derivative of a variable by the random number for the place in the cell. */
    double derivative(Start start, ToDoubleFunction<DrawnCoordinates> x) {
      return along(step -> start.withNumber(1, step), x);
    }

    /** The determinant of two variables, by the place in the cell and along a second path. */
    double determinant(
        Start start,
        Path second,
        ToDoubleFunction<DrawnCoordinates> x,
        ToDoubleFunction<DrawnCoordinates> y) {
      return derivative(start, x) * along(second, y) - derivative(start, y) * along(second, x);
    }

    private double along(Path path, ToDoubleFunction<DrawnCoordinates> variable) {
      DoubleUnaryOperator value =
          step -> {
            draw(path.at(step));
            return variable.applyAsDouble(drawn);
          };
      return (value.applyAsDouble(STEP) - value.applyAsDouble(-STEP)) / (2 * STEP);
    }

    /** Draws one point; false if the axis rejects it. */
    boolean draw(Start start) {
      set(start.objects());
      drawn.regime[0] = start.regime();
      Momenta momenta = new Momenta(1, 1);
      momenta.resize(1);
      boolean[] inside = new boolean[1];
      PointsInDraw draws = PointsInDraw.of(new ScriptedRandom(start.numbers()), momenta, inside);
      drawn.findMissing(0b010, draws.points());
      axis.draw(histograms, drawn, reversed, draws);
      if (axis instanceof RemainderAxis) {
        // This axis draws only z, and leaves it to the sampler to share out E + pz.
        drawn.y[0][0] = Math.log(drawn.share[0] / drawn.pt[0][0]);
        drawn.y[2][0] = Math.log((1 - drawn.share[0]) / drawn.pt[2][0]);
      }
      return inside[0];
    }
  }

  private Start randomStart() {
    double[][] objects = new double[OBJECTS][];
    Arrays.setAll(
        objects,
        object ->
            new double[] {
              random.nextDouble(20, 80), random.nextDouble(-3, 3), random.nextDouble(-3, 3)
            });
    return new Start(random.nextInt(REGIMES), objects, random.doubles(3, 0.001, 0.999).toArray());
  }

  private void set(double[][] objects) {
    for (int object = 0; object < OBJECTS; object++) {
      drawn.pt[object][0] = objects[object][0];
      drawn.y[object][0] = objects[object][1];
      drawn.cos[object][0] = Math.cos(objects[object][2]);
      drawn.sin[object][0] = Math.sin(objects[object][2]);
    }
  }

  /** Locates the drawn point from its massless momenta alone, as a density must. */
  private void locate(ChainAxis axis) {
    located.size = 1;
    for (int object = 0; object < OBJECTS; object++) {
      located.leg.px[0] = px(object);
      located.leg.py[0] = py(object);
      located.leg.plus[0] = drawn.pt[object][0] * Math.exp(drawn.y[object][0]);
      located.set(object, located.leg);
    }
    axis.locate(located, located.cells[0], located.jacobians[0]);
  }

  /** The summed pT of some objects and of the recoil that balances them. */
  private double summedPt(int objects) {
    double sum = 0;
    double x = 0;
    double y = 0;
    for (int object : Region.legs(objects).toArray()) {
      sum += drawn.pt[object][0];
      x += px(object);
      y += py(object);
    }
    return sum + Math.hypot(x, y);
  }

  /** The variable whose differential is pT dpT. */
  private double halfPtSquared(int object) {
    return drawn.pt[object][0] * drawn.pt[object][0] / 2;
  }

  private double azimuth(int object) {
    return Math.atan2(drawn.sin[object][0], drawn.cos[object][0]);
  }

  private double px(int object) {
    return drawn.pt[object][0] * drawn.cos[object][0];
  }

  private double py(int object) {
    return drawn.pt[object][0] * drawn.sin[object][0];
  }
}
