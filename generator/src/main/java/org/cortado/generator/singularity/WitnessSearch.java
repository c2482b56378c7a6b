package org.cortado.generator.singularity;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;

/**
 * Looks for a witness that the cuts leave a limit open: a path into it whose points all pass them.
 * The search is a random walk among the paths that never lets more cuts fail than before. It can
 * miss a witness, so only success proves anything.
 */
final class WitnessSearch {
  /**
   * A witness passes the cuts at every power of ten from this distance down to {@link #NEAREST}.
   * The far points are free of rounding errors, and the near ones lie inside any cut that a user
   * may mean.
   */
  private static final double FARTHEST = 1e-4;

  private static final double NEAREST = 1e-14;

  /**
   * The walk restarts after this many steps, since it cannot leave a local minimum of the number of
   * failed cuts.
   */
  private static final int STEPS_PER_WALK = 2500;

  /**
   * The scale of a shift is drawn log-uniformly between this and 1, so that the walk both crosses
   * the whole range and finds narrow windows.
   */
  private static final double LEAST_STEP = 1e-3;

  private static final int UNPHYSICAL = Integer.MAX_VALUE;

  private final GroupIntegrand integrand;
  private final PathToLimit paths;
  private final UniformRandomProvider random;
  private final Momenta point;
  private final ExpressionWorkspace scratch = new ExpressionWorkspace();

  WitnessSearch(GroupIntegrand integrand, SingularLimit limit, UniformRandomProvider random) {
    this.integrand = integrand;
    this.random = random;
    paths = new PathToLimit(integrand.region(), limit);
    point = new Momenta(integrand.subprocess().legs(), 1);
    point.resize(1);
  }

  boolean succeedsWithin(int steps) {
    double[] path = new double[paths.coordinates()];
    int fewest = UNPHYSICAL;
    for (int step = 0; step < steps; step++) {
      fewest = step % STEPS_PER_WALK == 0 ? UNPHYSICAL : fewest;
      double[] next = fewest == UNPHYSICAL ? random.doubles(path.length).toArray() : moved(path);
      int failures = failures(next);
      if (failures == 0 && isWitness(next)) {
        return true;
      }
      if (failures <= fewest) {
        fewest = failures;
        path = next;
      }
    }
    return false;
  }

  /** Draws one coordinate anew, or shifts it, or shifts the pT or rapidity of all legs. */
  private double[] moved(double[] path) {
    double[] next = Arrays.copyOf(path, path.length);
    double shift = (2 * random.nextDouble() - 1) * Math.pow(LEAST_STEP, random.nextDouble());
    int chosen = random.nextInt(path.length);
    double kind = random.nextDouble();
    if (kind < 0.5) {
      next[chosen] = random.nextDouble();
    } else if (kind < 0.8) {
      next[chosen] = reflected(path[chosen] + shift);
    } else {
      int first = kind < 0.95 ? PathToLimit.PT : PathToLimit.RAPIDITY;
      for (int i = first; i < path.length; i += PathToLimit.COORDINATES_PER_LEG) {
        next[i] = reflected(path[i] + shift);
      }
    }
    return next;
  }

  private static double reflected(double coordinate) {
    return coordinate > 1 ? 2 - coordinate : Math.abs(coordinate);
  }

  /**
   * The number of cuts and decay mass limits that the path's nearest point fails, which the walk
   * minimises. Cuts in Java are not counted.
   */
  private int failures(double[] path) {
    if (!paths.place(path, NEAREST, point)) {
      return UNPHYSICAL;
    }
    int failures = integrand.cuts().countFailures(point, scratch);
    for (Pole decay : integrand.subprocess().selection().decays()) {
      double most = integrand.region().limit(decay);
      failures += point.massSquared(decay.legs(), 0) > most * most ? 1 : 0;
    }
    return failures;
  }

  private boolean isWitness(double[] path) {
    boolean[] pass = {true};
    for (double distance = NEAREST; pass[0] && distance < 2 * FARTHEST; distance *= 10) {
      pass[0] = paths.place(path, distance, point);
      integrand.select(point, pass, scratch);
    }
    return pass[0];
  }
}
