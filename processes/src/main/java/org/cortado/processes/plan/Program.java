package org.cortado.processes.plan;

import org.cortado.processes.simd.Kernel;

/** Runs of operations, each for one kernel. */
final class Program {
  private final Kernel[] kernels;
  private final int[] ends;
  private final int[] code;
  private final double[] constants;

  Program(Kernel[] kernels, int[] ends, int[] code, double[] constants) {
    this.kernels = kernels;
    this.ends = ends;
    this.code = code;
    this.constants = constants;
  }

  void run(double[] workspace) {
    int from = 0;
    for (int run = 0; run < kernels.length; run++) {
      kernels[run].run(workspace, constants, code, from, ends[run]);
      from = ends[run];
    }
  }

  long bytes() {
    return (long) Integer.BYTES * code.length;
  }
}
