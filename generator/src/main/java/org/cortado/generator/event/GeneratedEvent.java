package org.cortado.generator.event;

import org.cortado.lhe.LheEvent;

/**
 * An event before the sample is normalised.
 *
 * @param overweight its weight over the reduced maximum, or 1 if that is less
 */
public record GeneratedEvent(LheEvent record, double overweight) {}
