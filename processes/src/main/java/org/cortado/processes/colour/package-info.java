/**
 * Internal. Colour flows, colour sampling (arXiv:0808.3674, section 4.2) and colour matrices. All
 * legs count as incoming: an outgoing quark carries an anticolour.
 */
package org.cortado.processes.colour;
