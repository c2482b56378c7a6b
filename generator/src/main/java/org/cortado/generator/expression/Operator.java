package org.cortado.generator.expression;

/** Arithmetic and logic. A condition has the value 1 where it holds and 0 where it does not. */
public enum Operator {
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  POWER,
  MIN,
  MAX,
  LESS,
  AT_MOST,
  AND,
  OR,
  NEGATE,
  ABS,
  SQRT,
  LOG,
  EXP;

  public boolean isComparison() {
    return this == LESS || this == AT_MOST;
  }

  boolean isCondition() {
    return isComparison() || this == AND || this == OR;
  }

  boolean isUnary() {
    return compareTo(NEGATE) >= 0;
  }

  /**
   * Applies the operator to one pair of values. StrictMath gives the same last bit in interpreted
   * and compiled code, on every machine.
   */
  double apply(double a, double b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> b == 2 ? a * a : StrictMath.pow(a, b);
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case LESS -> a < b ? 1 : 0;
      case AT_MOST -> a <= b ? 1 : 0;
      case NEGATE -> -a;
      case ABS -> Math.abs(a);
      case SQRT -> Math.sqrt(a);
      case LOG -> StrictMath.log(a);
      case EXP -> StrictMath.exp(a);
    };
  }

  /** Replaces each a by the result; a unary operator ignores b. */
  void apply(double[] a, double[] b, int count) {
    switch (this) {
      case ADD -> {
        for (int k = 0; k < count; k++) {
          a[k] += b[k];
        }
      }
      case MULTIPLY -> {
        for (int k = 0; k < count; k++) {
          a[k] *= b[k];
        }
      }
      case DIVIDE -> {
        for (int k = 0; k < count; k++) {
          a[k] /= b[k];
        }
      }
      default -> {
        for (int k = 0; k < count; k++) {
          a[k] = apply(a[k], b[k]);
        }
      }
    }
  }
}
