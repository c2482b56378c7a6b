package org.cortado.pdf.internal.grid;

/** The values of LHAPDF's key {@code Extrapolator}. */
public enum Extrapolation {
  CONTINUATION,
  NEAREST,
  ERROR
}
