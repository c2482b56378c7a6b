package org.cortado.processes.lorentz;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/**
 * How to compute a structure for one choice of its spinors' halves. Each node refers to earlier
 * ones by their places.
 *
 * @param dependencies for each node, the bits of the legs whose wavefunctions it depends on. It is
 *     the same for all helicities of the others
 * @param result the terms to add up; none if the structure vanishes. Unless the result is a scalar,
 *     the first factor of each is an {@link Invariant} with the result's components
 */
public record VertexRecipe(
    List<RecipeNode> nodes, List<Integer> dependencies, List<RecipeTerm> result) {
  /** Stands for the node whose value is 1. */
  public static final int ONE = -1;

  /** A value that is computed once. */
  public sealed interface RecipeNode permits Invariant, NodeSum, NodeReciprocal {}

  /** A number times two nodes. */
  public record RecipeTerm(Complex coefficient, int first, int second) {}

  /** A sum of products of scalars. */
  public record NodeSum(List<RecipeTerm> terms) implements RecipeNode {}

  /** One over a scalar. */
  public record NodeReciprocal(int node) implements RecipeNode {}
}
