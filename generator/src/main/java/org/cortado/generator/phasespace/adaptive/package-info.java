/**
 * The small adaptive densities that every map is built from: VEGAS grids, histograms and the
 * probabilities of multi-channels. {@link AdaptiveTable} defines credit and says how a table moves
 * towards it; {@link AdaptiveTables} holds all tables of one map.
 */
package org.cortado.generator.phasespace.adaptive;
