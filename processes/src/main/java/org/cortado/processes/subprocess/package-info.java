/**
 * Expands a process into subprocesses of definite flavours, and groups the subprocesses that share
 * an amplitude. Start at {@code Subprocesses}, and go on to {@code Grouping}.
 */
package org.cortado.processes.subprocess;
