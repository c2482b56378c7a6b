/** Internal. Cuts, the merging measures, and the bounds on phase space that follow from them. */
package org.cortado.generator.cuts;
