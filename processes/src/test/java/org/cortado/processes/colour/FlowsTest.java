package org.cortado.processes.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.Fixtures;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlowsTest {
  @Test
  void thePapersAssignmentOfFiveGluonsHasItsFlow() {
    // This is the example of section 4.2.3, with R G B as 1 2 3 and legs counted from 0.
    ColourAssignment colours =
        new ColourAssignment(new int[] {1, 1, 2, 2, 3}, new int[] {2, 1, 1, 3, 2});

    assertThat(Flows.fitting(colours)).containsExactlyInAnyOrder(Flow.cycle(0, 1, 2, 4, 3));
    assertThat(colours.weight()).isCloseTo(243 * 120 / 4.0, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "u g > u g g g", "u u > u u g g", "g g > u u u~ u~ g"})
  void classesAccountForEveryFlow(String process) {
    Subprocess subprocess = Fixtures.summed(process).subprocess();
    for (boolean singlets : List.of(false, true)) {
      List<Flow> all =
          singlets
              ? Flows.fitting(ColourAssignment.allRed(subprocess.fields()))
              : Flows.connected(subprocess.fields());
      List<Flows.FlowClass> classes =
          Flows.classes(subprocess.fields(), subprocess.kinds(), singlets);

      assertThat(all).doesNotHaveDuplicates().hasSizeGreaterThan(classes.size());
      assertThat(classes.stream().mapToDouble(Flows.FlowClass::count).sum()).isEqualTo(all.size());
    }
  }

  /** The classes are counted without U(1) gluons. */
  @ParameterizedTest
  @CsvSource({
    // The second beam's gluon comes after none to all four of the others.
    "g g > 4g, 5",
    // The beam's gluon has one of four places on the line.
    "u g > u g g g, 4",
    // The quarks can be joined in two ways, with none, one or both gluons on the first line.
    "u d > u d g g, 6",
    // With identical quarks, exchanging the outgoing ones turns one way into the other.
    "u u > u u g g, 3"
  })
  void flowsThatNoExchangeRelatesStayApart(String process, int classes) {
    Subprocess subprocess = Fixtures.summed(process).subprocess();
    assertThat(Flows.classes(subprocess.fields(), subprocess.kinds(), false)).hasSize(classes);
  }

  @Test
  void aFlowKnowsItsLinesFromBothEnds() {
    // The flow has one chain of a quark, a gluon and an antiquark, a U(1) gluon, and a colourless
    // leg.
    Flow flow = new Flow(new int[] {Flow.NONE, 3, 2, 0, Flow.NONE});
    assertThat(flow.chains()).containsExactly(List.of(1, 3, 0));
    assertThat(flow.lines()).isEqualTo(3);
    assertThat(IntStream.range(0, 5).map(flow::previous))
        .containsExactly(3, Flow.NONE, 2, 1, Flow.NONE);
  }
}
