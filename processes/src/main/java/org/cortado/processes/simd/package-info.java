/**
 * Compiles a formula, written once, to a straight-line kernel whose lanes are phase-space points.
 * This is the only package that knows the Vector API. Start at {@code KernelFormula}, which records
 * the arithmetic, and {@code KernelCompiler}, which writes it as bytecode; {@code ExtendedKernel}
 * runs a formula in double-double precision.
 */
package org.cortado.processes.simd;
