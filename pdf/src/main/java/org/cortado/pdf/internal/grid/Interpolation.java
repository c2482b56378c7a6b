package org.cortado.pdf.internal.grid;

/** The values of LHAPDF's key {@code Interpolator}. */
public enum Interpolation {
  LINEAR,
  CUBIC,
  LOG,
  LOGCUBIC;

  boolean logarithmic() {
    return this == LOG || this == LOGCUBIC;
  }

  boolean cubic() {
    return this == CUBIC || this == LOGCUBIC;
  }
}
