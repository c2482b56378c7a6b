/** Internal. Amplitudes as flat lists of operations: planned once, run on many points. */
package org.cortado.processes.plan;
