/** Internal. The cross sections of arXiv:0808.3674, computed again. */
package org.cortado.validation.paper;
