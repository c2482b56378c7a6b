/**
 * The events of one file or stream as a whole: their number, their normalisation, their share of
 * overweights, and the header before them.
 */
package org.cortado.generator.sample;
