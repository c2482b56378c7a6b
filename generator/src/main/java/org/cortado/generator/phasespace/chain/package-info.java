/**
 * The chain map, which draws pT, rapidity and azimuth, each particle relative to its neighbour in
 * the colour flow. It is the usual map for hadron colliders, and a relative of Chili
 * (arXiv:2302.10449). Start at {@link ChainMap}, which defines the terms, or at {@code
 * docs/chain-map.md}; each variable is a {@link ChainAxis}.
 */
package org.cortado.generator.phasespace.chain;
