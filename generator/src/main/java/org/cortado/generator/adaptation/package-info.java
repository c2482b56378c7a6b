/**
 * Fits each channel's map to its integrand before any event is drawn, and saves the fitted tables.
 * {@link org.cortado.generator.adaptation.Adaptation} shares out the work, and {@code
 * TrainingRound} does one fit.
 */
package org.cortado.generator.adaptation;
