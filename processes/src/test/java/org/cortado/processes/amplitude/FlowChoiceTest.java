package org.cortado.processes.amplitude;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.cortado.processes.Fixtures;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlowChoiceTest {
  private final UniformRandomProvider random = Fixtures.random(2);
  private final Evaluator evaluator = Fixtures.evaluator();

  private static List<Flow> unshowerable(SubprocessAmplitudes amplitudes) {
    Flow any = Flows.connected(amplitudes.subprocess().fields()).get(0);
    return Flows.fitting(any.assign(leg -> 1)).stream()
        .filter(flow -> !amplitudes.ordered(flow).isLeading())
        .toList();
  }

  /** The tolerance is 4 standard errors. */
  @Test
  void flowsOfTopPairsAreDrawnWithTheirKnownProbabilities() {
    SubprocessAmplitudes amplitudes = Fixtures.summed("g g > t t~");
    List<Field> fields = amplitudes.subprocess().fields();
    double[][] p = Fixtures.point(amplitudes.subprocess(), random);
    Points point = Points.of(p, Fixtures.ALPHA_S);
    // The flow that joins gluon 0 to the top goes as (p1.pt)^2, the other as (p0.pt)^2.
    double near = Math.pow(Fixtures.dot(p[1], p[2]), 2);
    double probability = near / (near + Math.pow(Fixtures.dot(p[0], p[2]), 2));
    FlowChoice choice = new FlowChoice(amplitudes);
    Flow suppressed = unshowerable(amplitudes).get(0);
    int draws = 10_000;
    for (Supplier<Flow> way :
        List.<Supplier<Flow>>of(
            () ->
                choice.given(ColourAssignment.sample(fields, random), evaluator, point, 0, random),
            () -> choice.inPlaceOf(suppressed, evaluator, point, 0, random),
            () -> choice.any(evaluator, point, 0, random))) {
      long joined = Stream.generate(way).limit(draws).filter(flow -> flow.next(0) == 2).count();
      assertThat((double) joined / draws)
          .isCloseTo(probability, within(4 * Math.sqrt(probability * (1 - probability) / draws)));
    }
  }

  @Test
  void withManyPartonsEveryWayEndsAtALeadingFlow() {
    SubprocessAmplitudes amplitudes = Fixtures.summed("u d > u d s s~ g g g");
    Points point = Points.of(Fixtures.point(amplitudes.subprocess(), random), Fixtures.ALPHA_S);
    FlowChoice choice = new FlowChoice(amplitudes);
    Stream.Builder<Flow> written = Stream.builder();
    for (Flow flow : ListSampler.sample(random, unshowerable(amplitudes), 20)) {
      written.add(choice.inPlaceOf(flow, evaluator, point, 0, random));
      written.add(choice.given(flow.assignAtRandom(random), evaluator, point, 0, random));
    }
    written.add(choice.any(evaluator, point, 0, random));
    assertThat(written.build()).allMatch(flow -> amplitudes.ordered(flow).isLeading());
  }

  @ParameterizedTest
  @CsvSource({"g g > 5g, false", "g g > 6g, true"})
  void sampledColoursNarrowTheChoiceOnlyBeyond120Flows(String process, boolean narrowed) {
    SubprocessAmplitudes amplitudes = Fixtures.summed(process);
    Points point = Points.of(Fixtures.point(amplitudes.subprocess(), random), Fixtures.ALPHA_S);
    ColourAssignment colours =
        Flows.connected(amplitudes.subprocess().fields()).get(0).assign(leg -> 1 + leg % 3);
    FlowChoice choice = new FlowChoice(amplitudes);
    List<Flow> drawn =
        Stream.generate(() -> choice.given(colours, evaluator, point, 0, random)).limit(3).toList();
    assertThat(Flows.fitting(colours).containsAll(drawn)).isEqualTo(narrowed);
  }
}
