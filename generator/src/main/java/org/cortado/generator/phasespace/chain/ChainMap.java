package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import java.util.List;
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
 * <pre>
 * dx1 dx2 dPhi_n = (2 / s) (2 pi)^4 delta^2(sum pT) prod d^2pT dy / (16 pi^3)
 * </pre>
 *
 * <p>The product runs over <em>objects</em>: outgoing particles, or resonances, which decay as in
 * the recursive map. Rapidities are drawn relative to each other, and then all shifted together as
 * the parton densities and the cuts allow. A <em>layout</em> says which object is placed from
 * which, and which takes the recoil. A <em>regime</em> is one set of all histograms. Regimes start
 * out at different hard scales, and learn that hard particles come together, which one product
 * cannot. The density is
 *
 * <pre>
 * g = c sum_r p(r) g_shift(r) sum_l p(l | r) prod_(f in l) g_f(r)
 * </pre>
 *
 * <p>for regimes r, layouts l and their factors f. The common part c has the constants of the
 * measure and the densities of the decays. At a fixed energy nothing can be shifted, and two
 * objects take all that the others leave.
 *
 * <p>Chili (Bothmann et al., arXiv:2302.10449) has the same measure, and also attaches s-channel
 * decays to it. It draws each object's own rapidity and azimuth, and the last object takes the
 * recoil. Here they are drawn between neighbours, so that collinear poles need no s-channels, and
 * every object takes the recoil in some layout.
 */
public final class ChainMap implements PhaseSpaceMap {

  /** The bits of each object's legs. */
  final int[] legs;

  /** The current that decays each object; null for a single leg. */
  final @Nullable PhaseSpaceCurrent[] decays;

  final VertexForest forest;

  /** The squared mass of each object that is a single leg. */
  final double[] massesSquared;

  final double[] ptMin;
  final double[] rapidityMax;
  final boolean fixedEnergy;
  final double[] beamPz;
  final RapidityProfile rapidityProfile;
  final double s;

  /** A row filled with s, as the upper limit on a resonance's squared mass. */
  final double[] limits;

  final double[] beamEnergies;
  final ChainAxis[] axes;
  final ChainFactor[] factors;
  final ChainLayout[] layouts;
  final AdaptiveChoice regimes;

  /** The probabilities of the layouts, by regime. */
  final AdaptiveChoice[] layoutChoices;

  /** The histogram of the common rapidity shift, by regime. */
  final AdaptiveChoice[] shifts;

  /**
   * Makes a map for two or more objects, each given by the bits of its legs.
   *
   * @param hardScale the pT in GeV up to which the softest regime starts out flat in ln pT
   * @param severalRegimes whether to have more than one {@link Regime}
   */
  public ChainMap(
      Region region,
      Diagrams diagrams,
      List<Integer> objects,
      double hardScale,
      boolean severalRegimes,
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
    double softest =
        HtWindow.of(region, diagrams, objects).map(HtWindow::softestScale).orElse(hardScale);
    List<Regime> starts = Regime.of(region, diagrams, objects, softest, severalRegimes);
    ChainRoles roles = new ChainRoles(region, diagrams, objects, starts, tables);
    ChainFactors made = new ChainFactors(region, diagrams, objects, starts, roles);
    layouts = new ChainLayouts(objects, made, fixedEnergy).list().toArray(ChainLayout[]::new);
    axes = made.axes().toArray(ChainAxis[]::new);
    factors = made.list().toArray(ChainFactor[]::new);
    regimes = roles.ofWhole("regimes").get(0).evenChoice(starts.size());
    // A pair's recoil serves one collinear pole only, so its layout starts out half as likely.
    double[] weights =
        Arrays.stream(layouts).mapToDouble(layout -> layout.recoilsInPair() ? 1 : 2).toArray();
    int[] hashes =
        Arrays.stream(layouts).mapToInt(layout -> roles.ofLayout(layout, made)).toArray();
    layoutChoices =
        roles.ofWhole("layout").stream()
            .map(maker -> maker.choiceByRoles(weights, hashes))
            .toArray(AdaptiveChoice[]::new);
    shifts =
        roles.ofWhole("shift").stream()
            .map(
                maker ->
                    maker.histogram(new InitialShape.Flat(fixedEnergy ? 1 : RapidityShifts.CELLS)))
            .toArray(AdaptiveChoice[]::new);
  }

  /**
   * Whether the fixed-energy variant applies: to three or more massless particles, each with cuts
   * on its pT and rapidity.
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
