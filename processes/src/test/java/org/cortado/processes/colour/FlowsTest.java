package org.cortado.processes.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cortado.processes.Fixtures;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlowsTest {
  @Test
  void thePapersAssignmentOfFiveGluonsHasItsFlow() {
    // Section 4.2.3, with R G B as 1 2 3 and legs counted from 0.
    Assignment colours = new Assignment(new int[] {1, 1, 2, 2, 3}, new int[] {2, 1, 1, 3, 2});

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
              ? Flows.fitting(Assignment.allRed(subprocess.fields()))
              : Flows.connected(subprocess.fields());
      List<Flows.FlowClass> classes =
          Flows.classes(subprocess.fields(), subprocess.kinds(), singlets);

      assertThat(all).doesNotHaveDuplicates().hasSizeGreaterThan(classes.size());
      assertThat(classes.stream().mapToDouble(Flows.FlowClass::count).sum()).isEqualTo(all.size());
    }
  }
}
