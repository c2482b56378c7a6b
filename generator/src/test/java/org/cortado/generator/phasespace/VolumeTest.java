package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cortado.generator.phasespace.MapIntegral.PRECISION;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.phasespace.MapIntegral.Integrand;
import org.cortado.generator.phasespace.Space.Kind;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every map gives the same integrals, before and after adaptation. */
class VolumeTest {
  private static final String JET_CUTS = "cuts: [pt(j) > 20, abs(eta(j)) < 2, 'dr(j, j) > 0.4']";

  private final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(11L);

  @ParameterizedTest
  @CsvSource({"g g > 2g, 100", "g g > 3g, 100", "e- e+ > u u~ g, '[20, 80]'"})
  void masslessAtFixedEnergy(String process, String energy) {
    Space space = Space.of("process: " + process, "energy: " + energy, "pdf: none", "cuts: []");
    List<Kind> kinds =
        List.of(Kind.RAMBO, Kind.ALL_FLOWS, Kind.MIXTURE, Kind.RECURSIVE, Kind.HAAG, Kind.FORWARD);
    check(space, kinds, (momenta, point) -> 1, masslessVolume(space));
  }

  /** The volume grows as (x1 x2)^(n - 2), so with that divided out the fractions integrate to 1. */
  @ParameterizedTest
  @CsvSource({
    "g g > 2g, 100, CHAIN",
    "g g > 2g, '[20, 80]', HAAG",
    "g g > 3g, '[20, 80]', RAMBO",
    "g g > 3g, '[20, 80]', ALL_FLOWS",
    "g g > 3g, '[20, 80]', CHAIN"
  })
  void masslessWithPartons(String process, String energy, Kind kind) {
    Space space = Space.of("process: " + process, "energy: " + energy, "cuts: []");
    double s = space.region().collider().s();
    int n = space.subprocess().legs() - 2;
    // One more power keeps away from s-hat = 0, and gives 1/2 for each beam.
    Integrand f = (momenta, point) -> 4 * Math.pow(shat(momenta, point) / s, 3 - n);
    check(space, List.of(kind), f, masslessVolume(space));
  }

  @Test
  void twoMassiveBodies() {
    Space space = Space.of("process: e- e+ > z h", "energy: 250", "model: {mass: {z: 90, h: 120}}");
    double s = 250 * 250;
    double volume = Math.sqrt((s - 210 * 210) * (s - 30 * 30)) / (8 * Math.PI * s);
    check(space, List.of(Kind.RAMBO, Kind.ALL_FLOWS), (p, i) -> 1, MapIntegral.exact(volume));
  }

  /** Masses near the energy make every term of the limits on t, and of the momenta, count. */
  @ParameterizedTest
  @CsvSource({
    "e- e+ > e- e+ a, '[2, 3]'",
    "e- a > e- mu+ mu-, '[3, 2]'",
    "e- u > e- u a, '[3, 4]'"
  })
  void forwardMapWithMassiveBeams(String process, String energy) {
    Space space =
        Space.of(
            "process: " + process,
            "energy: " + energy,
            "cuts: [e(a) > 0.1]",
            "model: {mass: {e: 1, mu: 0.5}}");
    checkAgainstRambo(space, List.of(Kind.FORWARD), VolumeTest::tilt);
  }

  /** Most flat points pass these cuts, so no map may make them seem to leave nothing. */
  @ParameterizedTest
  @CsvSource({"12, AUTO", "10, RECURSIVE"})
  void someFirstPointsOfManyPhotonsPassTheCuts(int photons, Kind kind) {
    Space space = Space.of("process: e- e+ > " + photons + "a", "energy: 500");
    PhaseSpaceMap.Sampler sampler =
        space.map(kind, space.flows().get(0), new AdaptiveTables()).sampler(new MapWorkspace());
    Momenta points = new Momenta(photons + 2, PhaseSpaceMap.BATCH);
    points.resize(PhaseSpaceMap.BATCH);
    boolean[] pass = new boolean[points.size()];
    long passed = 0;
    for (int batch = 0; batch < 100; batch++) {
      sampler.generate(PointsInDraw.of(random, points, pass));
      space.cuts().apply(points, pass, new ExpressionWorkspace());
      passed += IntStream.range(0, pass.length).filter(i -> pass[i]).count();
    }
    assertThat(passed).isGreaterThan(10);
  }

  @Test
  void cutsAtFixedEnergy() {
    Space space = Space.of("process: g g > 4g", "energy: [150, 250]", "pdf: none", JET_CUTS);
    checkAgainstRambo(
        space, List.of(Kind.RECURSIVE, Kind.HAAG, Kind.CHAIN, Kind.AUTO), VolumeTest::tilt);
  }

  @Test
  void cutsWithPartons() {
    Space space = Space.of("process: u g > u g g", "energy: [100, 200]", JET_CUTS);
    checkAgainstRambo(
        space, List.of(Kind.ALL_FLOWS, Kind.RECURSIVE, Kind.CHAIN, Kind.HAAG), VolumeTest::tilt);
  }

  @Test
  void partonsInOneBeam() {
    Space space = Space.of("process: a g > u u~ g", "energy: [50, 400]", JET_CUTS);
    checkAgainstRambo(space, List.of(Kind.ALL_FLOWS, Kind.HAAG), VolumeTest::tilt);
  }

  @Test
  void massesAtFixedEnergy() {
    Space space = Space.of("process: g g > t t~ g", "energy: [200, 400]", "pdf: none", JET_CUTS);
    checkAgainstRambo(space, List.of(Kind.ALL_FLOWS, Kind.RECURSIVE), VolumeTest::tilt);
  }

  @Test
  void massesWithPartons() {
    Space space = Space.of("process: g g > t t~ g", "energy: [300, 500]", JET_CUTS);
    checkAgainstRambo(space, List.of(Kind.ALL_FLOWS, Kind.CHAIN), VolumeTest::tilt);
  }

  /** The peak is wide enough for RAMBO to find. */
  @Test
  void resonance() {
    Space space =
        Space.of(
            "process: u d~ > e+ ve g", "energy: [100, 150]", "model: {width: {w: 12}}", JET_CUTS);
    checkAgainstRambo(space, List.of(Kind.ALL_FLOWS, Kind.RECURSIVE, Kind.CHAIN), peak(0b1100, 12));
  }

  private static Integrand peak(int legs, double width) {
    return (momenta, point) -> {
      double off = (momenta.massSquared(legs, point) - 80 * 80) / (80 * width);
      return tilt(momenta, point) / (1 + off * off);
    };
  }

  /** Covers objects that lead, recoil alone or recoil in a pair, in open and closed H_T windows. */
  @ParameterizedTest
  @ValueSource(strings = {"150 < ht(j) < 220", "ht(j) > 150", "pt(j1) > 90"})
  void htWindows(String cut) {
    Space space =
        Space.of(
            "process: u g > u g g",
            "energy: [150, 250]",
            "cuts: [pt(j) > 10, abs(eta(j)) < 2, 'dr(j, j) > 0.4', " + cut + "]");
    checkAgainstRambo(space, List.of(Kind.CHAIN), VolumeTest::tilt);
  }

  /** The products of a resonance have more summed pT than it has itself. */
  @ParameterizedTest
  @ValueSource(strings = {"330 < ht(j) < 450", "'pt(c, s~) > 60'"})
  void hardResonance(String cut) {
    Space space =
        Space.of(
            "process: u d~ > w+ g g, w+ > c s~",
            "energy: [300, 400]",
            "model: {width: {w: 30}}",
            "cuts: [pt(j) > 10, abs(eta(j)) < 2, " + cut + "]");
    int decay = space.subprocess().selection().decays().iterator().next().legs();
    checkAgainst(Kind.ALL_FLOWS, space, List.of(Kind.CHAIN), peak(decay, 30));
  }

  /** The integrand depends on the decay angles, so the adapted grids are far from flat. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "e- e+ > w+ w-, w+ > ta+ vt, w- > e- ve~ | [100, 150] | ALL_FLOWS",
        "u~ u > w+ w-, w+ > ta+ vt, w- > e- ve~ | [150, 250] | CHAIN",
        "e- e+ > t t~, (t > b w+, w+ > ta+ vt) | [150, 300] | ALL_FLOWS",
        "u u~ > t t~, (t > b w+, w+ > ta+ vt) | [150, 250] | CHAIN"
      })
  void helicityAngles(String process, String energy, Kind kind) {
    Space space =
        Space.of(
            "process: " + process,
            "energy: " + energy,
            "model: {mass: {ta: 20}, width: {w: 40, t: 60}}",
            "cuts: []");
    Diagrams diagrams = space.diagrams(space.flows().get(0));
    int pair = 0b11 << space.subprocess().ids().indexOf(-15);
    assertThat(space.region().rules().motherOfHelicityAngle(space.region(), diagrams, pair))
        .isPresent();

    checkAgainstRambo(
        space,
        List.of(kind),
        (momenta, point) ->
            peak(pair, 40).at(momenta, point)
                * momenta.energy(Integer.numberOfTrailingZeros(pair))[point]);
  }

  @Test
  void spectatorQuarks() {
    Space space =
        Space.of("process: g g > b b~ z", "energy: [100, 200]", "flavours: 4", "cuts: []");
    assertThat(
            space
                .region()
                .rules()
                .isSpectator(space.region(), space.diagrams(space.flows().get(0)), 0b100))
        .isTrue();

    checkAgainstRambo(space, List.of(Kind.CHAIN), VolumeTest::tilt);
  }

  private void checkAgainstRambo(Space space, List<Kind> kinds, Integrand f) {
    checkAgainst(Kind.RAMBO, space, kinds, f);
  }

  private void checkAgainst(Kind reference, Space space, List<Kind> kinds, Integrand f) {
    AdaptiveTables tables = new AdaptiveTables();
    PhaseSpaceMap map = space.map(reference, space.flows().get(0), tables);
    MapIntegral.adapt(space, map, tables, f, random);
    check(space, kinds, f, MapIntegral.of(space, map, f, 0.7 * PRECISION, random));
  }

  private void check(Space space, List<Kind> kinds, Integrand f, MapIntegral expected) {
    List<Flow> flows = space.flows();
    for (Kind kind : kinds) {
      // Two different flows, so that more of the map's branches are reached.
      for (boolean adapted : new boolean[] {false, true}) {
        Flow flow = flows.get(adapted ? flows.size() - 1 : 0);
        AdaptiveTables tables = new AdaptiveTables();
        PhaseSpaceMap map = space.map(kind, flow, tables);
        if (adapted) {
          MapIntegral.adapt(space, map, tables, f, random);
        }
        MapIntegral result =
            MapIntegral.of(space, map, f, adapted ? PRECISION : 3 * PRECISION, random);
        result.assertAgrees(expected, kind + " for " + flow + (adapted ? ", adapted" : ""));
      }
    }
  }

  /** Phi_n = (s / 16 pi^2)^(n - 2) / (8 pi (n - 1)! (n - 2)!). */
  private static MapIntegral masslessVolume(Space space) {
    double volume = 1 / (8 * Math.PI);
    for (int n = 3; n <= space.subprocess().legs() - 2; n++) {
      volume *= space.region().collider().s() / (16 * Math.PI * Math.PI * (n - 1) * (n - 2));
    }
    return MapIntegral.exact(volume);
  }

  /** Tells legs, beams and axes apart, which a volume alone would not. */
  static double tilt(Momenta momenta, int point) {
    double forward = momenta.pz(2)[point] / momenta.energy(2)[point];
    double sideways = momenta.py(3)[point] / momenta.energy(3)[point];
    double pair = momenta.massSquared(0b10100, point) / shat(momenta, point);
    return (1.5 + forward) * (1.5 + sideways) * (0.2 + pair);
  }

  private static double shat(Momenta momenta, int point) {
    return momenta.massSquared(Subprocess.INCOMING, point);
  }
}
