package org.cortado.generator.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

/** The weights here are made up; the process only gives an account its name. */
class ConvergenceTest {
  private final SplittableRandom random = new SplittableRandom(2);
  private final GroupStatistics gluons = TopPairs.statistics("g g");
  private final GroupStatistics quarks = TopPairs.statistics("u u~");
  private final EstimateHistory history = new EstimateHistory();
  private long draws;

  private CrossSectionEstimate estimate() {
    return new CrossSectionEstimate(List.of(gluons, quarks), Optional.empty(), draws);
  }

  private ConvergenceCheck convergence() {
    return new ConvergenceCheck(List.of(gluons, quarks), estimate(), history);
  }

  private void draw(GroupStatistics statistics, int count, DoubleUnaryOperator ofUniform) {
    for (int i = 0; i < count; i++) {
      double weight = ofUniform.applyAsDouble(1 - random.nextDouble());
      statistics.sum += weight;
      statistics.squares += weight * weight;
      statistics.tail.add(weight);
      statistics.passed++;
      if (history.isDue(++draws)) {
        history.add(draws, estimate().ownTotal(), convergence().heavyTail());
      }
    }
  }

  @Test
  void exponentialWeightsAreSound() {
    draw(gluons, 50_000, u -> -Math.log(u));
    assertThat(convergence().doubts()).isEmpty();
  }

  @Test
  void anEstimateThatHasRisenIsStillClimbing() {
    draw(gluons, 10_000, u -> u);
    draw(gluons, 10_000, u -> 1.1 * u);
    assertThat(convergence().doubts())
        .singleElement()
        .asString()
        .contains("climbing", "g g > t t~");
  }

  @Test
  void aTinyGroupWhoseWeightsAreWildIsNamed() {
    draw(quarks, 3000, u -> 1e-12 / (u * u * u));
    draw(gluons, 3000, u -> u);
    assertThat(convergence().doubts()).singleElement().asString().contains("share of u u~ > t t~");
  }

  @Test
  void weightsWithNoMeanDivergeOnlyAfterManyPoints() {
    draw(quarks, 1_000_000, u -> 1 / (u * Math.sqrt(u)));
    assertThat(convergence().diverges()).isFalse();
    assertThat(convergence().doubts()).singleElement().asString().contains("heavy tail");
    draw(quarks, 10_000_000, u -> 1 / (u * Math.sqrt(u)));
    assertThat(convergence().doubts()).singleElement().asString().contains("do not converge");
  }

  @Test
  void aHeavyTailWithAMeanDoesNotDiverge() {
    draw(quarks, 11_000_000, u -> 1 / Math.sqrt(u));
    assertThat(convergence().diverges()).isFalse();
  }
}
