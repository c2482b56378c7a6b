/**
 * The rules behind {@link org.cortado.lhe.LheMerger}. {@link
 * org.cortado.lhe.internal.merge.Compatibility} decides whether runs may be joined, and {@link
 * org.cortado.lhe.internal.merge.Combination} makes the joint header, with the cross section that
 * {@code RunWeights} derives. {@link org.cortado.lhe.internal.merge.MergeSpool} reads the events
 * and holds them reweighted. {@code EventCopier} spares it the parsing of rows that Cortado wrote.
 */
package org.cortado.lhe.internal.merge;
