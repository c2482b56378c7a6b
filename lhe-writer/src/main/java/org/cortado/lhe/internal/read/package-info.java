/**
 * Reads event files, those with a header of broken XML too. {@link
 * org.cortado.lhe.internal.read.BlockScanner} cuts a file into blocks, {@link
 * org.cortado.lhe.internal.read.Preamble} parses those before the events, and {@link
 * org.cortado.lhe.internal.read.EventParser} parses each event.
 */
package org.cortado.lhe.internal.read;
