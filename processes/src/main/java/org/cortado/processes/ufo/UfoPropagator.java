package org.cortado.processes.ufo;

import org.cortado.processes.ufo.tensor.TensorExpression;

/**
 * A propagator i·numerator/denominator that the model writes out. Its two ends have the indices 1
 * and 2, and for spin 2 also 51 and 52. {@link TensorExpression#OWN_LEG} stands for the particle in
 * {@code P}, {@code Mass} and {@code Width}.
 */
public record UfoPropagator(
    String name, TensorExpression numerator, TensorExpression denominator) {}
