package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.Fixtures;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.current.DiagramFilter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever is sampled must average to the explicit sum at fixed momenta. */
class SamplingTest {
  private final UniformRandomProvider random = Fixtures.random(2);

  static List<String> processes() {
    return List.of(
        "g g > g g g",
        "g g > t t~",
        "u g > u g g",
        "u u > u u g",
        "u u~ > t t~ d d~",
        "u g > e+ ve d g");
  }

  /** All 3^lines assignments that a flow fits. */
  private static List<ColourAssignment> assignments(Flow flow) {
    return IntStream.range(0, (int) Math.pow(3, flow.lines()))
        .mapToObj(
            code -> {
              Iterator<Integer> digits = Stream.iterate(code, rest -> rest / 3).iterator();
              return flow.assign(leg -> 1 + digits.next() % 3);
            })
        .toList();
  }

  private static List<Flow> allFlows(SubprocessAmplitudes amplitudes) {
    Flow any = Flows.connected(amplitudes.subprocess().fields()).get(0);
    return Flows.fitting(any.assign(leg -> 1));
  }

  @ParameterizedTest
  @MethodSource("processes")
  void theSharesOfAllFlowsAddUpToTheColourSumAndLeadingColourDoesNot(String process) {
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    Points point = Points.of(p, Fixtures.ALPHA_S);
    double staged = 0;
    double leadingColour = 0;
    double leadingSquares = 0;
    for (Flow flow : allFlows(amplitudes)) {
      Amplitude amplitude = amplitudes.ordered(flow);
      double square = Fixtures.squared(amplitudes, amplitude, point);
      staged +=
          square
              * ColourSample.ratio(amplitudes, assignments(flow), Fixtures.evaluator(), point, 0);
      leadingSquares += amplitude.isLeading() ? square : 0;
      leadingColour += amplitude.isLeading() ? square * Math.pow(3, flow.lines()) : 0;
    }
    double[] full = new double[1];
    double[] leading = new double[1];
    new ColourSum(amplitudes).evaluate(Fixtures.evaluator(), point, full, leading);

    assertThat(staged / full[0]).isCloseTo(1, within(1e-10));
    assertThat(leadingSquares / leading[0]).isCloseTo(1, within(1e-10));
    assertThat(leadingColour / full[0]).isNotCloseTo(1, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g g g, false",
    "g g > t t~ g g, false",
    "u g > u u u~ g, false",
    "u g > u u u~ g, true",
    "g g > u u~ g g, true",
    "g u > t t~ u g, true"
  })
  void ratiosAtDrawnHelicitiesAverageToTheColourSum(String process, boolean halved) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    double[][] p = Fixtures.point(summed.subprocess(), random);
    Points point = Points.of(p, Fixtures.ALPHA_S);
    Evaluator evaluator = Fixtures.evaluator();
    List<Amplitude> leading =
        Flows.connected(summed.subprocess().fields()).stream()
            .map(summed::ordered)
            .filter(Amplitude::isLeading)
            .toList();
    double[] squares = evaluator.squared(summed, leading, point, 0);
    SubprocessAmplitudes survivors = halved ? summed.polarisedAndHalved() : summed.polarised();
    assertThat(survivors.helicities().halvedLeg().isPresent()).isEqualTo(halved);
    ColourSum polarised = new ColourSum(survivors);
    double[] full = new double[1];
    double[] planar = new double[1];
    assertAverages(
        Fixtures.squared(summed, p) / Arrays.stream(squares).sum(),
        () -> {
          Amplitude drawn =
              leading.get(WeightedDraw.draw(squares, squares.length, random.nextDouble()));
          HelicityChoice.draw(summed, drawn, evaluator, point, 0, 1, random);
          HelicityChoice.fold(survivors, point);
          polarised.evaluate(evaluator, point, full, planar);
          return full[0] / planar[0];
        });
  }

  /**
   * A massless quark line conserves helicity, so its helicity sum has two terms. The halved
   * amplitude gives one at the point, and the other at the mirrored point.
   */
  @ParameterizedTest
  @ValueSource(strings = {"g u > u g g", "g g > u u~ g"})
  void foldedPointAndItsMirrorImageMakeUpTheUnhalvedSquare(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    SubprocessAmplitudes whole = summed.polarised();
    SubprocessAmplitudes halved = summed.polarisedAndHalved();
    Flow flow = Flows.connected(summed.subprocess().fields()).get(0);
    Points point = Points.of(Fixtures.point(summed.subprocess(), random), Fixtures.ALPHA_S);
    int leg = halved.helicities().halvedLeg().orElseThrow();
    for (int draw = 0; draw < 20; draw++) {
      HelicityChoice.draw(summed, summed.ordered(flow), Fixtures.evaluator(), point, 0, 1, random);
      double both = Fixtures.squared(whole, whole.ordered(flow), point);
      HelicityChoice.fold(halved, point);
      double drawn = Fixtures.squared(halved, halved.ordered(flow), point);
      point.helicities(leg)[0] *= (byte) -1;
      HelicityChoice.fold(halved, point);
      double other = Fixtures.squared(halved, halved.ordered(flow), point);
      assertThat(drawn).isGreaterThan(1e-9 * both);
      assertThat((drawn + other) / 2).isCloseTo(both, within(1e-10 * both));
    }
  }

  @Test
  void fermionWithAnOutgoingTwinIsNotHalved() {
    assertThat(Fixtures.summed("g g > u u u~ u~").polarisedAndHalved().helicities().halvedLeg())
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("processes")
  void everyFlowFindsThePlanThatItsOwnOrderGives(String process) {
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    Points point = Points.of(Fixtures.point(amplitudes.subprocess(), random), Fixtures.ALPHA_S);
    for (Flow flow : allFlows(amplitudes)) {
      double plain =
          Fixtures.squared(amplitudes, amplitudes.ordered(flow, DiagramFilter.ALL), point);
      assertThat(Fixtures.squared(amplitudes, amplitudes.ordered(flow), point))
          .isCloseTo(plain, within(1e-10 * plain));
    }
  }

  @ParameterizedTest
  @MethodSource("processes")
  void dressedAmplitudesOfSampledColoursAverageToTheSum(String process) {
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    Points point = Points.of(p, Fixtures.ALPHA_S);
    assertAverages(
        Fixtures.squared(amplitudes, p),
        () -> {
          ColourAssignment colours =
              ColourAssignment.sample(amplitudes.subprocess().fields(), random);
          return colours.weight()
              * Fixtures.squared(amplitudes, amplitudes.dressed(colours), point);
        });
  }

  @ParameterizedTest
  @CsvSource({
    "g g > g g g, SAMPLED",
    "u g > t t~ u, SAMPLED",
    "e- e+ > w+ w- z, SAMPLED",
    "u d~ > ta+ vt g, SAMPLED",
    "g g > g g g, OUTGOING_SAMPLED",
    "u g > t t~ u, OUTGOING_SAMPLED"
  })
  void sampledHelicitiesAverageToTheSum(String process, Helicities helicities) {
    SubprocessAmplitudes amplitudes = Fixtures.amplitudes(process, Fixtures.WIDTHS, helicities);
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    Points point = Points.of(p, Fixtures.ALPHA_S);
    ColourSum sum = new ColourSum(amplitudes);
    Evaluator evaluator = Fixtures.evaluator();
    double[] full = new double[1];
    assertAverages(
        Fixtures.squared(Fixtures.summed(process), p),
        () -> {
          amplitudes.sampleHelicities(point, random);
          sum.evaluate(evaluator, point, full, new double[1]);
          return full[0];
        });
  }

  /** Within 4 standard errors, with as many draws as bring one under 0.6%. */
  private static void assertAverages(double expected, DoubleSupplier draw) {
    double sum = 0;
    double squares = 0;
    int count = 0;
    double error = 1;
    while (error > 0.006 && count < 2_000_000) {
      for (int i = 0; i < 4000; i++, count++) {
        double value = draw.getAsDouble() / expected;
        sum += value;
        squares += value * value;
      }
      error = Math.sqrt(Math.max(0, squares - sum * sum / count)) / count;
    }
    assertThat(error).isLessThan(0.006);
    assertThat(sum / count).isCloseTo(1, within(4 * error + 1e-10));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > t t~", "u u~ > z g", "e- e+ > w+ w-"})
  void drawnHelicitiesHaveTheProbabilitiesOfTheirAmplitudes(String process) {
    SubprocessAmplitudes summed = Fixtures.summed(process);
    SubprocessAmplitudes sampled =
        Fixtures.amplitudes(process, Fixtures.WIDTHS, Helicities.SAMPLED);
    Flow flow = Flows.connected(summed.subprocess().fields()).get(0);
    Points point = Points.of(Fixtures.point(summed.subprocess(), random), Fixtures.ALPHA_S);
    Amplitude amplitude = summed.ordered(flow);
    int[] given =
        IntStream.range(0, 4)
            .filter(leg -> sampled.helicities().layout(leg).states() == 1)
            .toArray();
    int states =
        Arrays.stream(given)
            .map(leg -> sampled.helicities().layout(leg).physicalStates())
            .reduce(1, (a, b) -> a * b);
    double total = states * Fixtures.squared(summed, amplitude, point);
    Map<List<Byte>, Integer> counts = new HashMap<>();
    Map<List<Byte>, Double> probabilities = new HashMap<>();
    int draws = 4000;
    for (int i = 0; i < draws; i++) {
      HelicityChoice.draw(summed, amplitude, Fixtures.evaluator(), point, 0, 1, random);
      List<Byte> key = Arrays.stream(given).mapToObj(leg -> point.helicities(leg)[0]).toList();
      counts.merge(key, 1, Integer::sum);
      probabilities.computeIfAbsent(
          key, k -> Fixtures.squared(sampled, sampled.ordered(flow), point) / total);
    }
    counts.forEach(
        (key, count) -> {
          double expected = draws * probabilities.get(key);
          assertThat((double) count).isCloseTo(expected, within(4 * Math.sqrt(expected) + 1));
        });
  }

  @Test
  void drawnAssignmentsAverageToAFlowsShare() {
    SubprocessAmplitudes amplitudes = Fixtures.summed("u g > u g");
    Points point = Points.of(Fixtures.point(amplitudes.subprocess(), random), Fixtures.ALPHA_S);
    Flow flow = allFlows(amplitudes).get(0);
    Evaluator evaluator = Fixtures.evaluator();
    assertAverages(
        ColourSample.ratio(amplitudes, assignments(flow), evaluator, point, 0),
        () ->
            ColourSample.ratio(
                amplitudes, List.of(flow.assignAtRandom(random)), evaluator, point, 0));
  }

  @Test
  void anAssignmentWithoutDiagramsAddsNothing() {
    // Only colourless bosons join the two quark lines.
    SubprocessAmplitudes apart = Fixtures.summed("u s > u s h");
    Points point = Points.of(Fixtures.point(apart.subprocess(), random), Fixtures.ALPHA_S);
    Flow crossed =
        allFlows(apart).stream()
            .filter(flow -> !apart.ordered(flow).hasDiagrams())
            .findFirst()
            .orElseThrow();
    List<ColourAssignment> colours = List.of(crossed.assign(leg -> leg == 0 ? 1 : 2));
    assertThat(ColourSample.ratio(apart, colours, Fixtures.evaluator(), point, 0)).isZero();
  }
}
