package org.cortado.lhe;

import java.util.List;

/**
 * One event.
 *
 * @param processId IDPRUP, the id of a process in {@link LheInit}
 * @param weight XWGTUP
 * @param scale SCALUP, where the shower starts
 * @param particles the two incoming ones first, the one along +z before the other
 * @param variations absolute weights like {@code weight}, not ratios to it, in the order of {@link
 *     LheHeader#weightIds()}
 */
public record LheEvent(
    int processId,
    double weight,
    double scale,
    double alphaQed,
    double alphaS,
    List<LheParticle> particles,
    VariationWeights variations) {

  public LheEvent {
    particles = List.copyOf(particles);
  }

  /** An event without variation weights. */
  public LheEvent(
      int processId,
      double weight,
      double scale,
      double alphaQed,
      double alphaS,
      List<LheParticle> particles) {
    this(processId, weight, scale, alphaQed, alphaS, particles, VariationWeights.NONE);
  }

  /** This event with every weight, the variations too, multiplied by a factor. */
  public LheEvent scaled(double factor) {
    return new LheEvent(
        processId, weight * factor, scale, alphaQed, alphaS, particles, variations.scaled(factor));
  }
}
