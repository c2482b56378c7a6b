/**
 * Maps from random numbers to momenta, with their densities (arXiv:0808.3674, section 4). Start at
 * {@link PhaseSpaceMap}, which every map implements, and at {@link MapFactory}, which chooses one
 * for a channel. This package has the parts that the maps share; the maps themselves are in {@code
 * chain}, {@code recursive}, {@code forward} and {@code haag}. A set of legs is a bit mask
 * throughout, with bits 0 and 1 for the beams a and b.
 */
package org.cortado.generator.phasespace;
