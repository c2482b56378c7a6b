/** Internal. The Lorentz algebra of vertices and propagators (arXiv:0808.3674, section 3.1). */
package org.cortado.processes.kernel;
