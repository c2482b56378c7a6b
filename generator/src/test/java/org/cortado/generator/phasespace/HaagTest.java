package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.cortado.generator.phasespace.MapIntegral.PRECISION;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.BadInputException;
import org.cortado.generator.phasespace.MapIntegral.Integrand;
import org.cortado.generator.phasespace.Space.Kind;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.kinematics.Momenta;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HaagTest {
  private static final String PAPER_CUTS = "cuts: [pt(j) > 60, abs(eta(j)) < 2, 'dr(j, j) > 0.7']";
  private static final String MASS_CUTS = "cuts: [pt(j) > 60, 'm(j, j) > 60']";

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(12L);

  @ParameterizedTest
  @ValueSource(strings = {"u u~ > d d~ g", "e- e+ > u u~ d d~"})
  void joinsTheChainsOfEveryFlow(String process) {
    Space space =
        Space.of("process: " + process, "energy: 100", "pdf: none", "cuts: ['m(j, j) > 12']");
    PhaseSpaceMap rambo = space.map(Kind.RAMBO, space.flows().get(0), new AdaptiveTables());
    MapIntegral expected = MapIntegral.of(space, rambo, VolumeTest::tilt, 0.7 * PRECISION, random);
    assertThat(space.flows()).hasSizeGreaterThan(1);
    for (Flow flow : space.flows()) {
      PhaseSpaceMap map = space.map(Kind.HAAG, flow, new AdaptiveTables());
      MapIntegral.of(space, map, VolumeTest::tilt, 2 * PRECISION, random)
          .assertAgrees(expected, flow.toString());
    }
  }

  /** The second beam is at this place in the cycle. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void followsTheAntennaBetterThanRambo(int place) {
    Space space = Space.of("process: g g > 4g", "energy: 1000", "pdf: none", MASS_CUTS);
    int[] order = order(6, place);
    Integrand antenna =
        (momenta, point) -> {
          double product = 1;
          for (int i = 0; i < order.length; i++) {
            product *= dot(momenta, order[i], order[(i + 1) % order.length], point);
          }
          return 1 / product;
        };
    AdaptiveTables tables = new AdaptiveTables();
    PhaseSpaceMap haag = space.map(Kind.HAAG, Flow.cycle(order), tables);
    MapIntegral.adapt(space, haag, tables, antenna, random);
    MapIntegral peaked = MapIntegral.of(space, haag, antenna, 0.03, random);
    PhaseSpaceMap rambo = space.map(Kind.RAMBO, Flow.cycle(order), new AdaptiveTables());
    MapIntegral flat = MapIntegral.of(space, rambo, antenna, 0.1, random);
    assertThat(peaked.spread()).isLessThan(flat.spread() / 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 6})
  void reachesTwelveGluons(int place) {
    Space space = Space.of("process: g g > 12g", "energy: 5000", "pdf: none", MASS_CUTS);
    AdaptiveTables tables = new AdaptiveTables();
    PhaseSpaceMap map = space.map(Kind.HAAG, Flow.cycle(order(14, place)), tables);
    Integrand one = (momenta, point) -> 1;
    for (int i = 0; i < 5; i++) {
      MapIntegral.adapt(space, map, tables, one, random);
    }
    PhaseSpaceMap rambo = space.map(Kind.RAMBO, Flow.cycle(order(14, place)), new AdaptiveTables());
    PhaseSpaceMap.Sampler peaked = map.sampler(new MapWorkspace());
    PhaseSpaceMap.Sampler flat = rambo.sampler(new MapWorkspace());
    // This is below both densities, so that both maps have bounded weights in 32 dimensions.
    Integrand overlap = (p, i) -> Math.min(density(peaked, p, i), density(flat, p, i));
    MapIntegral result = MapIntegral.of(space, map, overlap, 0.03, random);
    result.assertAgrees(MapIntegral.of(space, rambo, overlap, 0.03, random), "the overlap");
  }

  @Test
  void allocatesNothingForAPoint() {
    Space space = Space.of("process: g g > 5g", PAPER_CUTS);
    PhaseSpaceMap.Sampler sampler =
        space
            .map(Kind.HAAG, Flow.cycle(order(7, 3)), new AdaptiveTables())
            .sampler(new MapWorkspace());
    Momenta drawn = new Momenta(7, PhaseSpaceMap.BATCH);
    drawn.resize(drawn.capacity());
    Momenta momenta = new Momenta(7, drawn.size());
    double[] densities = new double[drawn.size()];
    boolean[] inside = new boolean[drawn.size()];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    int positive = 0;
    long bytes = 0;
    for (int batch = 0; batch < 40; batch++) {
      PointsInDraw draws = PointsInDraw.of(random, drawn, inside);
      bytes -= threads.getCurrentThreadAllocatedBytes();
      sampler.generate(draws);
      bytes += threads.getCurrentThreadAllocatedBytes();
      momenta.resize(0);
      momenta.append(drawn, inside);
      bytes -= threads.getCurrentThreadAllocatedBytes();
      sampler.densities(momenta, densities);
      bytes += threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < momenta.size(); i++) {
        positive += densities[i] > 0 ? 1 : 0;
      }
    }
    assertThat(positive).isGreaterThan(2000);
    // An object takes at least 16 bytes. The mixture's lists take 8 for each draw.
    assertThat(bytes - 8L * 40 * drawn.size()).isLessThan(8L * positive);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > t t~", "u u~ > a g", "u d~ > e+ ve g"})
  void refusesAllButMasslessPartons(String process) {
    Space space = Space.of("process: " + process);
    assertThatThrownBy(() -> space.map(Kind.HAAG, space.flows().get(0), new AdaptiveTables()))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("csi_map: haag", space.subprocess().toString(), "csi_map: auto");
  }

  /** The outgoing legs in turn after the first beam, with the second put in at this place. */
  private static int[] order(int legs, int place) {
    return IntStream.range(0, legs)
        .map(i -> i == place ? 1 : i > 0 && i < place ? i + 1 : i)
        .toArray();
  }

  private static double dot(Momenta momenta, int i, int j, int point) {
    return momenta.massSquared(1 << i | 1 << j, point) / 2;
  }

  private static double density(PhaseSpaceMap.Sampler sampler, Momenta momenta, int point) {
    Momenta one = new Momenta(momenta.legs(), 1);
    one.append(momenta, point);
    double[] density = new double[1];
    sampler.densities(one, density);
    return density[0];
  }
}
