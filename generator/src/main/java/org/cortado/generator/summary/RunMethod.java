package org.cortado.generator.summary;

import org.cortado.generator.card.RunCard;
import org.cortado.processes.simd.Lanes;

/**
 * How a run was made.
 *
 * @param integrator "csi", "rpg" or "rambo"
 * @param simdLanes how many points the amplitudes' kernels compute at once
 */
public record RunMethod(long seed, String integrator, int simdLanes) {
  public static RunMethod of(RunCard card, Lanes lanes) {
    return new RunMethod(card.seed(), integrator(card), lanes.count());
  }

  /** Names the integrator that a card gets, with {@code auto} resolved. */
  public static String integrator(RunCard card) {
    return switch (card.integrator()) {
      case RPG -> "rpg";
      case RAMBO -> "rambo";
      default -> "csi";
    };
  }
}
