package org.cortado.generator.phasespace.chain;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.InitialShape;
import org.cortado.processes.current.Diagrams;

/**
 * The range of H, the summed pT of a map's objects, where a cut on H_T or on the hardest particle
 * confines it. Cells are even in 1 / H^2.
 *
 * @param lowest where H starts, which for resonances and heavy particles is below the cut
 * @param cut the least H_T
 */
record HtWindow(double lowest, double cut, double highest) implements InitialShape {
  private static final int CELLS = 32;

  /** A cut on H_T counts as hard if it is this far above what the cuts on each object demand. */
  private static final double HARD = 1.5;

  /** None if the objects' own cuts and masses bring them near enough to the least H_T. */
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

  @Override
  public double at(double place) {
    double sum = sum(place);
    double rise = sum < cut ? (sum - lowest) / (cut - lowest) : 1;
    return rise * rise * rise / sum;
  }

  /** Two objects can carry all of H, and leave the others soft. */
  double softestScale() {
    return cut / 12;
  }

  double sum(double place) {
    return 1 / Math.sqrt(1 / (lowest * lowest) - place * range());
  }

  /** The range of 1 / H^2. */
  double range() {
    return 1 / (lowest * lowest) - 1 / (highest * highest);
  }
}
