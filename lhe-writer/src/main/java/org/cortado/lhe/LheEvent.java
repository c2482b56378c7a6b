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
 * @param clusteringScales in GeV, one for each outgoing particle in the order of the rows, or none;
 *     they are the {@code pt_clust} attributes of {@code <scales>}, which MLM matching reads
 */
public record LheEvent(
    int processId,
    double weight,
    double scale,
    double alphaQed,
    double alphaS,
    List<LheParticle> particles,
    VariationWeights variations,
    List<Double> clusteringScales) {

  public LheEvent {
    particles = List.copyOf(particles);
    clusteringScales = List.copyOf(clusteringScales);
    if (!clusteringScales.isEmpty() && clusteringScales.size() != outgoing(particles)) {
      throw new IllegalArgumentException(
          "each outgoing particle needs one clustering scale, but they are " + clusteringScales);
    }
  }

  /** An event without clustering scales. */
  public LheEvent(
      int processId,
      double weight,
      double scale,
      double alphaQed,
      double alphaS,
      List<LheParticle> particles,
      VariationWeights variations) {
    this(processId, weight, scale, alphaQed, alphaS, particles, variations, List.of());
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
        processId,
        weight * factor,
        scale,
        alphaQed,
        alphaS,
        particles,
        variations.scaled(factor),
        clusteringScales);
  }

  /** This event with a clustering scale for each outgoing particle, or with none. */
  public LheEvent withClusteringScales(List<Double> scales) {
    return new LheEvent(processId, weight, scale, alphaQed, alphaS, particles, variations, scales);
  }

  private static int outgoing(List<LheParticle> particles) {
    int count = 0;
    for (LheParticle particle : particles) {
      count += particle.status() == LheParticle.OUTGOING ? 1 : 0;
    }
    return count;
  }
}
