/** Internal. Draws trials with fixed maps, adds them up, and unweights them in two stages. */
package org.cortado.generator.sampling;
