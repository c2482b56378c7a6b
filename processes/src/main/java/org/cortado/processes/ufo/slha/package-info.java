/** Parameter cards in the form of the SUSY Les Houches Accord (hep-ph/0311123). */
package org.cortado.processes.ufo.slha;
