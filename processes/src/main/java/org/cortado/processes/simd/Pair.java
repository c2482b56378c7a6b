package org.cortado.processes.simd;

/** A complex number in a {@link Formula}. If a part is zero, its arithmetic folds away. */
public record Pair(Real re, Real im) {
  public static final Pair ZERO = new Pair(Real.ZERO, Real.ZERO);

  public Pair plus(Pair other) {
    return new Pair(re.plus(other.re), im.plus(other.im));
  }

  public Pair minus(Pair other) {
    return plus(other.negate());
  }

  public Pair negate() {
    return new Pair(re.negate(), im.negate());
  }

  public Pair times(Pair other) {
    return new Pair(
        re.times(other.re).minus(im.times(other.im)), re.times(other.im).plus(im.times(other.re)));
  }

  public Pair timesI() {
    return new Pair(im.negate(), re);
  }

  /** The squared modulus. */
  public Pair norm() {
    return new Pair(re.times(re).plus(im.times(im)), Real.ZERO);
  }

  public Pair reciprocal() {
    if (im.isZero()) {
      return new Pair(re.reciprocal(), Real.ZERO);
    }
    Real inverse = norm().re.reciprocal();
    return new Pair(re.times(inverse), im.times(inverse).negate());
  }
}
