package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.RapidityProfile;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.InitialShape;
import org.cortado.generator.phasespace.recursive.PhaseSpaceCurrent;
import org.cortado.generator.phasespace.recursive.VertexForest;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.jspecify.annotations.Nullable;

/**
 * Phase space in the variables of hadron colliders, in which the usual cuts are limits and a flow's
 * antenna 1 / (s12 s23 ...) nearly factorises:
 *
 * <pre>dx1 dx2 dPhi_n = (2 / s) (2 pi)^4 delta^2(sum pT) prod d^2pT dy / (16 pi^3)</pre>
 *
 * <p>The objects are outgoing particles, or resonances, which decay as in the RPG. Rapidities are
 * drawn relative to each other, and then all shifted together as the parton densities and the cuts
 * allow. The density is a sum, over regimes and layouts, of products of factors. Regimes start out
 * at different hard scales, and learn that hard particles come together, which one product cannot.
 *
 * <p>At a fixed energy nothing can be shifted. Two objects then take all that the others leave.
 */
public final class ChainMap implements PhaseSpaceMap {

  /** Between the hard scales with which the regimes start out. */
  private static final double SCALE_STEP = 2.5;

  /** The bits of each object's legs, and the node that decays it; null for a single leg. */
  final int[] legs;

  final @Nullable PhaseSpaceCurrent[] decays;
  final VertexForest forest;

  /** For single legs. */
  final double[] massesSquared;

  final double[] ptMin;
  final double[] rapidityMax;
  final boolean fixedEnergy;
  final double[] beamPz;
  final RapidityProfile rapidityProfile;
  final double s;

  /** That at every point of a batch, as the limit on a resonance's squared mass. */
  final double[] limits;

  final double[] beamEnergies;
  final ChainAxis[] axes;
  final ChainFactor[] factors;
  final ChainLayout[] layouts;
  final AdaptiveChoice regimes;

  /** By regime. */
  final AdaptiveChoice[] layoutChoices;

  final AdaptiveChoice[] shifts;

  /**
   * A map for two or more objects, each given by the bits of its legs.
   *
   * @param hardScale the pT in GeV up to which the softest spectra start out flat in ln pT
   * @param rich whether to have several regimes
   */
  public ChainMap(
      Region region,
      Diagrams diagrams,
      List<Integer> objects,
      double hardScale,
      boolean rich,
      AdaptiveTables tables) {
    legs = objects.stream().mapToInt(Integer::intValue).toArray();
    forest = new VertexForest(region, diagrams, tables);
    decays =
        objects.stream()
            .map(bits -> Integer.bitCount(bits) > 1 ? forest.decay(bits) : null)
            .toArray(PhaseSpaceCurrent[]::new);
    massesSquared =
        objects.stream().mapToDouble(bits -> Math.pow(region.lowestMass(bits), 2)).toArray();
    ptMin = objects.stream().mapToDouble(region::ptMin).toArray();
    rapidityMax = objects.stream().mapToDouble(region::rapidityMax).toArray();
    fixedEnergy = region.collider().hasFixedEnergy();
    beamPz = new double[] {region.collider().pz(0), region.collider().pz(1)};
    rapidityProfile = region.rapidityProfile();
    s = region.collider().s();
    limits = new double[objects.size() < region.subprocess().legs() - 2 ? BATCH : 0];
    Arrays.fill(limits, s);
    beamEnergies = new double[] {region.collider().energy(0), region.collider().energy(1)};
    List<Double> kinds =
        Stream.iterate(
                HtWindow.of(region, diagrams, objects)
                    .map(HtWindow::softestScale)
                    .orElse(hardScale),
                scale -> SCALE_STEP * scale)
            .limit(!rich ? 1 : objects.size() < 3 ? 2 : 3)
            .toList();
    ChainFactors made = new ChainFactors(region, diagrams, objects, kinds, tables);
    layouts = new ChainLayouts(objects, made, fixedEnergy).list().toArray(ChainLayout[]::new);
    axes = made.axes().toArray(ChainAxis[]::new);
    factors = made.list().toArray(ChainFactor[]::new);
    regimes = tables.evenChoice(kinds.size());
    double[] odds =
        Arrays.stream(layouts).mapToDouble(layout -> layout.recoilsInPair() ? 1 : 2).toArray();
    layoutChoices = kinds.stream().map(kind -> tables.choice(odds)).toArray(AdaptiveChoice[]::new);
    shifts =
        kinds.stream()
            .map(
                kind ->
                    tables.histogram(new InitialShape.Flat(fixedEnergy ? 1 : RapidityShifts.CELLS)))
            .toArray(AdaptiveChoice[]::new);
  }

  /**
   * Whether the map can do without partons: for massless particles with cuts on pT and rapidity.
   */
  public static boolean suitsFixedEnergy(Region region) {
    return region.collider().hasFixedEnergy()
        && Integer.bitCount(region.outgoing()) > 2
        && Region.legs(region.outgoing())
            .map(leg -> 1 << leg)
            .allMatch(
                leg ->
                    region.lowestMass(leg) == 0
                        && region.ptMin(leg) > 0
                        && Double.isFinite(region.rapidityMax(leg)));
  }

  @Override
  public Sampler sampler(MapWorkspace workspace) {
    ChainDensity density = new ChainDensity(this, workspace);
    return new Sampler() {
      @Override
      public void generate(PointsInDraw draws) {
        ChainSampler.generate(ChainMap.this, draws, workspace);
      }

      @Override
      public void densities(Momenta momenta, double[] out) {
        density.densities(momenta, out);
      }

      @Override
      public double learn(Momenta momenta, double[] rates) {
        return density.learn(momenta, rates);
      }
    };
  }

  @Override
  public long cost() {
    return 1000L * legs.length + (40L + 15L * shifts.length) * factors.length + forest.cost();
  }
}
