/**
 * Checks, once the maps are adapted, for faults that the weights would not show: rounding, a broken
 * Ward identity, and parton densities outside their range. {@link
 * org.cortado.generator.diagnostics.Screening} runs them all.
 */
package org.cortado.generator.diagnostics;
