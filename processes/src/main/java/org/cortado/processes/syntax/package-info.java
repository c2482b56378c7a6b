/** Internal. Reads processes in MadGraph's spelling: groups, ranges, decay chains, s-channels. */
package org.cortado.processes.syntax;
