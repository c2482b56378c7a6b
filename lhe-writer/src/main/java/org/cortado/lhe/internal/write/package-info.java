/**
 * Writes event files. {@link org.cortado.lhe.internal.write.EventFormat} turns events into text,
 * {@link org.cortado.lhe.internal.write.Compression} packs it, and {@link
 * org.cortado.lhe.internal.write.StagedFile} names the file once it is whole. Until then the events
 * wait in a {@link org.cortado.lhe.internal.write.SpoolFile}, in the binary form of {@link
 * org.cortado.lhe.internal.write.EventCodec}.
 */
package org.cortado.lhe.internal.write;
