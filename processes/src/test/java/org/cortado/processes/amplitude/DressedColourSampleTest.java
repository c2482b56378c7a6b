package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.colour.AntennaFlows;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DressedColourSampleTest {
  private final UniformRandomProvider random = Fixtures.random(11);
  private final Evaluator evaluator = Fixtures.evaluator();

  @ParameterizedTest
  @ValueSource(strings = {"g g > g g", "g g > 4g", "g g > 7g"})
  void recursionGivesThePlannedAmplitude(String process) {
    SubprocessAmplitudes polarised = Fixtures.summed(process).polarised();
    Points point = polarisedPoint(process);
    evaluator.load(polarised, point, 0, 1);
    DressedGluons dressed =
        new DressedGluons(
            polarised.subprocess().model(), new double[][][] {evaluator.externalStates(polarised)});
    Flow flow = firstFlow(polarised);
    double scale = Fixtures.squared(polarised, polarised.ordered(flow), point);
    for (int i = 0; i < 12; i++) {
      ColourAssignment colours = flow.assignAtRandom(random);
      double planned = Fixtures.squared(polarised, polarised.dressed(colours), point);
      assertThat(dressed.squared(colours)[0] * evaluator.normalisation(0))
          .isCloseTo(planned, within(1e-9 * (planned + scale)));
    }
  }

  @Test
  void antennaFlowsAreThoseThatFitAndAreDrawnByWeight() {
    int gluons = 7;
    double[][] factors = new double[gluons][];
    Arrays.setAll(factors, i -> random.doubles(gluons, 0.5, 2).toArray());
    int[] lines = {1, 1, 2, 1, 3, 2, 1};
    ColourAssignment colours = Flow.cycle(0, 1, 2, 3, 4, 5, 6).assign(leg -> lines[leg]);
    AntennaFlows antennas = new AntennaFlows(colours, factors);
    List<Flow> fitting = Flows.fitting(colours);
    double total = fitting.stream().mapToDouble(antennas::weight).sum();
    assertThat(antennas.total()).isCloseTo(total, within(1e-12 * total));
    int draws = 20_000;
    Map<Flow, Integer> counts = new HashMap<>();
    for (int i = 0; i < draws; i++) {
      counts.merge(antennas.draw(random), 1, Integer::sum);
    }
    assertThat(counts).hasSizeGreaterThan(5).containsOnlyKeys(fitting);
    counts.forEach(
        (flow, count) -> {
          double expected = draws * antennas.weight(flow) / total;
          assertThat((double) count).isCloseTo(expected, within(4 * Math.sqrt(expected)));
        });
  }

  /** With three helicities of each sign, f / g differs from flow to flow. */
  @Test
  void sharesOfAllFlowsAddUpToTheColourSum() {
    SubprocessAmplitudes polarised = Fixtures.summed("g g > 4g").polarised();
    Points point = Points.of(Fixtures.point(polarised.subprocess(), random), Fixtures.ALPHA_S);
    byte[] helicities = {1, 1, 1, -1, 1, 1};
    for (int leg = 0; leg < helicities.length; leg++) {
      point.helicities(leg)[0] = helicities[leg];
    }
    List<Flow> flows = Flows.connected(polarised.subprocess().fields());
    double[] squares =
        evaluator.squared(polarised, flows.stream().map(polarised::ordered).toList(), point, 0);
    double leading = Arrays.stream(squares).sum();
    double[] terms = new double[6000];
    for (int i = 0; i < terms.length; i++) {
      Flow flow = flows.get(WeightedDraw.draw(squares, squares.length, random.nextDouble()));
      terms[i] =
          leading * DressedColourSample.ratio(polarised, flow, 2, evaluator, point, 0, random);
    }
    double mean = Arrays.stream(terms).sum() / terms.length;
    double error =
        Math.sqrt(Arrays.stream(terms).map(x -> (x - mean) * (x - mean)).sum()) / terms.length;
    double[] exact = new double[1];
    new ColourSum(polarised).evaluate(evaluator, point, exact, new double[1]);
    assertThat(mean).isCloseTo(exact[0], within(4 * error));
    assertThat(4 * error).isLessThan(0.03 * exact[0]);
  }

  @Test
  void vectorWidthChangesNoBit() {
    SubprocessAmplitudes wide = Fixtures.summed("g g > 5g").polarised();
    SubprocessAmplitudes scalar =
        new SubprocessAmplitudes(
            wide.subprocess(),
            SubprocessAmplitudes.Helicities.SAMPLED,
            new PlanCache(Kernels.shared(Lanes.SCALAR)));
    Points point = polarisedPoint("g g > 5g");
    Flow flow = Flow.cycle(0, 3, 1, 6, 2, 5, 4);
    assertThat(DressedColourSample.ratio(wide, flow, 3, evaluator, point, 0, Fixtures.random(1)))
        .isPositive()
        .isEqualTo(
            DressedColourSample.ratio(
                scalar, flow, 3, new Evaluator(Lanes.SCALAR), point, 0, Fixtures.random(1)));
  }

  private static Flow firstFlow(SubprocessAmplitudes amplitudes) {
    return Flow.cycle(IntStream.range(0, amplitudes.legCount()).toArray());
  }

  private Points polarisedPoint(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    Points point = Points.of(Fixtures.point(summed.subprocess(), random), Fixtures.ALPHA_S);
    HelicityChoice.draw(summed, summed.ordered(firstFlow(summed)), evaluator, point, 0, 1, random);
    return point;
  }
}
