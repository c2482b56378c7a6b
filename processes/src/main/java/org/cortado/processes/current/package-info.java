/**
 * The colour-dressed Berends-Giele recursion (arXiv:0808.3674, sections 2.2 to 2.5). It finds which
 * currents and vertices an amplitude has, but computes no values. A set of legs is an {@code int}
 * with one bit for each leg. Start at {@code Recursion}, which builds a {@code CurrentGraph}.
 */
package org.cortado.processes.current;
