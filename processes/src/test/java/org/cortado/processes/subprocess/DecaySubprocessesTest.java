package org.cortado.processes.subprocess;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.ufo.UfoModel;
import org.cortado.processes.ufo.UfoReader;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecaySubprocessesTest {
  @ParameterizedTest
  @CsvSource({"2, true", "1, false"})
  void aMuonDecaysOnlyIfTheModelsCapAllowsTwoCouplings(int cap, boolean decays) {
    Map<String, byte[]> files =
        UfoReader.read("src/test/resources/org/cortado/processes/ufo/decays").files();
    files.put(
        "coupling_orders.py", "QED = CouplingOrder('QED', %s, 2)".formatted(cap).getBytes(UTF_8));
    UfoModel model = UfoReader.read("capped", files, Optional.empty());
    assertThat(
            new DecaySubprocesses(ModelParameters.of(model), 3)
                .of(13, List.of(11, -12, 14), Set.of())
                .isPresent())
        .isEqualTo(decays);
  }
}
