/** Internal. The Standard Model with three-point vertices only (arXiv:0808.3674, section 2.4). */
package org.cortado.processes.model;
