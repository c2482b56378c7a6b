package org.cortado.generator.phasespace.chain;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.InitialShape;
import org.cortado.processes.current.Diagrams;

/**
 * The range of H, the summed pT of a map's objects, where a cut on H_T or on the hardest particle
 * confines it. Cells are equal in 1 / H^2, which puts most of them near the cut:
 *
 * <pre>
 * u = (1 / lowest^2 - 1 / H^2) / range,   du / dH = 2 / (range H^3)
 * </pre>
 *
 * @param lowest the least H, which for resonances and heavy particles is below the cut by their
 *     masses
 * @param cut the least H_T
 */
record HtWindow(double lowest, double cut, double highest) implements InitialShape {
  private static final int CELLS = 32;

  /**
   * A cut on H_T gets a window if it is this many times what the objects' own cuts and masses
   * demand. Many points pass a softer cut anyway, and a window multiplies the layouts.
   */
  private static final double HARD = 1.5;

  /**
   * Finds the window of these objects; there is none without a hard cut and partons in both beams.
   */
  static Optional<HtWindow> of(Region region, Diagrams diagrams, List<Integer> objects) {
    DoubleSummaryStatistics floors =
        objects.stream()
            .mapToDouble(legs -> Math.hypot(region.ptMin(legs), region.typicalMass(legs, diagrams)))
            .summaryStatistics();
    double masses = objects.stream().mapToDouble(legs -> region.typicalMass(legs, diagrams)).sum();
    double hardest = objects.stream().mapToDouble(region::ptMin).max().orElseThrow();
    double cut = region.rules().htCut(region);
    double highest = Math.min(region.bounds().htMax(), Math.sqrt(region.collider().s()));
    return region.collider().isHadronic()
            && cut > HARD * (floors.getSum() + hardest)
            && highest > cut
        ? Optional.of(new HtWindow(cut - masses, cut, highest))
        : Optional.empty();
  }

  @Override
  public int cells() {
    return CELLS;
  }

  /**
   * The initial shape is dH / H^4 above the cut. Below the cut, where only masses and decays let a
   * point pass, it falls to 0 as a cube.
   */
  @Override
  public double at(double place) {
    double sum = summedPt(place);
    double rise = sum < cut ? (sum - lowest) / (cut - lowest) : 1;
    return rise * rise * rise / sum;
  }

  /**
   * The hard scale of the softest regime. Two objects can carry all of H and leave the others soft,
   * so it is far below the cut; the third regime then starts near half of the cut.
   */
  double softestScale() {
    return cut / 12;
  }

  /** The H at a place. */
  double summedPt(double place) {
    return 1 / Math.sqrt(1 / (lowest * lowest) - place * range());
  }

  /** The range of 1 / H^2. */
  double range() {
    return 1 / (lowest * lowest) - 1 / (highest * highest);
  }
}
