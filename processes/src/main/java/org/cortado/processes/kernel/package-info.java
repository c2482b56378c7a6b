/**
 * The Lorentz algebra of vertices and propagators (arXiv:0808.3674, section 3.1), as formulas that
 * {@code simd} compiles. Start at {@code Operation}, which lists them; {@code Lorentz} has the
 * algebra, {@code PolynomialOperation} that of UFO models, and {@code Kernels} keeps the compiled
 * code.
 */
package org.cortado.processes.kernel;
