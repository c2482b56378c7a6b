/** Internal. The recursive phase-space generator, RPG (arXiv:0808.3674, section 4.1). */
package org.cortado.generator.phasespace.recursive;
