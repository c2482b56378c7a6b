/**
 * Whole runs, from a card to a cross section, a grid or event files. {@link
 * org.cortado.generator.run.Run} is the entry. It joins the set-up, the grid, the checkpoints and
 * the samples, and holds no physics of its own.
 */
package org.cortado.generator.run;
