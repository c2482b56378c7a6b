package org.cortado.processes.simd;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.cortado.processes.simd.Instruction.Code;
import org.jspecify.annotations.Nullable;

/**
 * A real number in a {@link Formula}, kept as a sum of signed products until it is needed. Zeros
 * thus fold away, signs cost nothing, and sums become chains of fused multiply-adds.
 */
public final class Real {
  public static final Real ZERO = new Real(List.of());

  /** A value that is recorded only if something that is stored depends on it. */
  interface Factor extends ToIntFunction<Formula> {}

  private record Term(boolean negative, Factor first, @Nullable Factor second) {
    Term negate() {
      return new Term(!negative, first, second);
    }
  }

  private final List<Term> terms;

  private Real(List<Term> terms) {
    this.terms = terms;
  }

  static Real of(Factor factor) {
    return new Real(List.of(new Term(false, factor, null)));
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public Real plus(Real other) {
    return new Real(Stream.concat(terms.stream(), other.terms.stream()).toList());
  }

  public Real minus(Real other) {
    return plus(other.negate());
  }

  public Real negate() {
    return new Real(terms.stream().map(Term::negate).toList());
  }

  public Real times(Real other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return new Real(List.of(new Term(isNegated() != other.isNegated(), this::size, other::size)));
  }

  public Real reciprocal() {
    return of(f -> f.record(Code.DIV, f.record(Code.ONE, 0, 0, 0), position(f), 0));
  }

  /** Records the steps that compute this number, and returns the last one's position. */
  int position(Formula formula) {
    int size = size(formula);
    return isNegated() ? formula.record(Code.NEG, size, 0, 0) : size;
  }

  /** Whether this is minus {@link #size}. */
  private boolean isNegated() {
    return terms.stream().allMatch(Term::negative);
  }

  private int size(Formula formula) {
    int added = sum(formula, false);
    int taken = sum(formula, true);
    if (added < 0 && taken < 0) {
      int one = formula.record(Code.ONE, 0, 0, 0);
      return formula.record(Code.SUB, one, one, 0);
    }
    return added < 0 || taken < 0
        ? Math.max(added, taken)
        : formula.record(Code.SUB, added, taken, 0);
  }

  /** The sum of the terms of one sign, or -1 if there are none. */
  private int sum(Formula formula, boolean negative) {
    int sum = -1;
    for (Term term : terms) {
      if (term.negative == negative) {
        int first = term.first.applyAsInt(formula);
        if (term.second == null) {
          sum = sum < 0 ? first : formula.record(Code.ADD, sum, first, 0);
        } else {
          int second = term.second.applyAsInt(formula);
          sum = formula.record(sum < 0 ? Code.MUL : Code.FMA, first, second, Math.max(sum, 0));
        }
      }
    }
    return sum;
  }
}
