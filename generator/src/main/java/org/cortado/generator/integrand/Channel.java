package org.cortado.generator.integrand;

import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;

/**
 * One term of the cross section with a phase-space map of its own: a class of colour flows for the
 * CSI, or a whole group of subprocesses for the RPG and RAMBO.
 *
 * @param tables what can be adapted in the map
 * @param shape equal for channels that can adapt their tables together
 */
public record Channel(
    GroupIntegrand integrand,
    SquaredAmplitude squaredAmplitude,
    PhaseSpaceMap map,
    AdaptiveTables tables,
    ChannelShape shape) {
  /** The work for the cuts, the parton densities and the wave function of each leg. */
  private static final long LEG_COST = 500;

  /** The work for one point that passes the cuts. */
  public long cost() {
    return squaredAmplitude.cost() + map.cost() + LEG_COST * integrand.subprocess().legs();
  }

  /**
   * The end of the run of consecutive points that have the same channel as the one at {@code from}.
   */
  public static int endOfRun(Channel[] channels, int from, int size) {
    int to = from + 1;
    while (to < size && channels[to].equals(channels[from])) {
      to++;
    }
    return to;
  }
}
