/** Internal. Squared amplitudes at batches of points: ordered, colour-dressed and colour-summed. */
package org.cortado.processes.amplitude;
