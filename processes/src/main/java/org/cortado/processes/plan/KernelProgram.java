package org.cortado.processes.plan;

import java.util.List;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.simd.ExtendedKernel;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;
import org.cortado.processes.simd.Kernel;

/** The code of a plan: a sequence of runs, each of which applies one kernel to many operands. */
final class KernelProgram {
  private final Kernels source;
  private final List<Kernels.Compiled> runs;
  private final Kernel[] kernels;
  private final int[] ends;
  private final int[] code;
  private final DoubleDoubleArray constants;

  KernelProgram(
      Kernels source,
      List<Kernels.Compiled> runs,
      int[] ends,
      int[] code,
      DoubleDoubleArray constants) {
    this.source = source;
    this.runs = List.copyOf(runs);
    kernels = runs.stream().map(Kernels.Compiled::kernel).toArray(Kernel[]::new);
    this.ends = ends;
    this.code = code;
    this.constants = constants;
  }

  void run(double[] workspace) {
    int from = 0;
    for (int run = 0; run < kernels.length; run++) {
      kernels[run].run(workspace, constants.high(), code, from, ends[run]);
      from = ends[run];
    }
  }

  void run(DoubleDoubleArray workspace) {
    double[] scratch = new double[0];
    int from = 0;
    for (int run = 0; run < kernels.length; run++) {
      ExtendedKernel kernel = source.extended(runs.get(run).signature());
      scratch = scratch.length < kernel.registers() ? new double[kernel.registers()] : scratch;
      kernel.run(workspace, constants, scratch, code, from, ends[run]);
      from = ends[run];
    }
  }

  long bytes() {
    return (long) Integer.BYTES * code.length;
  }
}
