package org.cortado.generator.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.RapidityProfile;
import org.cortado.generator.phasespace.Region;
import org.cortado.generator.setup.SetupRules;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;

class ClusteringScaleTest {
  /** Gives μR and the two μF for outgoing particles, each as its mass, px, py and rapidity. */
  private static double[] scales(String process, double[]... outgoing) {
    ClusteredPoint point = cluster(process, "merging=off", outgoing);
    return new double[] {point.renormalisation(), point.factorisation(0), point.factorisation(1)};
  }

  static ClusteredPoint cluster(String process, String setting, double[]... outgoing) {
    return cluster(
        RunCard.parse(
            "process: '" + process + "'",
            "scale=clustering",
            "cuts=[]",
            "clustering_diagrams=any",
            setting),
        outgoing);
  }

  static ClusteredPoint cluster(RunCard card, double[]... outgoing) {
    Subprocess subprocess =
        new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
    Region region =
        new Region(
            subprocess,
            new Collider(card.beams(), List.of(0.0, 0.0)),
            card.cuts()
                .bind(GroupIntegrand.finalState(subprocess), new SetupRules().recoilBound())
                .bounds(),
            card.decayWindow(),
            RapidityProfile.FLAT,
            new SetupRules().maps());
    ClusterWorkspace work = new ClusterWorkspace();
    new Clustering(region, card).evaluate(momenta(outgoing), work);
    return work.result(0);
  }

  static Momenta momenta(double[]... outgoing) {
    double[][] p = new double[outgoing.length + 2][];
    double plus = 0;
    double minus = 0;
    for (int i = 0; i < outgoing.length; i++) {
      double[] own = outgoing[i];
      double mt = Math.sqrt(own[0] * own[0] + own[1] * own[1] + own[2] * own[2]);
      p[i + 2] = new double[] {mt * Math.cosh(own[3]), own[1], own[2], mt * Math.sinh(own[3])};
      plus += mt * Math.exp(own[3]) / 2;
      minus += mt * Math.exp(-own[3]) / 2;
    }
    p[0] = new double[] {plus, 0, 0, plus};
    p[1] = new double[] {minus, 0, 0, -minus};
    return Momenta.of(p);
  }

  static double[] particle(double mass, double px, double py, double rapidity) {
    return new double[] {mass, px, py, rapidity};
  }

  private static void assertScales(double[] found, double... expected) {
    for (int i = 0; i < found.length; i++) {
      assertThat(found[i]).isCloseTo(expected[i % expected.length], withinPercentage(1e-3));
    }
  }

  @Test
  void simpleCoresGiveTheirTransverseMass() {
    assertScales(scales("u u~ > e+ e-", particle(0, 40, 0, 1), particle(0, -40, 0, 1)), 80);
    assertScales(scales("g g > g g", particle(0, 70, 0, 2), particle(0, -70, 0, -1)), 70);
    assertScales(
        scales("u u~ > t t~", particle(172.57, 90, 0, 0.5), particle(172.57, -90, 0, -1)),
        Math.hypot(172.57, 90));
    assertScales(
        scales("u g > z u", particle(91.188, 0, 30, 0), particle(0, 0, -30, -2)),
        Math.hypot(91.188, 30));
  }

  @Test
  void eachQuarkLineOfAFusionHasItsOwnScale() {
    double[] found =
        scales(
            "u d > h u d / w+ QCD=0",
            particle(125.2, -30, -80, 0),
            particle(0, 30, 0, 3),
            particle(0, 0, 80, -3));
    assertThat(found[1]).isCloseTo(30, withinPercentage(1e-3));
    // The second jet is seen from the rest frame that the first leaves, whose axis is a little
    // tilted.
    assertThat(found[2]).isCloseTo(80, withinPercentage(2));
    assertThat(found[0]).isCloseTo(Math.sqrt(found[1] * found[2]), withinPercentage(1e-6));
  }

  @Test
  void scalesFollowBoostsRotationsAndTheOrderOfIdenticalParticles() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 20; trial++) {
      double[][] jets = new double[4][];
      Arrays.setAll(
          jets,
          i ->
              particle(
                  0,
                  random.nextDouble(-80, 80),
                  random.nextDouble(-80, 80),
                  random.nextDouble(-3, 3)));
      for (int k : List.of(1, 2)) {
        jets[0][k] = -jets[1][k] - jets[2][k] - jets[3][k];
      }
      double[][] moved =
          IntStream.of(0, 3, 1, 2)
              .mapToObj(i -> particle(0, -jets[i][2], jets[i][1], jets[i][3] + 0.7))
              .toArray(double[][]::new);
      assertScales(scales("u g > u g g g", moved), scales("u g > u g g g", jets));
    }
  }
}
