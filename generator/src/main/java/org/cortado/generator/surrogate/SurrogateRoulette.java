package org.cortado.generator.surrogate;

import java.util.Arrays;
import java.util.Optional;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.Roulette;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.simd.RowArithmetic;

/**
 * Computes a point's amplitude with a probability that follows a learnt estimate ŵ of its weight:
 *
 * <pre>
 * p = min(1, floor + ŵ / level),   ŵ = factor × Π invariant_k ^ slope_k
 * </pre>
 *
 * <p>The product is an antenna function whose powers are fitted. Weights below the level are raised
 * to about the level, which is far below their maximum, so few more draws are needed.
 */
public final class SurrogateRoulette implements Roulette {
  /** The fit takes so many points for each variable. */
  private static final int POINTS_A_VARIABLE = 8;

  /** A cheaper amplitude gains too little over its estimate. */
  private static final long LEAST_COST = 40_000;

  /** A fit pays if so many times its own points are still to come. */
  private static final double POINTS_OVER_FIT = 6;

  /** No weight is raised by more than the inverse of this, however wrong its estimate is. */
  private static final double FLOOR = 0.04;

  /** The level in units of ⟨w²⟩ / ⟨w⟩. It adds about this share to the variance. */
  private static final double LEVEL = 0.2;

  /**
   * Raised weights should stay below this multiple of ⟨w²⟩ / ⟨w⟩, as reduced maxima lie above it.
   */
  private static final double CEILING = 8;

  /** Hardly any weight exceeds its estimate by more than so many times the fit's scatter. */
  private static final double DEVIATIONS = 3.3;

  private final LogInvariants variables;
  private final LinearFit fit;
  private final double level;

  private SurrogateRoulette(LogInvariants variables, LinearFit fit, double level) {
    this.variables = variables;
    this.fit = fit;
    this.level = level;
  }

  /**
   * Whether a fit is likely to pay for a channel of which about so many points will pass the cuts.
   */
  public static boolean pays(Channel channel, double points) {
    int legs = channel.integrand().subprocess().legs();
    return channel.squaredAmplitude() instanceof SquaredAmplitude.Ordered square
        && !square.amplitudes().isExtended()
        && square.cost() > Math.max(LEAST_COST, 2 * channel.map().cost())
        && points > POINTS_OVER_FIT * POINTS_A_VARIABLE * legs * (legs - 1) / 2;
  }

  /**
   * Fits the roulette of a channel with an ordered amplitude. It depends on the adapted map alone,
   * so no file need hold it. There is none if the estimate is too poor to save anything.
   */
  public static Optional<Roulette> fit(Channel channel, ThreadWorkspace workspace) {
    SquaredAmplitude.Ordered square = (SquaredAmplitude.Ordered) channel.squaredAmplitude();
    LogInvariants variables =
        new LogInvariants(
            channel.integrand().subprocess().legs(), square.amplitudes().diagrams(square.flow()));
    Lesson lesson = Lesson.draw(channel, POINTS_A_VARIABLE * variables.count(), workspace);
    if (lesson.points().size() < lesson.weights().length) {
      return Optional.empty();
    }
    double[][] x = new double[variables.count()][];
    variables.forEach(lesson.points(), (row, k) -> x[k] = row.clone());
    double[] weights = lesson.weights();
    double sum = Arrays.stream(weights).sum();
    double mean = sum / weights.length;
    // One outlier must not set the level, so the largest weight counts as the second largest.
    double clip = Arrays.stream(weights).sorted().toArray()[weights.length - 2];
    double large =
        Arrays.stream(weights)
            .map(weight -> Math.min(weight, clip))
            .map(weight -> weight * (weight / sum))
            .sum();
    // Points of little weight matter little, and the few largest must not be all that the fit sees.
    double[] relevance =
        Arrays.stream(weights).map(weight -> Math.sqrt(Math.min(1, weight / mean))).toArray();
    LinearFit fit = LinearFit.of(x, lesson.logSquares(), relevance);
    double spread = StrictMath.exp(fit.scatter() * (DEVIATIONS + fit.scatter()));
    double level = large * Math.min(LEVEL, CEILING / spread);

    return level > mean / 4
        ? Optional.of(new SurrogateRoulette(variables, fit, level))
        : Optional.empty();
  }

  @Override
  public void probabilities(Points points, double[] factors, double[] out) {
    int size = points.size();
    Arrays.fill(out, 0, size, fit.intercept());
    variables.forEach(points, (row, k) -> RowArithmetic.add(out, fit.slopes()[k], row, size));
    for (int i = 0; i < size; i++) {
      double probability = FLOOR + factors[i] * Math.exp(out[i]) / level;
      out[i] = probability < 1 ? probability : 1;
    }
  }
}
