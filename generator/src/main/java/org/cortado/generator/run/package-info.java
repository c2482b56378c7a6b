/** Internal. Whole runs: from a card to a cross section, a grid or an event file. */
package org.cortado.generator.run;
