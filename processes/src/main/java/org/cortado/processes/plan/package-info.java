/**
 * Turns a graph of currents into a {@code Plan}: a flat list of kernel calls that is made once and
 * run on many points. Start at {@code Planner}, which shares currents between helicity
 * configurations (arXiv:0808.3674, section 3.2); {@code Scheduler} then orders the operations and
 * allots their memory.
 */
package org.cortado.processes.plan;
