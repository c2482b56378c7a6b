/**
 * Cortado's side of the tests with Pythia, which Python drives. {@link
 * org.cortado.validation.consumers.MergingScales} prints the merging measure of each event, for
 * comparison with Pythia's.
 */
package org.cortado.validation.consumers;
