package org.cortado.processes.kernel;

import org.cortado.processes.simd.ComplexValue;

/** What a kernel computes: a value from some inputs and one constant. */
public sealed interface Computation permits Operation, PolynomialOperation {
  /** A part of the name of the kernel's class. */
  String name();

  /** The number of components of the result. */
  int components();

  int inputComponents(int input);

  /** Whether several such operations may add up to one value. */
  boolean accumulates();

  /** Whether real inputs and a real constant give a real result. */
  boolean isReal();

  ComplexValue[] apply(ComplexValue c, ComplexValue[][] in);
}
