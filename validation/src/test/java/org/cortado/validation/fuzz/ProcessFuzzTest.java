package org.cortado.validation.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.junit.FuzzTest;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.syntax.ParticleNames;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ProcessFuzzTest {
  private static final ProcessParser PARSER = new ProcessParser(ParticleNames.standard(4));

  static Stream<Arguments> seeds() {
    return Inputs.of(
        "p p > t t~ {0-2}j, (t > b w+, w+ > l+ vl), t~ > b~ j j",
        "generate pp > e+e- jj @1",
        "e+e- -> z > mu+mu- / h $ a",
        "p p > e+ e- $$ z",
        "21 21 > 6 -6 4g",
        "p p > 2 j QED=2 [QCD]");
  }

  @MethodSource("seeds")
  @FuzzTest(maxDuration = Inputs.DURATION)
  void cleanSpellingMeansTheSame(byte[] input) {
    String text = Inputs.text(input);
    List<ProcessDefinition> processes;
    try {
      processes = PARSER.parse(text);
    } catch (ProcessException refused) {
      return;
    }
    assertThat(PARSER.parse(PARSER.spelling(text))).isEqualTo(processes);
  }
}
