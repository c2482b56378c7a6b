package org.cortado.generator.phasespace;

import java.util.Arrays;
import org.cortado.generator.store.StoredValues;

/**
 * Which maps and which second stage a run builds. Grids and checkpoints hold the tables of the one
 * and the weights of the other, so a run that starts from one builds those of the release that
 * wrote it.
 */
public enum Edition {
  FIRST,

  /** Builds in cuts on H_T and on the pT of a resonance, and halves the second stage by parity. */
  SECOND,
  /**
   * Follows the poles that only light masses screen, covers the tails of decays and of soft jets,
   * and builds in the pT that cuts imply for two outgoing particles.
   */
  THIRD;

  public static final Edition LATEST = THIRD;

  private static final String ENTRY = "maps";

  /** That of a grid or checkpoint. Files of the first edition need not say so. */
  public static Edition load(StoredValues saved) {
    String name = saved.has(ENTRY) ? saved.text(ENTRY) : FIRST.name();
    return Arrays.stream(values())
        .filter(edition -> edition.name().equals(name))
        .findAny()
        .orElseThrow(() -> saved.refusal("has the phase-space maps of a later release of Cortado"));
  }

  public StoredValues saveTo(StoredValues saved) {
    return saved.put(ENTRY, name());
  }

  public boolean isAtLeast(Edition other) {
    return compareTo(other) >= 0;
  }
}
