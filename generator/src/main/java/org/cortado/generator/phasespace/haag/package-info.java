/**
 * HAAG, the antenna generator of van Hameren and Papadopoulos (hep-ph/0204055), as section 4.3 of
 * arXiv:0808.3674 uses it for one colour flow. Start at {@link HaagMap}; {@link AntennaEmission}
 * has the basic step.
 */
package org.cortado.generator.phasespace.haag;
