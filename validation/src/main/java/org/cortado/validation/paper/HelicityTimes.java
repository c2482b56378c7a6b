package org.cortado.validation.paper;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.Map;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.simd.Lanes;
import org.cortado.validation.benchmark.DressedAmplitudes;
import org.cortado.validation.results.ResultTable;

/** The time for one colour-dressed amplitude of gluons, with helicities summed and sampled. */
final class HelicityTimes implements PaperPart {
  private static final int MOST_ASSIGNMENTS = 100;

  /** Each timing may take the budget divided by this, planning included. */
  private static final int SHARES = 20;

  private static final long WARM_UP_NANOS = 1_000_000_000;
  private static final long LEAST_NANOS = 2_000_000;

  private record Time(double micros, int assignments) {}

  @Override
  public String name() {
    return "helicities";
  }

  @Override
  public List<String> columns() {
    return List.of(
        "Sum (µs)",
        "Sample (µs)",
        "Assignments",
        "Ratio",
        "Gain",
        "Paper: sum (µs)",
        "Paper: sample (µs)",
        "Paper: gain");
  }

  @Override
  public List<Row> rows() {
    return PaperRow.published("helicities.csv").stream()
        .map(
            cells ->
                new Row(
                    process(cells),
                    (int) ResultTable.number(cells, "jets"),
                    budget -> compute(cells, budget)))
        .toList();
  }

  private static String process(Map<String, String> cells) {
    return "g g > " + ResultTable.cell(cells, "jets") + "g";
  }

  private static List<String> compute(Map<String, String> cells, Budget budget) {
    Time sample = time(process(cells), SubprocessAmplitudes.Helicities.SAMPLED, budget);
    Time sum = time(process(cells), SubprocessAmplitudes.Helicities.SUMMED, budget);
    double gluons = ResultTable.number(cells, "jets") + 2;
    double ratio = sum.micros() / sample.micros();
    return List.of(
        ResultTable.digits(sum.micros(), 3),
        ResultTable.digits(sample.micros(), 3),
        sum.assignments() + " and " + sample.assignments(),
        ResultTable.digits(ratio, 3),
        ResultTable.fixed((Math.pow(2, gluons) - 2 * (gluons + 1)) / ratio, 1),
        ResultTable.cell(cells, "sum_us"),
        ResultTable.cell(cells, "sample_us"),
        ResultTable.cell(cells, "gain"),
        "measured");
  }

  /** The thread's CPU time for a point, averaged over as many assignments as there is time for. */
  private static Time time(
      String process, SubprocessAmplitudes.Helicities helicities, Budget budget) {
    long end = System.nanoTime() + budget.time().toNanos() / SHARES;
    DressedAmplitudes dressed = new DressedAmplitudes(process, helicities, Lanes.preferred());
    double nanos = 0;
    int count = 0;
    do {
      Amplitude amplitude = dressed.next();
      repeat(dressed, amplitude, count == 0 ? WARM_UP_NANOS : LEAST_NANOS);
      nanos += repeat(dressed, amplitude, LEAST_NANOS);
    } while (++count < MOST_ASSIGNMENTS && System.nanoTime() < end);
    return new Time(nanos / count / Lanes.MAX / 1e3, count);
  }

  private static double repeat(DressedAmplitudes dressed, Amplitude amplitude, long leastNanos) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long start = clock.getCurrentThreadCpuTime();
    long runs = 0;
    long used = 0;
    while (used < leastNanos) {
      for (long next = 2 * runs + 1; runs < next; runs++) {
        dressed.evaluate(amplitude);
      }
      used = clock.getCurrentThreadCpuTime() - start;
    }
    return (double) used / runs;
  }
}
