package org.cortado.processes.kernel;

import org.apache.commons.numbers.complex.Complex;

/**
 * Whether a value is known to be zero, known to be real, or complex. A complex value stores its
 * real parts first, then its imaginary parts.
 */
public enum NumberDomain {
  ZERO,
  REAL,
  COMPLEX;

  public static NumberDomain of(Complex value) {
    if (value.getImaginary() != 0) {
      return COMPLEX;
    }
    return value.getReal() != 0 ? REAL : ZERO;
  }

  /** The slots that this many components take. */
  public int slots(int components) {
    return switch (this) {
      case ZERO -> 0;
      case REAL -> components;
      case COMPLEX -> 2 * components;
    };
  }
}
