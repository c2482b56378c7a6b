package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessParser;
import org.cortado.processes.ufo.UfoReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedColourSumTest {
  private static final double ROUNDING_PERCENT = 1e-8;

  private final UniformRandomProvider random = Fixtures.random(7);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g g > g g",
        "g g > 3g",
        "g g > 4g",
        "g g > 6g",
        "u u~ > d d~",
        "u g > u 5g",
        "u d > u d 3g",
        "u u > u u d d~ g g",
        "g g > t t~ 3g",
        "u g > e+ ve d 3g",
        "u u~ > z a 3g",
        "e- e+ > b b~ u u~ g g",
        "g g > t t~ g g, t > b u d~",
        "g g > t t~ g g, t > b w+ g",
        "g g > t{L} t~{R} 3g",
        "u{R} g > u z{T} 3g",
        "g g > t{R} t~ g g, t > b w+{0}"
      })
  void isThePlainSum(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    assertIsThePlainSum(summed, summed.linearlyPolarised());
    assertIsThePlainSum(summed, summed.polarisedAndHalved());
  }

  /** Each lane then needs the strong coupling of its own point. */
  @Test
  void isThePlainSumWithMixedOrders() {
    SubprocessAmplitudes summed =
        new SubprocessAmplitudes(
            Fixtures.subprocesses("u u~ > d d~ 3g", Fixtures.WIDTHS, EwOrder.ALL).only(),
            Helicities.SUMMED,
            Fixtures.PLANS);
    assertIsThePlainSum(summed, summed.linearlyPolarised());
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "u u~ > go go g g", "u g > u s0 g g"})
  void isThePlainSumInAUfoModel(String process) {
    ModelParameters model =
        ModelParameters.of(UfoReader.read("src/test/resources/org/cortado/processes/ufo/coloured"));
    ProcessParser parser = new ProcessParser(ParticleNames.of(model, 3));
    SubprocessAmplitudes summed =
        new SubprocessAmplitudes(
            new Subprocesses(parser.parse(process).get(0), model, EwOrder.LOWEST).only(),
            Helicities.SUMMED,
            Fixtures.PLANS);
    assertIsThePlainSum(summed, summed.linearlyPolarised());
  }

  @Test
  void isThePlainSumInExtendedPrecision() {
    SubprocessAmplitudes summed = Fixtures.summed("u g > u 3g").extended();
    assertIsThePlainSum(summed, summed.polarisedAndHalved());
  }

  private void assertIsThePlainSum(SubprocessAmplitudes summed, SubprocessAmplitudes polarised) {
    assertThat(SharedColourSum.supports(summed.subprocess())).isTrue();
    Points points = polarisedPoints(summed, polarised, Lanes.MAX + 1);
    double[][] plain = new double[2][points.size()];
    double[][] shared = new double[2][points.size()];
    new ColourSum(polarised).evaluate(Fixtures.evaluator(), points, plain[0], plain[1]);
    new SharedColourSum(polarised).evaluate(Fixtures.evaluator(), points, shared[0], shared[1]);
    for (int sum = 0; sum < 2; sum++) {
      for (int i = 0; i < points.size(); i++) {
        assertThat(shared[sum][i])
            .isPositive()
            .isCloseTo(plain[sum][i], withinPercentage(ROUNDING_PERCENT));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "u d > u d 3g"})
  void vectorWidthChangesNoBit(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    Points points = polarisedPoints(summed, summed.linearlyPolarised(), 5);
    SubprocessAmplitudes scalar =
        new SubprocessAmplitudes(
            summed.subprocess(), Helicities.SUMMED, new PlanCache(Kernels.shared(Lanes.SCALAR)));
    double[][] wide = new double[2][points.size()];
    double[][] narrow = new double[2][points.size()];
    new SharedColourSum(summed.linearlyPolarised())
        .evaluate(Fixtures.evaluator(), points, wide[0], wide[1]);
    new SharedColourSum(scalar.linearlyPolarised())
        .evaluate(new Evaluator(Lanes.SCALAR), points, narrow[0], narrow[1]);
    assertThat(narrow).isDeepEqualTo(wide);
  }

  /**
   * Each leading flow draws states by its own square. Its square times the mean of r, summed over
   * the flows, must be the sum over all helicities and colours.
   */
  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "u g > u a g g", "g g > t t~ g", "u g > w+ d g g"})
  void linearPolarisationsGiveTheHelicitySum(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    SubprocessAmplitudes linear = summed.linearlyPolarised();
    double[][] momenta = Fixtures.point(summed.subprocess(), random);
    Points point = Points.of(momenta, Fixtures.ALPHA_S);
    SharedColourSum sum = new SharedColourSum(linear);
    Evaluator evaluator = Fixtures.evaluator();
    List<Flow> flows = Flows.connected(summed.subprocess().fields());
    int draws = 12_000 / flows.size();
    double total = 0;
    double variance = 0;
    for (Flow flow : flows) {
      Points points = new Points(momenta.length, draws);
      IntStream.range(0, draws).forEach(i -> points.append(point, 0));
      HelicityChoice.draw(
          summed, summed.ordered(flow), linear, evaluator, points, 0, draws, random);
      HelicityChoice.fold(linear, points);
      double[] full = new double[draws];
      double[] leading = new double[draws];
      sum.evaluate(evaluator, points, full, leading);
      double square = Fixtures.squared(summed, summed.ordered(flow), point);
      double[] terms =
          IntStream.range(0, draws).mapToDouble(i -> square * full[i] / leading[i]).toArray();
      double mean = Arrays.stream(terms).sum() / draws;
      total += mean;
      variance +=
          Arrays.stream(terms).map(x -> (x - mean) * (x - mean)).sum() / (draws - 1) / draws;
    }
    double exact = Fixtures.squared(summed, momenta);
    assertThat(Math.abs(total - exact)).isLessThan(4 * Math.sqrt(variance));
    assertThat(4 * Math.sqrt(variance)).isLessThan(0.02 * exact);
  }

  @Test
  void tenGluonsAreTheLimit() {
    assertThat(SharedColourSum.supports(Fixtures.summed("g g > 8g").subprocess())).isTrue();
    assertThat(SharedColourSum.supports(Fixtures.summed("g g > 9g").subprocess())).isFalse();
  }

  /** Points with couplings of their own, and states drawn by one flow. */
  private Points polarisedPoints(
      SubprocessAmplitudes summed, SubprocessAmplitudes polarised, int count) {
    Subprocess subprocess = summed.subprocess();
    Points points = new Points(subprocess.legs(), count);
    for (int i = 0; i < count; i++) {
      points.append(Points.of(Fixtures.point(subprocess, random), random.nextDouble(0.1, 0.2)), 0);
    }
    Amplitude leading =
        Flows.connected(subprocess.fields()).stream()
            .map(summed::ordered)
            .filter(Amplitude::isLeading)
            .findFirst()
            .orElseThrow();
    HelicityChoice.draw(summed, leading, polarised, Fixtures.evaluator(), points, 0, count, random);
    HelicityChoice.fold(polarised, points);
    return points;
  }
}
