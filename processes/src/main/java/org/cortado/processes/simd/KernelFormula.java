package org.cortado.processes.simd;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.simd.Instruction.Opcode;

/** The arithmetic of one kernel, recorded step by step. A step that repeats is recorded once. */
public final class KernelFormula {
  private final int operands;
  private final List<Instruction> steps = new ArrayList<>();
  private final Map<Instruction, Integer> known = new HashMap<>();

  /** A formula whose operations each have this many operands. */
  public KernelFormula(int operands) {
    this.operands = operands;
  }

  /** The slot that lies {@code offset} after the one that the operand names. */
  public RealValue load(int operand, int offset) {
    return RealValue.of(formula -> formula.record(Opcode.LOAD, operand, offset, 0));
  }

  /** The constant that lies {@code offset} after the one that the operand names, in all lanes. */
  public RealValue constant(int operand, int offset) {
    return RealValue.of(formula -> formula.record(Opcode.CONSTANT, operand, offset, 0));
  }

  public void store(int operand, int offset, RealValue value) {
    steps.add(new Instruction(Opcode.STORE, operand, offset, value.position(this)));
  }

  int record(Opcode code, int a, int b, int c) {
    return known.computeIfAbsent(
        new Instruction(code, a, b, c),
        step -> {
          steps.add(step);
          return steps.size() - 1;
        });
  }

  public int operands() {
    return operands;
  }

  /** The number of steps: a measure of cost that does not depend on the machine. */
  public int length() {
    return steps.size();
  }

  List<Instruction> steps() {
    return steps;
  }
}
