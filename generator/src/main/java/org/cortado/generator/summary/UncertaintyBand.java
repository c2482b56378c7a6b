package org.cortado.generator.summary;

/**
 * An uncertainty such as "scale": the distances in pb, both positive, down and up from the centre.
 */
public record UncertaintyBand(String name, double down, double up) {}
