package org.cortado.generator.integrand;

import org.cortado.pdf.Pdf;

/**
 * The densities, coupling and factors on the two scales that one weight of an event is for.
 *
 * @param renormalisation multiplies μR; the scales of MLM's emissions stay as they are
 */
public record WeightChoice(
    Pdf pdf, CouplingRule coupling, double renormalisation, double factorisation) {
  public static WeightChoice central(Couplings couplings) {
    return new WeightChoice(couplings.pdf(), couplings::alphaS, 1, 1);
  }
}
