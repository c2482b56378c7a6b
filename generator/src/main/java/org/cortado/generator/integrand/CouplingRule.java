package org.cortado.generator.integrand;

/** The strong coupling as a function of its scale in GeV. */
@FunctionalInterface
public interface CouplingRule {
  double alphaS(double scale);
}
