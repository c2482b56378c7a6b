/**
 * The weight of a phase-space point in the first stage: cuts, scales, parton densities and a
 * squared amplitude. {@link org.cortado.generator.integrand.TrialBatch} has the formula.
 */
package org.cortado.generator.integrand;
