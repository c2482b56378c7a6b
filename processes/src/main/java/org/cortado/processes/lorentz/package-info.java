/**
 * The Lorentz structures of UFO models, expanded numerically in the Weyl basis. Start at {@code
 * LorentzStructure}. Each of its monomials falls into connected {@code TensorNetwork}s, which are
 * small polynomials of components; a {@code VertexRecipe} says how those combine.
 */
package org.cortado.processes.lorentz;
