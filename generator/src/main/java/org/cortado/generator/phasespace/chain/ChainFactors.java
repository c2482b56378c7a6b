package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.current.Diagrams;
import org.jspecify.annotations.Nullable;

/** Makes the factors of one map as its layouts ask for them, each once. */
final class ChainFactors {
  /** What a factor draws. */
  enum FactorKind {
    /** The pT of one object. */
    PT,
    /**
     * The rapidity gap alone, between neighbours of which one recoils and so has no free azimuth.
     */
    RAPIDITY_GAP,
    /** The azimuth alone, from the nearest object that does not recoil. */
    DELTA_PHI,
    /** The rapidity gap and the azimuth between neighbours of which neither recoils. */
    LINK,
    /** A link within the recoiling pair, which has histograms of its own. */
    RECOIL_LINK,
    /** The sharing of the recoil within a pair. */
    RECOIL_SHARING,
    /** The rapidity of a layout's root, at a fixed energy. */
    RAPIDITY,
    /** A link at a fixed energy, whose broad part draws the second object's own rapidity. */
    FIXED_LINK,
    /** The splitting of what is left of a fixed energy. */
    REMAINDER
  }

  private record FactorKey(FactorKind kind, int first, int second) {}

  private final Region region;
  private final Diagrams diagrams;
  private final List<Integer> objects;
  private final List<Regime> regimes;
  private final AdaptiveTables tables;
  private final Map<Object, Integer> indices = new HashMap<>();
  private final List<ChainFactor> factors = new ArrayList<>();
  private final List<ChainAxis> axes = new ArrayList<>();
  private final Optional<HtWindow> window;
  private @Nullable AxisHistograms sharedHt;

  /** Each of {@code objects} is the bits of its legs. */
  ChainFactors(
      Region region,
      Diagrams diagrams,
      List<Integer> objects,
      List<Regime> regimes,
      AdaptiveTables tables) {
    this.region = region;
    this.diagrams = diagrams;
    this.objects = objects;
    this.regimes = regimes;
    this.tables = tables;
    window = HtWindow.of(region, diagrams, objects);
  }

  List<ChainFactor> list() {
    return factors;
  }

  List<ChainAxis> axes() {
    return axes;
  }

  /** Whether two objects have a pole in their angle. */
  boolean areCollinear(int first, int second) {
    return objects.size() > 2
        && !diagrams.propagators(objects.get(first) | objects.get(second)).isEmpty();
  }

  /** The objects that are each the centre of a star layout. */
  List<Integer> starCentres() {
    return region
        .rules()
        .starCentres(objects.stream().map(legs -> region.typicalMass(legs, diagrams)).toList());
  }

  /**
   * The step that places one object from another. Both directions share one factor, except in a
   * link at a fixed energy.
   */
  ChainLayout.LayoutStep step(FactorKind kind, int from, int to) {
    boolean reversed = from > to && kind != FactorKind.FIXED_LINK;
    FactorKey key = reversed ? new FactorKey(kind, to, from) : new FactorKey(kind, from, to);
    return new ChainLayout.LayoutStep(
        indexOf(key, () -> make(kind, key.first(), key.second())), reversed);
  }

  private ChainFactor make(FactorKind kind, int i, int j) {
    int a = objects.get(i);
    int b = objects.get(j);
    return switch (kind) {
      case PT -> histograms(PtAxis.of(i, a, region, region.typicalMass(a, diagrams)));
      case RAPIDITY_GAP -> histograms(gap(i, j));
      case DELTA_PHI -> histograms(new DeltaPhiAxis(i, j));
      case LINK, RECOIL_LINK, FIXED_LINK ->
          new NeighbourLink(
              histograms(
                  kind == FactorKind.FIXED_LINK
                      ? new RapidityAxis(j, rapidityLimit(b))
                      : gap(i, j)),
              histograms(new DeltaPhiAxis(i, j)),
              CollinearAxis.of(i, j, deltaR(a, b))
                  .filter(peak -> areCollinear(i, j))
                  .map(this::histograms)
                  .orElse(null),
              regimes.size(),
              tables);
      case RECOIL_SHARING ->
          histograms(new RecoilSharingAxis(i, j, region.ptMin(a), region.ptMin(b)));
      case RAPIDITY -> histograms(new RapidityAxis(i, rapidityLimit(a)));
      case REMAINDER -> {
        double most =
            region.collider().energy(0)
                + region.collider().pz(0)
                + region.collider().energy(1)
                + region.collider().pz(1);
        yield histograms(
            new RemainderAxis(
                i, j, Math.log(most / Math.min(region.plusMin(a), region.plusMin(b)))));
      }
    };
  }

  /**
   * The step that gives the leader the pT with which H reaches the value drawn in the H_T window.
   *
   * @param recoil the bits of the recoiling objects
   */
  ChainLayout.LayoutStep lead(int leader, int recoil) {
    int others = (1 << objects.size()) - 1 & ~recoil & ~(1 << leader);
    HtAxis axis =
        new HtAxis(leader, others, region.ptMin(objects.get(leader)), window.orElseThrow());
    return new ChainLayout.LayoutStep(indexOf(axis, () -> htHistograms(axis)), false);
  }

  private int indexOf(Object key, Supplier<ChainFactor> maker) {
    return indices.computeIfAbsent(
        key,
        absent -> {
          factors.add(maker.get());
          return factors.size() - 1;
        });
  }

  /** Makes the factor of an H axis. All leaders and recoils draw H from the same histograms. */
  private AxisHistograms htHistograms(HtAxis axis) {
    if (sharedHt == null) {
      sharedHt = histograms(axis);
      return sharedHt;
    }
    axes.add(axis);
    return sharedHt.sharedWith(axis, axes.size() - 1);
  }

  boolean hasHtWindow() {
    return window.isPresent();
  }

  private AxisHistograms histograms(ChainAxis axis) {
    if (!axes.contains(axis)) {
      axes.add(axis);
    }
    return new AxisHistograms(axis, axes.indexOf(axis), regimes, tables);
  }

  /**
   * Makes the axis of a rapidity gap. It is tilted, since an object that leaves a t-channel ladder
   * nearer to beam a tends to go further in that beam's direction.
   */
  private RapidityGapAxis gap(int first, int second) {
    int a = objects.get(first);
    int b = objects.get(second);
    int tilt = (leavesBefore(b, a) ? 1 : 0) - (leavesBefore(a, b) ? 1 : 0);
    return new RapidityGapAxis(first, second, rapidityLimit(a) + rapidityLimit(b), tilt);
  }

  private boolean leavesBefore(int early, int late) {
    return diagrams.lines().stream().anyMatch(line -> (line & (1 | early | late)) == (1 | early));
  }

  private double deltaR(int a, int b) {
    return Integer.bitCount(a | b) == 2
        ? region
            .bounds()
            .deltaRMin(Integer.numberOfTrailingZeros(a), Integer.numberOfTrailingZeros(b))
        : 0;
  }

  /**
   * The highest |y| of an object, from the cuts or from the beam energy. The transverse mass counts
   * as at least 1 MeV, to keep the limit finite; a softer particle may be beyond the map.
   */
  private double rapidityLimit(int legs) {
    double transverseMass = Math.max(1e-3, Math.hypot(region.ptMin(legs), region.lowestMass(legs)));
    double energy = Math.max(region.collider().energy(0), region.collider().energy(1));
    return Math.min(region.rapidityMax(legs), Math.log(2 * energy / transverseMass));
  }
}
