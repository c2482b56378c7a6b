package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UncertaintyTest {
  /** Shifts of +3, -1, +4 and +2. */
  private static final double[] VALUES = {10, 13, 9, 14, 12};

  @TempDir Path folder;

  private PdfSet open(TestSet set) {
    return Pdfs.open(set.write(folder).toString(), Backend.JAVA);
  }

  /** The columns after the central value are the squares of the errors up and down. */
  @ParameterizedTest
  @CsvSource({
    "hessian, 10, 25, 1",
    "symmhessian, 10, 30, 30",
    "replicas, 12, 4.666666666666667, 4.666666666666667",
    "hessian+as, 10, 25, 1",
    "symmhessian+as, 10, 26, 10",
    "replicas+as, 11, 17, 8",
    "symmhessian+$a+#b, 10, 30, 26",
    "symmhessian+#a*b, 10, 25, 10"
  })
  void followsTheErrorType(String type, double central, double up, double down) {
    Uncertainty error = open(new TestSet().with("ErrorType", type)).uncertainty(VALUES);
    assertThat(error.central()).isEqualTo(central);
    assertThat(error.plus()).isCloseTo(Math.sqrt(up), within(1e-12));
    assertThat(error.minus()).isCloseTo(Math.sqrt(down), within(1e-12));
  }

  @Test
  void ninetyPercentIsScaledToOneSigma() {
    PdfSet set = open(new TestSet().with("ErrorConfLevel", 90));
    assertThat(set.confidenceLevel()).isEqualTo(90);
    assertThat(set.uncertainty(VALUES).plus()).isCloseTo(5 / 1.6448536269514722, within(1e-12));
    assertThat(set.uncertainty(VALUES).symmetric())
        .isCloseTo(Math.sqrt(5) / 1.6448536269514722, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"custom", "hessian+#a", "replicas+a+b"})
  void aTypeWithoutAFormulaIsRefused(String type) {
    PdfSet set = open(new TestSet().with("ErrorType", type));
    assertThatThrownBy(() -> set.uncertainty(VALUES))
        .isInstanceOf(PdfException.class)
        .hasMessageContaining("ErrorType '" + type + "'");
  }
}
