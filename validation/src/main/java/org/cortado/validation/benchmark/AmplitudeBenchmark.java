package org.cortado.validation.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.simd.Lanes;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Measures the microseconds per point of the colour-dressed matrix element, summed over helicities,
 * wave functions included. The time is the mean over sampled colour assignments that have a flow.
 * Each assignment serves one block of points, as in a run, and is planned beforehand.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(AmplitudeBenchmark.POINTS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class AmplitudeBenchmark {
  private static final int ASSIGNMENTS = 100;
  static final int POINTS = ASSIGNMENTS * Lanes.MAX;

  @Param({
    "g g > 2g",
    "g g > 3g",
    "g g > 4g",
    "g g > 5g",
    "g g > 6g",
    "g g > 7g",
    "g g > 8g",
    "u d~ > e+ ve 4g",
    "g g > t t~ 3g"
  })
  public String process = "g g > 2g";

  @Param({"vector", "scalar"})
  public String kernels = "vector";

  private DoubleSupplier batch = () -> 0;

  @Setup
  public void plan() {
    Lanes lanes = kernels.equals("scalar") ? Lanes.SCALAR : Lanes.preferred();
    if (!kernels.equals("scalar") && lanes.count() == 1) {
      throw new IllegalStateException("Start Java with --add-modules jdk.incubator.vector");
    }
    DressedAmplitudes dressed =
        new DressedAmplitudes(process, SubprocessAmplitudes.Helicities.SUMMED, lanes);
    Amplitude[] amplitudes =
        Stream.generate(dressed::next).limit(ASSIGNMENTS).toArray(Amplitude[]::new);
    batch =
        () -> {
          double sum = 0;
          for (Amplitude amplitude : amplitudes) {
            sum += dressed.evaluate(amplitude)[0];
          }
          return sum;
        };
  }

  @Benchmark
  public double matrixElement() {
    return batch.getAsDouble();
  }

  /**
   * Fails if a batch allocates, since vectors that escape to the heap make the kernels several
   * times slower.
   */
  @TearDown
  public void requireNoAllocation() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    double sum = batch.getAsDouble();
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    if (bytes > 0) {
      throw new IllegalStateException("A batch of " + process + " allocated " + bytes + " bytes");
    }
    if (!(sum > 0 && Double.isFinite(sum))) {
      throw new IllegalStateException("The matrix elements of " + process + " are 0 or not finite");
    }
  }
}
