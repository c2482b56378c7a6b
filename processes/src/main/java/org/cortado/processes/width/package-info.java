/**
 * Widths and branching ratios of a UFO model's particles at tree level, from the same amplitudes as
 * the events. Start at {@code DecayWidths}.
 */
package org.cortado.processes.width;
