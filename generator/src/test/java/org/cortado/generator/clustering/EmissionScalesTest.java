package org.cortado.generator.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.cortado.generator.clustering.ClusteringScaleTest.cluster;
import static org.cortado.generator.clustering.ClusteringScaleTest.particle;

import org.junit.jupiter.api.Test;

/** Histories that can be worked out by hand. */
class EmissionScalesTest {
  private static final double Z = 91.188;
  private static final String MLM = "merging={scheme: mlm, scale: 10}";

  @Test
  void gluonBeamEntersTheCoreAsTheAntiquarkOfItsJet() {
    ClusteredPoint point = cluster("g u > z u", MLM, particle(Z, 30, 0, 0), particle(0, -30, 0, 1));
    assertThat(point.emissions()).isEqualTo(1);
    assertThat(point.emission(0)).isCloseTo(30, withinPercentage(1e-3));
    assertThat(point.softestJet).isCloseTo(30, withinPercentage(1e-3));
    assertThat(point.jetScale(3)).isCloseTo(30, withinPercentage(1e-3));
    assertThat(point.jetScale(2)).isInfinite();

    ClusteredPoint.BeamSteps gluon = point.beam(0);
    assertThat(gluon.size()).isEqualTo(2);
    assertThat(gluon.flavour(0)).isEqualTo(ClusteredPoint.GLUON);
    assertThat(gluon.flavour(1)).isEqualTo(~3);
    double shat = Z * Z + 2 * 30 * (Math.hypot(Z, 30) * Math.cosh(1) + 30);
    assertThat(gluon.fraction(1)).isCloseTo(Z * Z / shat, withinPercentage(1e-6));
    assertThat(point.beam(1).size()).isEqualTo(1);
  }

  @Test
  void theHarderOfTwoGluonsGoesOnToTheBeam() {
    double[] hard = particle(0, 60, 0, 1);
    double[] soft = particle(0, 30, 0, 1.2);
    ClusteredPoint point = cluster("u u~ > z g g", MLM, particle(Z, -90, 0, 0), soft, hard);
    double between = 30 * Math.sqrt(2 * (Math.cosh(0.2) - 1));
    assertThat(point.emissions()).isEqualTo(2);
    assertThat(point.softestJet).isCloseTo(between, withinPercentage(1e-3));
    assertThat(point.jetScale(3)).isCloseTo(between, withinPercentage(1e-3));
    assertThat(point.jetScale(4)).isCloseTo(90, withinPercentage(1));
  }

  @Test
  void oneMasslessPartonThatIsLeftDoesNotLowerTheMomentumFraction() {
    ClusteredPoint point =
        cluster("g g > g g", MLM, particle(0, 70, 0, 2), particle(0, -70, 0, -1));
    for (int beam = 0; beam < 2; beam++) {
      assertThat(point.beam(beam).fraction(point.beam(beam).size() - 1)).isEqualTo(1);
    }
  }

  @Test
  void taggingQuarksAreNoMatchedJets() {
    ClusteredPoint point =
        cluster(
            "u d > h u d g / w+",
            MLM,
            particle(125.2, -55, -80, 0),
            particle(0, 40, 0, 3),
            particle(0, 0, 80, -3),
            particle(0, 15, 0, 1));
    assertThat(point.emissions()).isEqualTo(1);
    assertThat(point.jetScale(3)).isInfinite();
    assertThat(point.jetScale(4)).isInfinite();
    assertThat(point.jetScale(5)).isCloseTo(15, withinPercentage(1e-3));
  }
}
