/**
 * Finds cross sections that diverge, before a run starts. It lists the singular limits of each
 * subprocess that the bounds of its cuts do not rule out, and searches for a witness: momenta that
 * approach the limit and pass all cuts. Start with {@link
 * org.cortado.generator.singularity.DivergenceCheck}.
 */
package org.cortado.generator.singularity;
