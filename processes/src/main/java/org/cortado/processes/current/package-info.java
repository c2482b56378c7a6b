/** Internal. The colour-dressed Berends-Giele recursion (arXiv:0808.3674, sections 2.2 to 2.5). */
package org.cortado.processes.current;
