/**
 * Internal. The map for hadron colliders that draws pT, rapidity and azimuth, each particle
 * relative to its neighbour in the colour flow.
 */
package org.cortado.generator.phasespace.chain;
