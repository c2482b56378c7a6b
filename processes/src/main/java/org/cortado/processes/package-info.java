/** Internal. What scatters: the model, processes, colour, currents and amplitudes. */
package org.cortado.processes;
