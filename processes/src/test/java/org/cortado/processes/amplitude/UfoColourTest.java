package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.Fixtures;
import org.cortado.processes.ProcessException;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.ColourBasis;
import org.cortado.processes.colour.ColourTags;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.colour.Flows.FlowClass;
import org.cortado.processes.ufo.UfoModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds every way of dealing with colour against a sum over explicit SU(3) matrices. */
class UfoColourTest {
  private static final double PERCENT = 1e-9;

  private static final String COMMUTATORS =
      "oa ob > oc od sa | oa ob oe: f(1,2,3); oe oc od: f(1,2,3); oa oc of: f(1,2,3);"
          + " of ob od sa: f(1,2,3); oe oe sa: Identity(1,2); oa od ob oc sa: f(1,2,-1)*f(-1,3,4)";

  private static final String TWO_JUNCTIONS =
      "qa qb > qc qd | qa~ qb~ qe~: EpsilonBar(1,2,3); qc qd qe: Epsilon(1,2,3);"
          + " qa~ qc oa: T(3,2,1); qb~ qd oa: T(3,2,1)";

  static Stream<String> tripletsAndOctets() {
    return Stream.of(
        COMMUTATORS,
        "sa sb > oa oa ob | sa sb oa oc: Identity(3,4);" + " oc oa ob: f(1,2,3)",
        "qa qa > qb qb | qa~ qa~ xa: K6(3,1,2); qb qb xa~: K6Bar(3,1,2); qa~ qb oa: T(3,2,1)",
        "oa oa > sa sa | oa oa sa: Identity(1,2); oa oa sa sa: Identity(2,1)",
        "oa oa > oa oa | oa oa sa: Identity(1,2); oa oa oa: d(1,2,3)",
        "oa ob > oc od | oa ob oe: f(1,2,3); oe oc od: d(1,2,3); oa ob oc od: d(1,3,-1)*d(-1,2,4)",
        "oa ob > oc od | oa ob oc od: f(1,-1,-2)*f(2,-2,-3)*f(3,-3,-4)*f(4,-4,-1)",
        "oa oa > qa qa~ | oa oa sa: Identity(1,2); qa~ qa sa: Identity(1,2); qa~ qa oa: T(3,2,1);"
            + " oa oa qa~ qa: T(1,4,-1)*T(2,-1,3) + T(2,4,-1)*T(1,-1,3)",
        "qa qa~ > qb qb~ sa | qa~ qa oa: T(3,2,1); qb~ qb oa: T(3,2,1); oa oa sa: Identity(1,2)",
        "qa qa~ > oa oa oa | qa~ qa oa: T(3,2,1); oa oa oa: d(1,2,3)",
        "qa qb > qa qb oa | qa~ qa qb~ qb: T(-1,2,1)*T(-1,4,3); qa~ qa oa: T(3,2,1);"
            + " qa~ qa qb~ qb oa: f(-1,-2,5)*T(-1,2,1)*T(-2,4,3)",
        "qa qb > qc qd | qa~ qb~ qc qd: Epsilon(3,4,-1)*EpsilonBar(1,2,-1);"
            + " qa~ qc qb~ qd: Identity(1,2)*Identity(3,4)");
  }

  static Stream<String> sextetsAndJunctions() {
    return Stream.of(
        TWO_JUNCTIONS,
        "qa qb > qc~ oa | qa~ qb~ qc~: EpsilonBar(1,2,3); qa~ qa oa: T(3,2,1); qc~ qc oa: T(3,2,1)",
        "qa~ qb~ > qc sa | qa qb qc sa: Epsilon(2,1,3); qa qb qc: Epsilon(1,2,3);"
            + " qc~ qc sa: Identity(1,2)",
        "qa qb > qc qd oa | qa~ qb~ qe~: EpsilonBar(1,2,3); qc qd qe: Epsilon(1,2,3);"
            + " qe~ qe oa: T(3,2,1); qb~ qb oa: T(3,2,1); qa~ qc qb~ qd: Identity(1,2)*Identity(3,4)",
        "qa qb > qc~ qd~ qe~ qf~ | qa~ qb~ qc~ sa: EpsilonBar(1,2,3); qd~ qe~ qf~ sa: EpsilonBar(1,2,3);"
            + " qa~ qd~ qc~ sb: EpsilonBar(1,2,3); qb~ qe~ qf~ sb: EpsilonBar(1,2,3)",
        "qa qb > qc~ qd qe qf | qa~ qb~ qc~ sa: EpsilonBar(1,2,3); qd qe qf sa: Epsilon(1,2,3);"
            + " qa~ qd qb~ qe qc~ qf: Identity(1,2)*Identity(3,4)*Identity(5,6)",
        "qa qa~ > qc~ qd~ qc qd | qa~ qb~ qe~: EpsilonBar(1,2,3); qa qb qe: Epsilon(1,2,3);"
            + " qc~ qd~ qe~: EpsilonBar(1,2,3); qc qd qe: Epsilon(1,2,3); qa~ qa oa: T(3,2,1);"
            + " qe~ qe oa: T(3,2,1)",
        "qa~ qb~ > qa qc qb qc | qa qb qf: Epsilon(1,2,3); qa qc qe: Epsilon(1,2,3);"
            + " qb qc qd: Epsilon(1,2,3); qd~ qe~ qf~: EpsilonBar(1,2,3)",
        "qa qb > xa oa | qa~ qb~ xa: K6(3,1,2); oa xa~ xa: T6(1,3,2); qa~ qa oa: T(3,2,1)",
        "oa oa > xa xa~ | oa xa~ xa: T6(1,3,2); oa oa oa: d(1,2,3); oa oa xa~ xa: Identity(1,2)*Identity(3,4)",
        "oa ob > xa xa~ | oa ob xa~ xa: T6(1,4,-1)*T6(2,-1,3); oa ob oc: f(1,2,3); oc xa~ xa: T6(1,3,2)");
  }

  private static UfoModel model(String line) {
    return ColouredScalars.model(line.substring(line.indexOf('|') + 1));
  }

  private static SubprocessAmplitudes amplitudes(String line) {
    return ColouredScalars.amplitudes(model(line), line.substring(0, line.indexOf('|')).trim());
  }

  private static double[][] point(SubprocessAmplitudes amplitudes) {
    return Fixtures.point(amplitudes.subprocess(), Fixtures.random(7));
  }

  @ParameterizedTest
  @MethodSource({"tripletsAndOctets", "sextetsAndJunctions"})
  void theColourSumIsThatOfExplicitMatrices(String line) {
    SubprocessAmplitudes amplitudes = amplitudes(line);
    double[][] momenta = point(amplitudes);
    double expected = ExplicitColours.squared(model(line), amplitudes.subprocess(), momenta);
    assertThat(Fixtures.squared(amplitudes, momenta))
        .isPositive()
        .isCloseTo(expected, withinPercentage(PERCENT));
  }

  /** The second stage divides by this sum, so it must be that of the first stage's channels. */
  @ParameterizedTest
  @MethodSource({"tripletsAndOctets", "sextetsAndJunctions"})
  void theLeadingSumHasEachLeadingFlowOnce(String line) {
    SubprocessAmplitudes amplitudes = amplitudes(line);
    Points point = Points.of(point(amplitudes), Fixtures.ALPHA_S);
    double[] leading = new double[1];
    new ColourSum(amplitudes).evaluate(Fixtures.evaluator(), point, new double[1], leading);
    FlowSpace space = amplitudes.flowSpace();
    List<Amplitude> flows =
        space.connected().stream().map(amplitudes::ordered).filter(Amplitude::isLeading).toList();
    assertThat(flows.stream().mapToDouble(flow -> Fixtures.squared(amplitudes, flow, point)).sum())
        .isPositive()
        .isCloseTo(leading[0], withinPercentage(PERCENT));
    assertThat(
            space.classes(amplitudes.subprocess().kinds(), false).stream()
                .filter(flowClass -> amplitudes.ordered(flowClass.flow()).isLeading())
                .mapToDouble(FlowClass::count)
                .sum())
        .isEqualTo(flows.size());
    assertThat(space.size())
        .isGreaterThanOrEqualTo(new ColourBasis(space, f -> true).flows().size());
  }

  @ParameterizedTest
  @MethodSource("tripletsAndOctets")
  void allSamplesOfColoursAddUpToTheSum(String line) {
    SubprocessAmplitudes amplitudes = amplitudes(line);
    Points point = Points.of(point(amplitudes), Fixtures.ALPHA_S);
    List<Integer> distinct = IntStream.range(0, amplitudes.legCount()).boxed().toList();
    Map<List<Integer>, ColourAssignment> all = new HashMap<>();
    double shares = 0;
    for (FlowClass flows : amplitudes.flowSpace().classes(distinct, true)) {
      List<ColourAssignment> fitting = fitting(flows.flow());
      fitting.forEach(
          c ->
              all.put(
                  distinct.stream().map(leg -> 4 * c.colour(leg) + c.anticolour(leg)).toList(), c));
      Amplitude ordered = amplitudes.ordered(flows.flow());
      if (ordered.hasDiagrams()) {
        shares +=
            Fixtures.squared(amplitudes, ordered, point)
                * ColourSample.ratio(amplitudes, fitting, Fixtures.evaluator(), point, 0);
      }
    }
    double expected = Fixtures.squared(amplitudes, point(amplitudes));
    assertThat(shares).isCloseTo(expected, withinPercentage(PERCENT));
    assertThat(
            all.values().stream()
                .mapToDouble(c -> Fixtures.squared(amplitudes, amplitudes.dressed(c), point))
                .sum())
        .isCloseTo(expected, withinPercentage(PERCENT));
  }

  private static List<ColourAssignment> fitting(Flow flow) {
    List<Integer> lines =
        IntStream.range(0, flow.legs()).filter(leg -> flow.next(leg) != Flow.NONE).boxed().toList();
    return IntStream.range(0, (int) Math.pow(3, lines.size()))
        .mapToObj(n -> flow.assign(leg -> 1 + n / (int) Math.pow(3, lines.indexOf(leg)) % 3))
        .toList();
  }

  @Test
  void octetsThatOnlyCommutatorsJoinKeepTheSmallBasis() {
    assertThat(amplitudes(COMMUTATORS).flowSpace().size()).isEqualTo(2);
  }

  @Test
  void anOctetContactIsNotWrittenAsASinglet() {
    SubprocessAmplitudes amplitudes =
        amplitudes("qa qb > qa qb | qa~ qa qb~ qb: T(-1,2,1)*T(-1,4,3)");
    assertThat(amplitudes.flowSpace().connected())
        .filteredOn(flow -> amplitudes.ordered(flow).isLeading())
        .singleElement()
        .matches(flow -> flow.next(0) == 3);
  }

  /** The tags of the legs of the first leading flow that a test picks, as "colour/anticolour". */
  private static List<String> tags(String line, int lines, Map<Integer, Integer> resonances) {
    SubprocessAmplitudes amplitudes = amplitudes(line);
    Flow flow =
        amplitudes.flowSpace().connected().stream()
            .filter(f -> f.lines() == lines && amplitudes.ordered(f).isLeading())
            .findFirst()
            .orElseThrow();
    ColourTags tags = new ColourTags(flow, resonances, Fixtures.random(1));
    List<ColourTags.TagPair> pairs = new ArrayList<>();
    IntStream.range(0, flow.legs()).forEach(leg -> pairs.add(tags.of(1 << leg, leg < 2)));
    resonances.keySet().forEach(legs -> pairs.add(tags.of(legs, false)));
    return pairs.stream().map(pair -> pair.colour() + "/" + pair.anticolour()).toList();
  }

  @Test
  void aResonanceBetweenTwoJunctionsHasATagOfItsOwn() {
    assertThat(tags(TWO_JUNCTIONS, 5, Map.of(0b1100, -3)))
        .containsExactly("501/0", "502/0", "503/0", "504/0", "0/505");
  }

  @Test
  void twoJunctionsAtOneVertexAreWrittenAsLines() {
    List<String> tags = tags(TWO_JUNCTIONS, 5, Map.of());
    assertThat(tags.subList(2, 4)).containsExactlyInAnyOrderElementsOf(tags.subList(0, 2));
  }

  @Test
  void theSecondColourOfASextetIsANegativeAnticolour() {
    String line = "qa qb > xa sa | qa~ qb~ xa sa: K6(3,1,2)";
    assertThat(tags(line, 2, Map.of())).containsExactly("501/0", "502/0", "501/-502", "0/0");
  }

  @Test
  void aColourStructureThatCannotBeTakenStopsOnlyTheProcessesThatNeedIt() {
    String vertices = "| qa~ qa sa: Identity(1,2); qa~ qb~ qc~ oa: EpsilonBar(1,2,-1)*T(4,-1,3)";
    SubprocessAmplitudes usable = amplitudes("qa qa~ > sa sa" + vertices);
    assertThat(Fixtures.squared(usable, point(usable))).isPositive();
    assertThatThrownBy(() -> amplitudes("qa qb > qc~ oa" + vertices))
        .isInstanceOf(ProcessException.class)
        .hasMessageContainingAll("vertices.py", "V2", "ε tensor");
  }
}
