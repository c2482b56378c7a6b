package org.cortado.processes.simd;

/** One formula, compiled, to be applied to many places of a workspace. */
public interface Kernel {
  /**
   * Runs the operations in {@code code[from, to)}. Each is a row of operands: slots of the
   * workspace, or positions in {@code constants}.
   */
  void run(double[] workspace, double[] constants, int[] code, int from, int to);
}
