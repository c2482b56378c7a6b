package org.cortado.processes.colour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.cortado.processes.Fixtures;
import org.cortado.processes.model.Field;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ColourBasisTest {
  private static List<Field> fields(String process) {
    return Fixtures.summed(process).subprocess().fields();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "e- e+ > mu- mu+",
        "g g > 4g",
        "u g > e+ ve d g g",
        "u d > u d g g",
        "g u > u d d~ s s~"
      })
  void theSizeIsTheNumberOfFlows(String process) {
    List<Field> fields = fields(process);
    assertThat(FlowSpace.ofQcd(fields).size())
        .isEqualTo(new ColourBasis(FlowSpace.ofQcd(fields), flow -> true).flows().size());
  }

  /** In a basis of two flows there is no earlier entry to be reused. */
  @ParameterizedTest
  @ValueSource(strings = {"g g > 4g", "g g > u u~ g g", "g u > u d d~ g"})
  void reusedEntriesAreThoseOfEachPairAlone(String process) {
    List<Field> fields = fields(process);
    ColourBasis basis = new ColourBasis(FlowSpace.ofQcd(fields), flow -> true);
    double[][] matrix = basis.matrix();
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        List<Flow> pair = List.of(basis.flows().get(i), basis.flows().get(j));
        assertThat(matrix[i][j])
            .as("%s", pair)
            .isCloseTo(
                new ColourBasis(FlowSpace.ofQcd(fields), pair::contains).matrix()[1][0],
                within(1e-9));
      }
    }
  }
}
