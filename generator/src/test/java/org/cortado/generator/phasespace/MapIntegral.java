package org.cortado.generator.phasespace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.processes.kinematics.Momenta;

/** A Monte Carlo integral over the points that pass the cuts, each checked to be physical. */
record MapIntegral(double value, double error, long draws) {
  /** Comparisons allow four standard errors, so a bias of 3% is seen. */
  static final double PRECISION = 0.005;

  private static final int BATCH = 125;
  private static final int LEAST_DRAWS = 10_000;
  private static final int MOST_DRAWS = 500_000;

  interface Integrand {
    double at(Momenta momenta, int point);
  }

  static MapIntegral exact(double value) {
    return new MapIntegral(value, 0, 0);
  }

  /** Draws until the relative error is below {@code precision}, and fails if it never is. */
  static MapIntegral of(
      Space space, PhaseSpaceMap map, Integrand f, double precision, UniformRandomProvider random) {
    Sums sums = new Sums(space, map.sampler(new MapWorkspace()), f, random);
    MapIntegral result;
    do {
      sums.draw(LEAST_DRAWS, 0);
      result = sums.result();
    } while (!(result.error < precision * result.value) && result.draws < MOST_DRAWS);
    assertThat(result.error).as("the error of %s", result).isLessThan(precision * result.value);
    return result;
  }

  /** Fits the map's tables to the integrand. */
  static void adapt(
      Space space,
      PhaseSpaceMap map,
      AdaptiveTables tables,
      Integrand f,
      UniformRandomProvider random) {
    // Weights are raised to a power that keeps a few huge ones from being all the tables see.
    double power = 0.1;
    for (int round = 0; round < 8; round++) {
      Sums sums = new Sums(space, map.sampler(new MapWorkspace()), f, random);
      sums.draw(2000, power);
      tables.adapt(1);
      power = Math.min(1, 1.5 / sums.spreadOfLogarithms());
    }
  }

  void assertAgrees(MapIntegral other, String what) {
    assertThat(value).as(what).isCloseTo(other.value, within(4 * Math.hypot(error, other.error)));
  }

  /** The weights' standard deviation over their mean. */
  double spread() {
    return error * Math.sqrt((double) draws) / value;
  }

  private static final class Sums {
    private final Space space;
    private final PhaseSpaceMap.Sampler sampler;
    private final Integrand f;
    private final UniformRandomProvider random;
    private final Momenta drawn;
    private final Momenta momenta;
    private final double[] masses;
    private final boolean[] pass = new boolean[BATCH];
    private final ExpressionWorkspace scratch = new ExpressionWorkspace();
    private long draws;
    private double sum;
    private double squares;
    private int credited;
    private double logarithms;
    private double logarithmSquares;

    Sums(Space space, PhaseSpaceMap.Sampler sampler, Integrand f, UniformRandomProvider random) {
      this.space = space;
      this.sampler = sampler;
      this.f = f;
      this.random = random;
      drawn = new Momenta(space.subprocess().legs(), BATCH);
      momenta = new Momenta(drawn.legs(), BATCH);
      masses = space.subprocess().masses().stream().mapToDouble(Double::doubleValue).toArray();
    }

    /**
     * Densities are asked for after a whole batch, so they can rest on the momenta alone. With a
     * {@code power} above 0, that power of each weight is its credit.
     */
    void draw(int count, double power) {
      for (long end = draws + count; draws < end; draws += BATCH) {
        drawn.resize(BATCH);
        sampler.generate(PointsInDraw.of(random, drawn, pass));
        space.cuts().apply(drawn, pass, scratch);
        momenta.resize(0);
        momenta.append(drawn, pass);
        double[] rates = new double[BATCH];
        sampler.densities(momenta, rates);
        double worst = 0;
        for (int i = 0; i < momenta.size(); i++) {
          worst = Math.max(worst, violation(i));
          rates[i] = add(f.at(momenta, i) / rates[i], power) / rates[i];
        }
        if (power > 0) {
          sampler.learn(momenta, rates);
        }
        assertThat(worst).as("mass shells and momentum conservation").isLessThan(1e-10);
      }
    }

    /** Returns the point's credit. */
    private double add(double weight, double power) {
      sum += weight;
      squares += weight * weight;
      if (power > 0 && weight > 0) {
        double logarithm = Math.log(weight);
        credited++;
        logarithms += logarithm;
        logarithmSquares += logarithm * logarithm;
        return Math.exp(power * logarithm);
      }
      return 0;
    }

    /** The worst breach of a mass shell or of conservation, over the energy in the laboratory. */
    private double violation(int point) {
      double energy = momenta.energy(0)[point] + momenta.energy(1)[point];
      double worst = 0;
      for (int mu = 0; mu < 4; mu++) {
        double net = 0;
        for (int leg = 0; leg < masses.length; leg++) {
          net += (leg < 2 ? 1 : -1) * momenta.component(leg, mu)[point];
        }
        worst = Math.max(worst, Math.abs(net) / energy);
      }
      for (int leg = 0; leg < masses.length; leg++) {
        double off = momenta.massSquared(1 << leg, point) - masses[leg] * masses[leg];
        worst = Math.max(worst, Math.abs(off) / (energy * energy));
        worst = Math.max(worst, -momenta.energy(leg)[point] / energy);
      }
      return worst;
    }

    double spreadOfLogarithms() {
      return Math.sqrt(
          Math.max(0, logarithmSquares / credited - Math.pow(logarithms / credited, 2)));
    }

    MapIntegral result() {
      double mean = sum / draws;
      // A map that is exactly flat is still only good to rounding.
      double variance = Math.max(squares / draws - mean * mean, 1e-12 * mean * mean);
      return new MapIntegral(mean, Math.sqrt(variance / draws), draws);
    }
  }
}
