package org.cortado.processes.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PdgTest {
  @Test
  void antiparticlesHaveOppositeChargeAndTheirOwnName() {
    for (int id : Pdg.ALL) {
      assertThat(Pdg.charge3(Pdg.anti(id))).isEqualTo(-Pdg.charge3(id));
    }
    assertThat(Pdg.ALL.stream().map(Pdg::name))
        .doesNotHaveDuplicates()
        .contains("u~", "e+", "ta-", "vm~", "w+", "a");
  }
}
