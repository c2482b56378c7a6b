package org.cortado.validation.benchmark;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.cortado.pdf.Backend;
import org.cortado.pdf.Pdf;
import org.cortado.pdf.Pdfs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Measures the nanoseconds per point of x f, in Java and in the LHAPDF library, at random 1e-4 &lt;
 * x &lt; 1 and 10 &lt; Q &lt; 1000 GeV. The library's figures include the call through JNA, and
 * need the set's files: run {@code cortado pdf export} first, or choose an installed set with
 * {@code -p set=NAME}.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(PdfBenchmark.BATCHES * PdfBenchmark.BATCH)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PdfBenchmark {
  static final int BATCH = 256;

  /**
   * The number of batches is large enough that neither the cache nor the branch predictor learns
   * the points.
   */
  static final int BATCHES = 64;

  @Param("cteq6l1")
  public String set = "cteq6l1";

  @Param({"JAVA", "LHAPDF"})
  public Backend backend = Backend.JAVA;

  private final double[][] x = new double[BATCHES][BATCH];
  private final double[][] runningScale = new double[BATCHES][BATCH];
  private final double[][] fixedScale = new double[BATCHES][BATCH];
  private final double[][] allRows = new double[Pdf.ROWS][BATCH];
  private final double[][] twoRows = new double[Pdf.ROWS][];

  @SuppressWarnings("NullAway.Init") // JMH calls open() first.
  private Pdf pdf;

  @Setup
  public void open() {
    pdf = Pdfs.open(set, backend).selected();
    SplittableRandom random = new SplittableRandom(1);
    for (int batch = 0; batch < BATCHES; batch++) {
      Arrays.setAll(x[batch], i -> Math.pow(10, -4 * random.nextDouble()));
      Arrays.setAll(runningScale[batch], i -> Math.pow(10, 1 + 2 * random.nextDouble()));
      Arrays.fill(fixedScale[batch], 91.188);
    }
    twoRows[Pdf.row(21)] = new double[BATCH];
    twoRows[Pdf.row(2)] = new double[BATCH];
  }

  @Benchmark
  public double[][] allFlavours() {
    return evaluate(runningScale, allRows);
  }

  @Benchmark
  public double[][] allFlavoursAtOneScale() {
    return evaluate(fixedScale, allRows);
  }

  @Benchmark
  public double[][] twoFlavours() {
    return evaluate(runningScale, twoRows);
  }

  @Benchmark
  public double[][] twoFlavoursAtOneScale() {
    return evaluate(fixedScale, twoRows);
  }

  private double[][] evaluate(double[][] q, double[][] out) {
    for (int batch = 0; batch < BATCHES; batch++) {
      pdf.xf(BATCH, x[batch], q[batch], out);
    }
    return out;
  }
}
