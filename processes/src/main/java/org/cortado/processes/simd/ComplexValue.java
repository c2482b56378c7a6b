package org.cortado.processes.simd;

/** A complex number in a {@link KernelFormula}. If a part is zero, its arithmetic folds away. */
public record ComplexValue(RealValue re, RealValue im) {
  public static final ComplexValue ZERO = new ComplexValue(RealValue.ZERO, RealValue.ZERO);

  public ComplexValue plus(ComplexValue other) {
    return new ComplexValue(re.plus(other.re), im.plus(other.im));
  }

  public ComplexValue minus(ComplexValue other) {
    return plus(other.negate());
  }

  public ComplexValue negate() {
    return new ComplexValue(re.negate(), im.negate());
  }

  public ComplexValue times(ComplexValue other) {
    return new ComplexValue(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public ComplexValue timesI() {
    return new ComplexValue(im.negate(), re);
  }

  /** The squared modulus. */
  public ComplexValue norm() {
    return new ComplexValue(re.times(re).plus(im.times(im)), RealValue.ZERO);
  }

  public ComplexValue reciprocal() {
    if (im.isZero()) {
      return new ComplexValue(re.reciprocal(), RealValue.ZERO);
    }
    RealValue inverse = norm().re.reciprocal();
    return new ComplexValue(re.times(inverse), im.times(inverse).negate());
  }
}
