/**
 * Colour in the colour-flow basis (Maltoni, Paul, Stelzer and Willenbrock, hep-ph/0209271): flows,
 * sampled assignments (arXiv:0808.3674, section 4.2) and colour matrices. All legs count as
 * incoming, so an outgoing quark carries an anticolour. Start at {@code Flow} and {@code
 * ColourAssignment}.
 */
package org.cortado.processes.colour;
