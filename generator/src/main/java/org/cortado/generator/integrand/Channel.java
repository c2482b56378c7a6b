package org.cortado.generator.integrand;

import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.adaptive.Tables;

/**
 * One term of the cross section with a phase-space map of its own: a class of colour flows for the
 * CSI, or a whole group of subprocesses for the RPG and RAMBO.
 *
 * @param tables what can be adapted in the map
 * @param survivors the amplitudes for points that have passed the first stage: the source's own, or
 *     those for one helicity, which such a point then draws
 */
public record Channel(
    Source source, Square square, PhaseSpaceMap map, Tables tables, Amplitudes survivors) {
  /** Cuts, densities and wave functions, for each leg. */
  private static final long LEG_COST = 500;

  /** The work for one point that passes the cuts. */
  public long cost() {
    return square.cost() + map.cost() + LEG_COST * source.subprocess().legs();
  }
}
