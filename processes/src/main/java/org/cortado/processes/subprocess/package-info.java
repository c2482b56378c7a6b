/** Internal. The subprocesses of a process, and the groups of them that share an amplitude. */
package org.cortado.processes.subprocess;
