/**
 * Applies the cuts and the merging cut to batches of points, and derives the bounds on phase space
 * that follow from them. Start with {@link org.cortado.generator.cuts.Cuts}, which becomes a {@link
 * org.cortado.generator.cuts.BoundCuts} for each subprocess. The phase-space maps and the
 * divergence check read its {@link org.cortado.generator.cuts.KinematicBounds}.
 */
package org.cortado.generator.cuts;
