package org.cortado.generator.card;

/**
 * How weighted points become events.
 *
 * @param epsilon the share of the cross section above the reduced maximum weight
 * @param staged whether a cheap weight rejects points before the full amplitude is computed
 */
public record Unweighting(double epsilon, OverweightPolicy overweights, boolean staged) {
  /** What becomes of an event above the reduced maximum. */
  public enum OverweightPolicy {
    KEEP,
    CAP
  }
}
