/**
 * The Standard Model with three-point vertices only (arXiv:0808.3674, section 2.4), its parameters
 * and its tree-level widths. Start at {@code StandardModel}.
 */
package org.cortado.processes.model;
