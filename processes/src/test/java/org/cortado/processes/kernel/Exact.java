package org.cortado.processes.kernel;

import java.math.BigDecimal;
import java.math.MathContext;

/** A complex number of 50 digits: a reference for doubles and double-doubles alike. */
record Exact(BigDecimal re, BigDecimal im) {
  static final MathContext DIGITS = new MathContext(50);
  static final Exact ZERO = of(0, 0);
  static final Exact ONE = of(1, 0);
  static final Exact I = of(0, 1);

  static Exact of(double re, double im) {
    return new Exact(new BigDecimal(re), new BigDecimal(im));
  }

  Exact plus(Exact other) {
    return new Exact(re.add(other.re, DIGITS), im.add(other.im, DIGITS));
  }

  Exact minus(Exact other) {
    return plus(other.negate());
  }

  Exact negate() {
    return new Exact(re.negate(), im.negate());
  }

  Exact conjugate() {
    return new Exact(re, im.negate());
  }

  Exact times(Exact other) {
    return new Exact(
        re.multiply(other.re).subtract(im.multiply(other.im), DIGITS),
        re.multiply(other.im).add(im.multiply(other.re), DIGITS));
  }

  Exact reciprocal() {
    BigDecimal norm = times(conjugate()).re;
    return new Exact(re.divide(norm, DIGITS), im.negate().divide(norm, DIGITS));
  }
}
