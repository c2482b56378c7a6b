package org.cortado.generator.clustering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.expression.Samples;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.matrixelement.MatrixElementCalculator;
import org.cortado.generator.run.Cards;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.Subprocesses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramSamplerTest {
  private static final int DRAWS = 20_000;

  private static RunCard card(String process) {
    return new CardBuilder()
        .option("-p", "process", List.of(process))
        .set("alpha_s=0.118")
        .set("model={width_scheme: fixed, mass: {mu: 40}}")
        .buildWithoutCollider(warning -> {});
  }

  private static Subprocess subprocess(RunCard card) {
    return new Subprocesses(card.processes().get(0), card.model(), card.ewOrder()).only();
  }

  private static SquaredGraph graph(Subprocess subprocess) {
    return new SquaredGraph(subprocess, subprocess.graph(), new LineKind.Flavours(5, 5), true);
  }

  /** Random outgoing momenta at rest as a whole, with beams on their mass shells. */
  private static double[][] point(Subprocess subprocess, int seed) {
    Momenta points = Samples.random(GroupIntegrand.finalState(subprocess), 1, seed);
    double[][] p =
        IntStream.range(0, points.legs())
            .mapToObj(
                leg ->
                    IntStream.range(0, 4).mapToDouble(mu -> points.component(leg, mu)[0]).toArray())
            .toArray(double[][]::new);
    double rapidity = 0.5 * Math.log(p[0][0] / p[1][0]);
    double energy = 2 * Math.sqrt(p[0][0] * p[1][0]);
    for (double[] own : p) {
      double boosted = own[0] * Math.cosh(rapidity) - own[3] * Math.sinh(rapidity);
      own[3] = own[3] * Math.cosh(rapidity) - own[0] * Math.sinh(rapidity);
      own[0] = boosted;
    }
    double first = subprocess.mass(0) * subprocess.mass(0);
    p[0][0] = (energy + (first - subprocess.mass(1) * subprocess.mass(1)) / energy) / 2;
    p[1][0] = energy - p[0][0];
    p[0][3] = Math.sqrt(p[0][0] * p[0][0] - first);
    p[1][3] = -p[0][3];
    return p;
  }

  /** The factor is the number of incoming spin and colour states over the colour sum. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e- e+ > a > mu- mu+; 4",
        "u u~ > t t~; 18",
        "e- e+ > z h; 4",
        "mu- mu+ > h > t t~; 1.3333333333333333",
        "mu- mu+ > z > z h; 4",
        "e- e+ > a > w+ w-; 4",
        "mu- mu+ > h > h h; 8",
        "t h > t > t h; 2",
        "t z > t > t h; 6",
        "z z > h > w+ w-; 9"
      })
  void theSquareOfOneDiagramIsItsMatrixElement(String process, double factor) {
    RunCard card = card(process);
    Subprocess subprocess = subprocess(card);
    MatrixElementCalculator exact = new MatrixElementCalculator(card, new Cards.Doubts());
    for (int seed = 1; seed <= 3; seed++) {
      double[][] p = point(subprocess, seed);
      assertThat(new DiagramSampler().sum(graph(subprocess), Momenta.of(p), 0))
          .isCloseTo(factor * exact.evaluate(p), withinPercentage(1e-6));
    }
  }

  /** The draws that have some line must be as many as the squares of those diagrams say. */
  private static void assertShare(String whole, String part, Predicate<Diagram> isOfPart) {
    Subprocess subprocess = subprocess(card(whole));
    SquaredGraph graph = graph(subprocess);
    DiagramSampler sampler = new DiagramSampler();
    Diagram drawn = new Diagram();
    UniformRandomProvider random = RandomSource.SPLIT_MIX_64.create(5L);
    int telling = 0;
    for (int seed = 1; seed <= 4; seed++) {
      Momenta point = Momenta.of(point(subprocess, seed));
      double share =
          sampler.sum(graph(subprocess(card(part))), point, 0) / sampler.sum(graph, point, 0);
      int found = 0;
      for (int n = 0; n < DRAWS; n++) {
        sampler.sum(graph, point, 0);
        sampler.draw(graph, random, drawn);
        found += isOfPart.test(drawn) ? 1 : 0;
      }
      assertThat((double) found / DRAWS)
          .isCloseTo(share, within(4 * Math.sqrt((share * (1 - share) + 1.0 / DRAWS) / DRAWS)));
      telling += share > 0.05 && share < 0.95 ? 1 : 0;
    }
    assertThat(telling).isPositive();
  }

  @Test
  void vetoedPeakHasNoShare() {
    double[][] peak = {
      {45.6, 0, 0, 45.6}, {45.6, 0, 0, -45.6}, {45.6, 45.6, 0, 0}, {45.6, -45.6, 0, 0}
    };
    double[] sums =
        Stream.of("$ z", "/ z")
            .map(rule -> graph(subprocess(card("u u~ > e- e+ " + rule))))
            .mapToDouble(graph -> new DiagramSampler().sum(graph, Momenta.of(peak), 0))
            .toArray();
    assertThat(sums[0]).isPositive().isEqualTo(sums[1]);
  }

  @Test
  void diagramsAreDrawnByTheirSquares() {
    assertShare("u g > e+ e- u g g", "u g > e+ e- u g g / a", drawn -> drawn.has(0b1100, 23));
    assertShare("u g > z u g g", "u g > z u g g $$ g", drawn -> !drawn.has(0b110000));
  }
}
