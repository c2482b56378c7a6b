/**
 * The rules behind {@link org.cortado.lhe.LheMerger}. {@link
 * org.cortado.lhe.internal.merge.Compatibility} decides whether runs may be joined, and {@link
 * org.cortado.lhe.internal.merge.Combination} makes the joint header, with the cross section that
 * {@code RunWeights} derives.
 */
package org.cortado.lhe.internal.merge;
