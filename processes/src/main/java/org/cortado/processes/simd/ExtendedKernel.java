package org.cortado.processes.simd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.simd.Instruction.Opcode;

/**
 * One formula in {@link DoubleDouble} arithmetic. As one method it would be too long for the JIT
 * compiler, so each step has a register, and is one operation of a small kernel.
 */
public final class ExtendedKernel {
  /** The high and the low parts of some numbers, in the same places. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record DoubleDoubleArray(double[] high, double[] low) {
    public DoubleDoubleArray(int length) {
      this(new double[length], new double[length]);
    }
  }

  // These are the first slots of the registers that hold 0, 1 and -1, and of the steps' registers.
  private static final int ZERO = 0;
  private static final int ONE = 2;
  private static final int MINUS_ONE = 4;
  private static final int STEPS = 6;

  private final DoubleDouble arithmetic;
  private final int lanes;
  private final int operands;
  private final Instruction[] steps;

  /** The positions of the steps that read the workspace or a constant. */
  private final int[] reads;

  /** The positions of the steps that write to the workspace. */
  private final int[] writes;

  /**
   * The code for the kernels of {@link DoubleDouble}: a row of registers for each arithmetic step.
   */
  private final int[] operations;

  /** The places in {@link #operations} of the rows that divide; all others multiply and add. */
  private final int[] divisions;

  public ExtendedKernel(KernelFormula formula, DoubleDouble arithmetic) {
    this.arithmetic = arithmetic;
    lanes = arithmetic.lanes().count();
    operands = formula.operands();
    steps = formula.steps().toArray(Instruction[]::new);
    reads = positions(List.of(Opcode.LOAD, Opcode.CONSTANT));
    writes = positions(List.of(Opcode.STORE));
    List<Integer> all = new ArrayList<>();
    List<Integer> dividing = new ArrayList<>();
    for (int position = 0; position < steps.length; position++) {
      if (steps[position].code() == Opcode.DIV) {
        dividing.add(all.size());
      }
      all.addAll(operation(register(position), steps[position]));
    }
    operations = all.stream().mapToInt(slot -> slot).toArray();
    divisions = dividing.stream().mapToInt(start -> start).toArray();
  }

  private int[] positions(List<Opcode> codes) {
    return IntStream.range(0, steps.length).filter(i -> codes.contains(steps[i].code())).toArray();
  }

  private static List<Integer> operation(int result, Instruction step) {
    int a = register(step.a());
    int b = register(step.b());
    return switch (step.code()) {
      case LOAD, CONSTANT, STORE -> List.of();
      case ONE -> List.of(result, ONE, ONE, ZERO);
      case NEG -> List.of(result, a, MINUS_ONE, ZERO);
      case ADD -> List.of(result, b, ONE, a);
      case SUB -> List.of(result, b, MINUS_ONE, a);
      case MUL, DIV -> List.of(result, a, b, ZERO);
      case FMA -> List.of(result, a, b, register(step.c()));
    };
  }

  private static int register(int position) {
    return STEPS + 2 * position;
  }

  /** The length of the scratch that {@link #run} needs, which must start with zeros. */
  public int registers() {
    return register(steps.length) * lanes;
  }

  /** Runs the operations in {@code code[from, to)}, as {@link Kernel#run} does for doubles. */
  public void run(
      DoubleDoubleArray workspace,
      DoubleDoubleArray constants,
      double[] registers,
      int[] code,
      int from,
      int to) {
    Arrays.fill(registers, ONE * lanes, (ONE + 1) * lanes, 1);
    Arrays.fill(registers, MINUS_ONE * lanes, (MINUS_ONE + 1) * lanes, -1);
    for (int row = from; row < to; row += operands) {
      read(workspace, constants, registers, code, row);
      int done = 0;
      for (int division : divisions) {
        arithmetic.multiplyAdd().run(registers, registers, operations, done, division);
        done = division + DoubleDouble.OPERANDS;
        arithmetic.divide().run(registers, registers, operations, division, done);
      }
      arithmetic.multiplyAdd().run(registers, registers, operations, done, operations.length);
      for (int position : writes) {
        Instruction step = steps[position];
        int at = register(step.c()) * lanes;
        int slot = (code[row + step.a()] + step.b()) * lanes;
        System.arraycopy(registers, at, workspace.high, slot, lanes);
        System.arraycopy(registers, at + lanes, workspace.low, slot, lanes);
      }
    }
  }

  private void read(
      DoubleDoubleArray workspace,
      DoubleDoubleArray constants,
      double[] registers,
      int[] code,
      int row) {
    for (int position : reads) {
      Instruction step = steps[position];
      int at = register(position) * lanes;
      int index = code[row + step.a()] + step.b();
      if (step.code() == Opcode.LOAD) {
        System.arraycopy(workspace.high, index * lanes, registers, at, lanes);
        System.arraycopy(workspace.low, index * lanes, registers, at + lanes, lanes);
      } else {
        Arrays.fill(registers, at, at + lanes, constants.high[index]);
        Arrays.fill(registers, at + lanes, at + 2 * lanes, constants.low[index]);
      }
    }
  }
}
