package org.cortado.processes.lorentz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureSampleTest {
  private static StructureSample sample(String text) {
    LorentzStructure structure = WrittenStructure.of(text).expanded();
    return StructureSample.of(structure, IntStream.range(0, structure.kinds().size()).toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "VSS: P(1,1) + P(1,2) + P(1,3)",
        "FFV: ProjM(2,-1)*Gamma(3,-1,-2)*ProjM(-2,1)",
        "FFVV: Gamma(3,2,-1)*Gamma(4,-1,1) + -1*Metric(3,4)*Identity(2,1) + 2*i*Sigma(3,4,2,1)"
      })
  void identitiesVanish(String text) {
    assertThat(sample(text).vanishes()).isTrue();
    assertThat(sample(text.replace(": ", ": 1.000001*").replace("ProjM(2", "ProjP(2")).vanishes())
        .isFalse();
  }

  /** Fierz's identity holds with a plus for anticommuting fields, which tests the chains' sign. */
  @Test
  void leftHandedCurrentsMayExchangeTheirEnds() {
    String currents = "FFFF: Gamma(-1,2,-2)*ProjM(-2,%s)*Gamma(-1,4,-3)*ProjM(-3,%s)";
    Complex ratio =
        sample(currents.formatted(1, 3)).ratioTo(sample(currents.formatted(3, 1))).orElseThrow();
    assertThat(ratio.subtract(1).abs()).isLessThan(1e-12);
  }

  @Test
  void aTinyOperatorOfHigherDimensionIsNotRounding() {
    String text = "VVS: Metric(1,2) + 1e-30*P(1,2)*P(2,1)";
    assertThat(sample(text).ratioTo(sample("VVS: Metric(1,2)"))).isEmpty();
    assertThat(BuiltInCouplings.of(WrittenStructure.of(text).expanded(), 0, 1)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "FFV: Gamma(3,2,-1)*ProjM(-1,1) + Gamma(3,2,-1)*ProjP(-1,1) | true",
        "FFV: i*Sigma(3,-1,2,1)*P(-1,3) | true",
        "FFT: P(1003,1)*Gamma(2003,2,1) | true",
        "FFFF: Gamma(-1,2,1)*Gamma(-1,4,3) | true",
        "VSS: P(1,2) + -1*P(1,3) | true",
        "FFV: Gamma(3,2,-1)*Gamma5(-1,1) | false",
        "FFS: i*Gamma5(2,1) | false",
        "FFS: i*Identity(2,1) | false",
        "VVS: Metric(1,2) + 1e-20*Epsilon(1,2,-1,-2)*P(-1,1)*P(-2,2) | false"
      })
  void parityNeedsARealStructureWithoutHandedness(String text, boolean conserved) {
    assertThat(StructureSample.conservesParity(WrittenStructure.of(text).expanded()))
        .isEqualTo(conserved);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VVS: P(1,2) | lacks the index 2",
        "VVS: Identity(1,2) | does not fit the spins",
        "VSS: P(1,4) | does not fit the spins",
        "SSS: PBar(-1,1)*P(-1,2) | PBar",
        "FSS: 1 | odd number of fermions",
        "FFFF: C(1,3)*C(2,4) | two barred spinors"
      })
  void whatCannotBeEvaluatedIsRefusedByName(String text, String cause) {
    assertThatThrownBy(() -> sample(text))
        .isInstanceOf(ProcessException.class)
        .hasMessageContaining("V_1")
        .hasMessageContaining(cause);
  }
}
