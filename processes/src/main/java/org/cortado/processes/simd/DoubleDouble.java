package org.cortado.processes.simd;

import org.cortado.processes.simd.Instruction.Opcode;

/**
 * Kernels for numbers that are the sum of a high and a low double, in two slots one after the other
 * (Dekker, Numer. Math. 18 (1971) 224). Their steps are recorded as written, since the low parts
 * are what rounding loses.
 *
 * @param multiplyAdd its operands are the result, two factors and an addend
 * @param divide its operands are the result, the dividend, the divisor and one that is not used
 */
public record DoubleDouble(Lanes lanes, Kernel multiplyAdd, Kernel divide) {
  static final int OPERANDS = 4;

  public static DoubleDouble compile(Lanes lanes) {
    return new DoubleDouble(
        lanes,
        lanes.compile("EXTENDED_FMA", new Steps().multiplyAdd()),
        lanes.compile("EXTENDED_DIV", new Steps().divide()));
  }

  private static final class Steps {
    private final KernelFormula formula = new KernelFormula(OPERANDS);

    KernelFormula multiplyAdd() {
      // A fused multiply-add gives the rounding error of the product, and Knuth's two-sum that of
      // the sum.
      int product = step(Opcode.MUL, high(1), high(2));
      int lost = fma(high(1), high(2), step(Opcode.NEG, product, 0));
      lost = fma(high(1), low(2), fma(low(1), high(2), lost));
      int sum = step(Opcode.ADD, product, high(3));
      int ofAddend = step(Opcode.SUB, sum, product);
      int lostInSum =
          step(
              Opcode.ADD,
              step(Opcode.SUB, product, step(Opcode.SUB, sum, ofAddend)),
              step(Opcode.SUB, high(3), ofAddend));
      return store(sum, step(Opcode.ADD, lostInSum, step(Opcode.ADD, lost, low(3))));
    }

    KernelFormula divide() {
      // The quotient of the high parts is corrected by the remainder over the divisor.
      int quotient = step(Opcode.DIV, high(1), high(2));
      int negated = step(Opcode.NEG, quotient, 0);
      int remainder =
          step(Opcode.ADD, fma(negated, high(2), high(1)), fma(negated, low(2), low(1)));
      return store(quotient, step(Opcode.DIV, remainder, high(2)));
    }

    private KernelFormula store(int large, int small) {
      int high = step(Opcode.ADD, large, small);
      int low = step(Opcode.SUB, small, step(Opcode.SUB, high, large));
      formula.store(0, 0, RealValue.of(unused -> high));
      formula.store(0, 1, RealValue.of(unused -> low));
      return formula;
    }

    private int high(int operand) {
      return step(Opcode.LOAD, operand, 0);
    }

    private int low(int operand) {
      return step(Opcode.LOAD, operand, 1);
    }

    private int step(Opcode code, int a, int b) {
      return formula.record(code, a, b, 0);
    }

    private int fma(int a, int b, int c) {
      return formula.record(Opcode.FMA, a, b, c);
    }
  }
}
