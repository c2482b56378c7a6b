/**
 * The files that a run keeps: their names, atomic writing, and the binary format of grids and
 * checkpoints. Other packages put their state into {@link
 * org.cortado.generator.store.StoredValues}, which {@link org.cortado.generator.store.StoredFormat}
 * writes and reads.
 */
package org.cortado.generator.store;
