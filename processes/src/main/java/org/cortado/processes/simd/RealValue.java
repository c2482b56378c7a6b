package org.cortado.processes.simd;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cortado.processes.simd.Instruction.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * A real number in a {@link KernelFormula}, kept as a sum of signed products until it is needed.
 * Zeros thus fold away, signs cost nothing, and sums become chains of fused multiply-adds.
 */
public final class RealValue {
  public static final RealValue ZERO = new RealValue(List.of());

  /** A value that is recorded only if something that is stored depends on it. */
  interface Multiplicand extends ToIntFunction<KernelFormula> {}

  private record SignedProduct(
      boolean negative, Multiplicand first, @Nullable Multiplicand second) {
    SignedProduct negate() {
      return new SignedProduct(!negative, first, second);
    }
  }

  private final List<SignedProduct> terms;

  private RealValue(List<SignedProduct> terms) {
    this.terms = terms;
  }

  static RealValue of(Multiplicand factor) {
    return new RealValue(List.of(new SignedProduct(false, factor, null)));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public RealValue plus(RealValue other) {
    return new RealValue(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  public RealValue minus(RealValue other) {
    return plus(other.negate());
  }

  public RealValue negate() {
    return new RealValue(terms.stream().map(SignedProduct::negate).toList());
  }

  public RealValue times(RealValue other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return new RealValue(
        List.of(
            new SignedProduct(
                isNegated() != other.isNegated(), this::withoutSign, other::withoutSign)));
  }

  public RealValue reciprocal() {
    return of(f -> f.record(Opcode.DIV, f.record(Opcode.ONE, 0, 0, 0), position(f), 0));
  }

  /** Records the steps that compute this number, and returns the last one's position. */
  int position(KernelFormula formula) {
    int position = withoutSign(formula);
    return isNegated() ? formula.record(Opcode.NEG, position, 0, 0) : position;
  }

  /**
   * Whether every term is negative, so that this number is minus what {@link #withoutSign} records.
   */
  private boolean isNegated() {
    return terms.stream().allMatch(SignedProduct::negative);
  }

  private int withoutSign(KernelFormula formula) {
    int added = sum(formula, false);
    int taken = sum(formula, true);
    if (added < 0 && taken < 0) {
      int one = formula.record(Opcode.ONE, 0, 0, 0);
      return formula.record(Opcode.SUB, one, one, 0);
    }
    return added < 0 || taken < 0
        ? Math.max(added, taken)
        : formula.record(Opcode.SUB, added, taken, 0);
  }

  /** The sum of the terms of one sign, or -1 if there are none. */
  private int sum(KernelFormula formula, boolean negative) {
    int sum = -1;
    for (SignedProduct term : terms) {
      if (term.negative == negative) {
        int first = term.first.applyAsInt(formula);
        if (term.second == null) {
          sum = sum < 0 ? first : formula.record(Opcode.ADD, sum, first, 0);
        } else {
          int second = term.second.applyAsInt(formula);
          sum = formula.record(sum < 0 ? Opcode.MUL : Opcode.FMA, first, second, Math.max(sum, 0));
        }
      }
    }
    return sum;
  }
}
