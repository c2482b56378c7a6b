package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInSetTest {
  private static final PdfSet SET = Pdfs.open("cteq6l1", Backend.AUTO);
  private static final Pdf PDF = SET.selected();

  private static Path exported;

  @BeforeAll
  static void export(@TempDir Path folder) {
    exported = TestSet.store(folder).exportBuiltIn(null, false);
  }

  @Test
  void agreesWithTheTableOfCteq() throws IOException {
    int[] columns = {5, 4, 3, -1, -2, 21, 2, 1};
    List<String[]> rows = Table.rows("cteq6l1-values.csv");
    assertThat(rows).hasSize(15);
    for (String[] row : rows) {
      for (int i = 0; i < columns.length; i++) {
        assertThat(PDF.xf(columns[i], Double.parseDouble(row[0]), Double.parseDouble(row[1])))
            .as("parton %s at x = %s, Q = %s", columns[i], row[0], row[1])
            .isCloseTo(Double.parseDouble(row[i + 2]), withinPercentage(0.5));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.3, 3, 10, 91.188, 3000})
  void obeysTheSumRules(double q) {
    assertThat(moment(2, x -> quarks(x, q) + PDF.xf(21, x, q))).isCloseTo(1, within(1e-4));
    assertThat(moment(1, x -> PDF.xf(2, x, q) - PDF.xf(-2, x, q))).isCloseTo(2, within(1e-3));
    assertThat(moment(1, x -> PDF.xf(1, x, q) - PDF.xf(-1, x, q))).isCloseTo(1, within(1e-3));
  }

  /** Moments evolve in closed form, as powers of α_s: a far sharper check than CTEQ's table. */
  @Test
  void momentsEvolveWithTheirAnomalousDimensions() {
    double time = 6.0 / 23 * Math.log(PDF.alphaS(4.5) / PDF.alphaS(1000));
    for (int n = 2; n <= 6; n++) {
      double harmonic = IntStream.rangeClosed(1, n).mapToDouble(k -> 1.0 / k).sum();
      double gamma = 4.0 / 3 * (1.5 + 1.0 / (n * (n + 1)) - 2 * harmonic);
      double start = moment(n, x -> PDF.xf(2, x, 4.5) - PDF.xf(-2, x, 4.5));
      assertThat(moment(n, x -> PDF.xf(2, x, 1000) - PDF.xf(-2, x, 1000)))
          .isCloseTo(start * Math.exp(gamma * time), withinPercentage(0.01));
    }
    double limit = 15.0 / 31;
    double start = moment(2, x -> quarks(x, 4.5));
    assertThat(moment(2, x -> quarks(x, 1000)))
        .isCloseTo(limit + (start - limit) * Math.exp(-31.0 / 9 * time), withinPercentage(0.01));
  }

  @Test
  void couplingRunsAtOneLoop() {
    assertThat(PDF.alphaS(91.188)).isCloseTo(0.129783, within(1e-15));
    // CTEQ quotes Λ = 165 MeV for five flavours and 215 MeV for four.
    assertThat(1000 * Math.exp(-6 * Math.PI / 23 / PDF.alphaS(1000)))
        .isCloseTo(0.165, within(5e-4));
    assertThat(2 * Math.exp(-6 * Math.PI / 25 / PDF.alphaS(2))).isCloseTo(0.215, within(5e-4));
    assertThat(PDF.alphaS(1.3 - 1e-9)).isCloseTo(PDF.alphaS(1.3), within(1e-9));
    assertThat(PDF.alphaS(0.1)).isFinite().isGreaterThan(PDF.alphaS(0.2));
  }

  @Test
  void hasFiveFlavoursAndItsId() {
    assertThat(PDF.xf(5, 0.01, 4.4)).isZero();
    assertThat(PDF.xf(5, 0.01, 4.6)).isPositive();
    assertThat(PDF.xf(6, 0.01, 1000)).isZero();
    assertThat(PDF.mayBeNegative()).isFalse();
    assertThat(PDF.lhapdfId()).isEqualTo(10042);
    assertThat(Pdfs.open("10042", Backend.JAVA).source()).isEqualTo("built in");
    assertThat(SET.flavourWarnings(5)).isEmpty();
    assertThat(SET.flavourWarnings(4)).singleElement().asString().contains("its b density");
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "LHAPDF"})
  void theExportIsTheSameSet(Backend backend) {
    if (backend == Backend.LHAPDF) {
      RealLibrary.require();
    }
    Pdf copy = Pdfs.open(exported.toString(), backend).selected();
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 2000; i++) {
      double x = Math.pow(10, random.nextDouble(-9, 0));
      double q = 1.3 * Math.pow(10, random.nextDouble(0, 4.8));
      int pdg = random.nextInt(-6, 7);
      double expected = PDF.xf(pdg, x, q);
      double tolerance = backend == Backend.JAVA ? 0 : 1e-9 * expected + 1e-20;
      assertThat(copy.xf(pdg, x, q)).isCloseTo(expected, within(tolerance));
      assertThat(copy.alphaS(q)).isCloseTo(PDF.alphaS(q), withinPercentage(0.005));
    }
  }

  private static double quarks(double x, double q) {
    return IntStream.rangeClosed(1, 5).mapToDouble(i -> PDF.xf(i, x, q) + PDF.xf(-i, x, q)).sum();
  }

  /** The integral of x^(n-1) f: the midpoint rule in ln x, and a power law below x = 1e-8. */
  private static double moment(int n, DoubleUnaryOperator xf) {
    DoubleUnaryOperator integrand = t -> Math.exp((1 - n) * t) * xf.applyAsDouble(Math.exp(-t));
    double step = 0.005;
    int steps = 3680;
    double sum =
        IntStream.range(0, steps).mapToDouble(i -> integrand.applyAsDouble((i + 0.5) * step)).sum();
    double edge = integrand.applyAsDouble(steps * step);
    return step * sum + edge / Math.log(integrand.applyAsDouble(steps * step - 1) / edge);
  }
}
