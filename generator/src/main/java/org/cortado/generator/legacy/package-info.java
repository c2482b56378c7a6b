/**
 * All that only the grids and checkpoints of earlier releases need. An {@link
 * org.cortado.generator.legacy.Edition} overrides the rules of the set-up and of the maps, and
 * {@link org.cortado.generator.legacy.MissingEntries} completes old files, so that no other code
 * asks how old a file is.
 */
package org.cortado.generator.legacy;
