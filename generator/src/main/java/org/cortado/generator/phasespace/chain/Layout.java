package org.cortado.generator.phasespace.chain;

import java.util.List;

/**
 * One way to draw all objects: a tree of neighbours, and which one or two objects take the recoil.
 *
 * @param root the object that the others are placed from
 * @param recoil one bit for each object whose pT is left to balance the rest
 * @param steps in the order of drawing; with a recoiling pair the last is its {@link Sharing}
 */
record Layout(int root, int recoil, List<Step> steps) {
  /** The use of a factor, by its place in the list that the layouts share. */
  record Step(int factor, boolean reversed) {}
}
