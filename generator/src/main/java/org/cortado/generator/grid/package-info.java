/**
 * Grid files: adapted maps, histograms of weights and a cross section, which many runs of one card
 * start from. Several jobs may each make a part of one.
 */
package org.cortado.generator.grid;
