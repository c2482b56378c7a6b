package org.cortado.validation.benchmark;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.card.RunCard;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.Scattering;
import org.cortado.processes.colour.Assignment;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.cortado.validation.sample.Runs;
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
 * Microseconds a point for the colour-dressed matrix element, summed over helicities, wave
 * functions included. It is the mean over sampled colour assignments that have a flow. Each serves
 * one block of points, as in a run; their plans are made beforehand.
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

  private final double[] squares = new double[POINTS];
  private Runnable batch = () -> {};

  @Setup
  public void plan() {
    RunCard card = Runs.mc4lhc(process);
    Subprocess subprocess =
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
    Lanes lanes = kernels.equals("scalar") ? Lanes.SCALAR : Lanes.preferred();
    if (!kernels.equals("scalar") && lanes.count() == 1) {
      throw new IllegalStateException("Start Java with --add-modules jdk.incubator.vector");
    }
    Scattering scattering =
        new Scattering(
            subprocess, Scattering.Helicities.SUMMED, new PlanCache(Kernels.shared(lanes)));
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    Amplitude[] amplitudes =
        Stream.generate(() -> Assignment.sample(subprocess.fields(), random))
            .filter(colours -> !Flows.fitting(colours).isEmpty())
            .map(scattering::dressed)
            .filter(Amplitude::hasDiagrams)
            .limit(ASSIGNMENTS)
            .toArray(Amplitude[]::new);
    Points points = new Points(subprocess.legs(), POINTS);
    for (int i = 0; i < POINTS; i++) {
      points.append(Points.of(point(subprocess, random), card.alphaS().orElseThrow()), 0);
    }
    Evaluator evaluator = new Evaluator(lanes);
    batch =
        () -> {
          for (int k = 0; k < ASSIGNMENTS; k++) {
            evaluator.squared(
                scattering, amplitudes[k], points, k * Lanes.MAX, (k + 1) * Lanes.MAX, squares);
          }
        };
  }

  @Benchmark
  public double[] matrixElement() {
    batch.run();
    return squares;
  }

  /** Vectors that escape to the heap would make the kernels several times slower. */
  @TearDown
  public void requireNoAllocation() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    batch.run();
    long bytes = threads.getCurrentThreadAllocatedBytes() - before;
    if (bytes > 0) {
      throw new IllegalStateException("A batch of " + process + " allocated " + bytes + " bytes");
    }
    if (!Arrays.stream(squares).allMatch(Double::isFinite) || Arrays.stream(squares).sum() <= 0) {
      throw new IllegalStateException("The matrix elements of " + process + " are 0 or not finite");
    }
  }

  /** Momenta of some hundred GeV that balance, with massless beams. */
  private static double[][] point(Subprocess subprocess, UniformRandomProvider random) {
    int legs = subprocess.legs();
    double[][] p = new double[legs][4];
    double[] total = new double[4];
    for (int leg = 2; leg < legs; leg++) {
      p[leg][0] = subprocess.mass(leg);
      for (int mu = 1; mu < 4; mu++) {
        p[leg][mu] = leg == legs - 1 ? -total[mu] : random.nextDouble(-200, 200);
        p[leg][0] = Math.hypot(p[leg][0], p[leg][mu]);
        total[mu] += p[leg][mu];
      }
      total[0] += p[leg][0];
    }
    p[0] = new double[] {total[0] / 2, 0, 0, total[0] / 2};
    p[1] = new double[] {total[0] / 2, 0, 0, -total[0] / 2};
    return p;
  }
}
