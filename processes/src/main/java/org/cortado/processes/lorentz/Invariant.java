package org.cortado.processes.lorentz;

import java.util.List;

/**
 * A polynomial of some legs' wavefunctions and momenta, such as a dot product or a fermion chain.
 * It is a scalar, unless it holds the leg that is the vertex's result.
 */
public record Invariant(Multilinear polynomial, List<LegOperand> operands)
    implements VertexRecipe.RecipeNode {
  /**
   * A leg's wavefunction, or the momentum that its current carries: into the vertex for an input,
   * and out of it for the result.
   *
   * @param leg from 0
   */
  public record LegOperand(int leg, boolean momentum) {}

  public Invariant {
    operands = List.copyOf(operands);
  }
}
