package org.cortado.generator.phasespace.haag;

import org.cortado.processes.current.Diagrams;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Tells which pairs of legs a flow's amplitude has a pole for. With gluons alone, all neighbours
 * have one.
 */
record AntennaPoles(Diagrams diagrams) {
  boolean between(int i, int j) {
    int pair = 1 << i | 1 << j;
    int line = (pair & 2) == 0 ? pair : (diagrams.outgoing() | Subprocess.INCOMING) & ~pair;
    return diagrams.propagators(line).stream()
        .anyMatch(propagator -> propagator.mass() == 0 || pair == Subprocess.INCOMING);
  }
}
