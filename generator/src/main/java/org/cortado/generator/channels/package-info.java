/**
 * Splits the cross section of a group of subprocesses into channels, each with a squared amplitude
 * and a phase-space map (arXiv:0808.3674, section 4.3).
 */
package org.cortado.generator.channels;
