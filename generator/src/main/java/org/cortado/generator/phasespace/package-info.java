/** Internal. Maps from random numbers to momenta (arXiv:0808.3674, section 4). */
package org.cortado.generator.phasespace;
