package org.cortado.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.cortado.pdf.internal.numerics.Logarithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class InterpolationTest {
  @TempDir Path folder;
  private final SplittableRandom random = new SplittableRandom(7);

  private Pdf open(TestSet set, Backend backend) {
    if (backend == Backend.LHAPDF) {
      RealLibrary.require();
    }
    set.write(folder);
    return TestSet.store(folder).open("Toy/2", backend).selected();
  }

  @Test
  void equalsAPlainHermiteInterpolation() {
    Pdf pdf = open(new TestSet(), Backend.JAVA);
    for (int i = 0; i < 3000; i++) {
      int subgrid = random.nextInt(TestSet.Q.length);
      double[] knots = TestSet.Q[subgrid];
      double x = i % 5 == 0 ? TestSet.X[random.nextInt(TestSet.X.length)] : logUniform(1e-5, 1);
      double q = i % 7 == 0 ? knots[0] : logUniform(knots[0], knots[knots.length - 1]);
      int pdg = TestSet.FLAVOURS[random.nextInt(TestSet.FLAVOURS.length)];
      boolean cubic = knots.length > 2;
      IntToDoubleFunction alongX =
          iq ->
              hermite(
                  TestSet.X,
                  ix -> TestSet.value(2, pdg, TestSet.X[ix], knots[iq], subgrid),
                  x,
                  cubic);
      double expected = hermite(knots, alongX, q, cubic);
      assertThat(pdf.xf(pdg, x, q)).isCloseTo(expected, within(1e-12 * (1 + Math.abs(expected))));
    }
  }

  @ParameterizedTest
  @CsvSource({"JAVA, 4.499999", "JAVA, 4.500001", "LHAPDF, 4.499999", "LHAPDF, 4.500001"})
  void aBorderRoundedEitherWayIsStillABorder(Backend backend, String start) throws IOException {
    Pdf exact = open(new TestSet(), backend);
    Path rounded = new TestSet().write(folder.resolve("rounded"));
    TestSet.edit(
        TestSet.memberFile(rounded, 2),
        text -> text.replace("\n4.500000e+00 ", "\n" + start + " "));
    Pdf pdf = TestSet.store(folder).open(rounded + "/2", backend).selected();
    for (double q : new double[] {3.5, 4.5, 6}) {
      assertThat(pdf.xf(21, 0.02, q) / exact.xf(21, 0.02, q)).isCloseTo(1, within(1e-12));
    }
  }

  /** Twenty fixed scales are more than get a table of their own, and some are off the grid. */
  @ParameterizedTest
  @EnumSource(names = {"JAVA", "LHAPDF"})
  void batchesEqualSingleValuesToTheLastBit(Backend backend) {
    Pdf pdf = open(new TestSet().with("ForcePositive", 1), backend);
    for (int batch = 0; batch < 200; batch++) {
      int count = random.nextInt(40);
      double[] x = random.doubles(40).map(u -> 1.2 * Math.pow(10, -6 * u)).toArray();
      double[] q = random.doubles(40).map(u -> Math.pow(10, 3.5 * u)).toArray();
      if (batch % 2 == 0) {
        Arrays.fill(q, Math.pow(1.5, random.nextInt(20)));
      }
      double[][] out = new double[Pdf.ROWS][];
      Arrays.setAll(out, row -> random.nextInt(3) == 0 ? untouched() : null);
      double[] couplings = untouched();
      pdf.xf(count, x, q, out);
      pdf.alphaS(count, q, couplings);
      for (int row = 0; row < Pdf.ROWS; row++) {
        if (out[row] != null) {
          int pdg = row - 6;
          double[] expected = new double[40];
          Arrays.setAll(expected, i -> i < count ? pdf.xf(pdg, x[i], q[i]) : -7);
          assertThat(out[row]).isEqualTo(expected);
        }
      }
      double[] expected = new double[40];
      Arrays.setAll(expected, i -> i < count ? pdf.alphaS(q[i]) : -7);
      assertThat(couplings).isEqualTo(expected);
    }
  }

  @Test
  void batchesAllocateNothing() {
    Pdf pdf = open(new TestSet(), Backend.JAVA);
    double[] x = random.doubles(64, 1e-4, 1).toArray();
    double[][] scales = {random.doubles(64, 2, 1000).toArray(), new double[64]};
    Arrays.fill(scales[1], 91.188);
    double[][] out = new double[Pdf.ROWS][64];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    pdf.xf(64, x, scales[1], out);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 2000; i++) {
      pdf.xf(64, x, scales[i % 2], out);
    }
    // The smallest object in each call would make 32 kB; the JVM itself may take a little.
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(8000);
  }

  @Test
  void forcePositiveSetsAFloor() {
    Pdf free = open(new TestSet(), Backend.JAVA);
    assertThat(free.xf(-3, 0.1, 30)).isNegative();
    assertThat(free.mayBeNegative()).isTrue();
    assertThat(open(new TestSet().with("ForcePositive", 1), Backend.JAVA).xf(-3, 0.1, 30)).isZero();
    Pdf floored = open(new TestSet().with("ForcePositive", 2), Backend.JAVA);
    assertThat(floored.xf(-3, 0.1, 30)).isEqualTo(1e-10);
    assertThat(floored.xf(5, 0.1, 30)).isZero();
    assertThat(floored.mayBeNegative()).isFalse();
  }

  @ParameterizedTest
  @EnumSource(names = {"JAVA", "LHAPDF"})
  void pointsWithoutAValueAreRefused(Backend backend) {
    Pdf pdf = open(new TestSet().with("Extrapolator", "error"), backend);
    assertThat(pdf.xf(21, 1.01, 10)).isZero();
    double[][] points = {
      {0, 10}, {Double.NaN, 10}, {0.1, 0}, {0.1, Double.NaN}, {1e-6, 10}, {0.1, 3000}
    };
    for (double[] point : points) {
      assertThatThrownBy(() -> pdf.xf(21, point[0], point[1])).isInstanceOf(PdfException.class);
      assertThatThrownBy(() -> pdf.xf(1, point, new double[] {point[1]}, new double[Pdf.ROWS][1]))
          .isInstanceOf(PdfException.class);
    }
    assertThatThrownBy(() -> pdf.alphaS(-1)).hasMessageContaining("Q = -1.0");
  }

  @Test
  void theLogarithmIsAccurate() {
    for (int i = 0; i < 20_000; i++) {
      double v = i % 2 == 0 ? logUniform(1e-12, 1e12) : random.nextDouble(0.5, 2);
      double expected = StrictMath.log(v);
      assertThat(Math.abs(Logarithm.of(v) - expected)).isLessThan(5e-16 * (1 + Math.abs(expected)));
    }
  }

  private double logUniform(double from, double to) {
    return from * Math.pow(to / from, random.nextDouble());
  }

  private static double[] untouched() {
    double[] values = new double[40];
    Arrays.fill(values, -7);
    return values;
  }

  private static double hermite(double[] knots, IntToDoubleFunction f, double v, boolean cubic) {
    int i = 0;
    while (i + 2 < knots.length && knots[i + 1] <= v) {
      i++;
    }
    double width = Math.log(knots[i + 1] / knots[i]);
    double t = Math.log(v / knots[i]) / width;
    if (!cubic) {
      return (1 - t) * f.applyAsDouble(i) + t * f.applyAsDouble(i + 1);
    }
    return (1 + 2 * t) * (1 - t) * (1 - t) * f.applyAsDouble(i)
        + t * t * (3 - 2 * t) * f.applyAsDouble(i + 1)
        + width * t * (1 - t) * ((1 - t) * slope(knots, f, i) - t * slope(knots, f, i + 1));
  }

  private static double slope(double[] knots, IntToDoubleFunction f, int i) {
    IntToDoubleFunction secant =
        k -> (f.applyAsDouble(k + 1) - f.applyAsDouble(k)) / Math.log(knots[k + 1] / knots[k]);
    return (secant.applyAsDouble(Math.max(i - 1, 0))
            + secant.applyAsDouble(Math.min(i, knots.length - 2)))
        / 2;
  }
}
