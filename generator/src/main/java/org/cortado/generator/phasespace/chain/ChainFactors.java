package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
  private final ChainRoles roles;
  private final Map<Object, Integer> indices = new HashMap<>();
  private final List<ChainFactor> factors = new ArrayList<>();
  private final List<ChainAxis> axes = new ArrayList<>();
  private final Map<ChainAxis, Integer> axisIndices = new HashMap<>();
  private final Map<Integer, Double> rapidityLimits = new HashMap<>();
  private final Optional<HtWindow> window;
  private @Nullable AxisHistograms sharedHt;

  /** Each of {@code objects} is the bits of its legs. */
  ChainFactors(
      Region region,
      Diagrams diagrams,
      List<Integer> objects,
      List<Regime> regimes,
      ChainRoles roles) {
    this.region = region;
    this.diagrams = diagrams;
    this.objects = objects;
    this.regimes = regimes;
    this.roles = roles;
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

  /** How many of the factors of a layout map a collinear pole. */
  int collinearSteps(ChainLayout layout) {
    return (int)
        Arrays.stream(layout.factors)
            .filter(k -> factors.get(k) instanceof NeighbourLink link && link.hasPole())
            .count();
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
    long neighbours =
        i == j
            ? IntStream.range(0, objects.size()).filter(k -> k != i && areCollinear(i, k)).count()
            : areCollinear(i, j) ? 1 : 0;
    List<AdaptiveTables> makers =
        roles.ofFactor(List.of(kind.name(), neighbours, tilt(a, b)), i, j);
    return switch (kind) {
      case PT -> histograms(PtAxis.of(i, a, region, region.typicalMass(a, diagrams)), makers);
      case RAPIDITY_GAP -> histograms(gap(i, j), makers);
      case DELTA_PHI -> histograms(new DeltaPhiAxis(i, j), makers);
      case LINK, RECOIL_LINK, FIXED_LINK ->
          new NeighbourLink(
              histograms(
                  kind == FactorKind.FIXED_LINK ? new RapidityAxis(j, rapidityLimit(b)) : gap(i, j),
                  makers),
              histograms(new DeltaPhiAxis(i, j), makers),
              CollinearAxis.of(i, j, deltaR(a, b))
                  .filter(peak -> areCollinear(i, j))
                  .map(peak -> histograms(peak, makers))
                  .orElse(null),
              makers);
      case RECOIL_SHARING ->
          histograms(new RecoilSharingAxis(i, j, region.ptMin(a), region.ptMin(b)), makers);
      case RAPIDITY -> histograms(new RapidityAxis(i, rapidityLimit(a)), makers);
      case REMAINDER -> {
        double most =
            region.collider().energy(0)
                + region.collider().pz(0)
                + region.collider().energy(1)
                + region.collider().pz(1);
        yield histograms(
            new RemainderAxis(
                i, j, Math.log(most / Math.min(region.plusMin(a), region.plusMin(b)))),
            makers);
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
      sharedHt = histograms(axis, roles.ofWhole("H"));
      return sharedHt;
    }
    axes.add(axis);
    return sharedHt.sharedWith(axis, axes.size() - 1);
  }

  boolean hasHtWindow() {
    return window.isPresent();
  }

  private AxisHistograms histograms(ChainAxis axis, List<AdaptiveTables> makers) {
    int index = axisIndices.computeIfAbsent(axis, absent -> axes.size());
    if (index == axes.size()) {
      axes.add(axis);
    }
    return new AxisHistograms(axis, index, regimes, makers);
  }

  /**
   * Makes the axis of a rapidity gap. It is tilted, since an object that leaves a t-channel ladder
   * nearer to beam a tends to go further in that beam's direction.
   */
  private RapidityGapAxis gap(int first, int second) {
    int a = objects.get(first);
    int b = objects.get(second);
    return new RapidityGapAxis(first, second, rapidityLimit(a) + rapidityLimit(b), tilt(a, b));
  }

  private int tilt(int a, int b) {
    return (leavesBefore(b, a) ? 1 : 0) - (leavesBefore(a, b) ? 1 : 0);
  }

  private boolean leavesBefore(int early, int late) {
    for (int line : diagrams.lines()) {
      if ((line & (1 | early | late)) == (1 | early)) {
        return true;
      }
    }
    return false;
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
    return rapidityLimits.computeIfAbsent(legs, this::findRapidityLimit);
  }

  private double findRapidityLimit(int legs) {
    double transverseMass = Math.max(1e-3, Math.hypot(region.ptMin(legs), region.lowestMass(legs)));
    double energy = Math.max(region.collider().energy(0), region.collider().energy(1));
    return Math.min(region.rapidityMax(legs), Math.log(2 * energy / transverseMass));
  }
}
