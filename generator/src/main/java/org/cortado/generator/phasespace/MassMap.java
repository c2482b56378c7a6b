package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;
import org.jspecify.annotations.Nullable;

/**
 * The paper's phase-space propagator (arXiv:0808.3674, section 4.1): a density for a squared mass s
 * between limits. It is a multi-channel of the continuum f = 1 / (s - pole) and a Breit-Wigner
 * shape f = m Gamma / ((s - m^2)^2 + m^2 Gamma^2) for each resonance:
 *
 * <pre>
 * g(s) = sum_k alpha_k v_k(u_k) f_k(s) / I_k
 * </pre>
 *
 * <p>I_k is the integral of f_k between the limits, u_k the share of it below s, v_k a VEGAS grid,
 * and alpha_k an adaptive probability.
 */
public final class MassMap {
  /**
   * A peak is left out of a range that holds less of its arctangent than this, since rounding would
   * pile its points up at the limits.
   */
  private static final double LEAST_RANGE = 1e-9;

  /**
   * How much likelier than the continuum a peak starts out. The continuum keeps enough points to
   * learn the tails.
   */
  private static final double PEAK_WEIGHT = 4;

  /**
   * How much likelier than the continuum the peak of a written decay starts out. No diagram
   * bypasses such a peak, so the continuum has only its tails to cover.
   */
  private static final double DECAY_WEIGHT = 15;

  /** A shape f as a function of s - origin, with its integral and the inverse of that integral. */
  private sealed interface MassShape {
    double origin();

    /** Whether the distance must go with the point, since its momenta cannot hold it. */
    boolean isNarrow();

    double value(double distance);

    double integral(double distance);

    double inverse(double integral);
  }

  private record Continuum(double origin) implements MassShape {
    @Override
    public boolean isNarrow() {
      return false;
    }

    @Override
    public double value(double distance) {
      return 1 / distance;
    }

    @Override
    public double integral(double distance) {
      return Math.log(distance);
    }

    @Override
    public double inverse(double integral) {
      return Math.exp(integral);
    }
  }

  /** A Breit-Wigner shape, whose origin is m^2 and whose width is m Gamma. */
  private record BreitWigner(double origin, double width, boolean isNarrow) implements MassShape {
    BreitWigner(Diagrams.Propagator p, boolean isNarrow) {
      this(p.mass() * p.mass(), p.mass() * p.width(), isNarrow);
    }

    @Override
    public double value(double distance) {
      return width / (distance * distance + width * width);
    }

    @Override
    public double integral(double distance) {
      return Angles.atan(distance / width);
    }

    @Override
    public double inverse(double integral) {
      return width * Angles.sin(integral) / Angles.cos(integral);
    }
  }

  private final int legs;
  private final double lowest;
  private final double highest;
  private final MassShape[] shapes;
  private final double[] atLowest;
  private final double[] atHighest;
  private final VegasGrid[] grids;
  private final AdaptiveChoice choice;

  /** Makes the density for the mass of some outgoing legs, with the poles of these propagators. */
  public MassMap(
      Region region, int legs, Set<Diagrams.Propagator> propagators, AdaptiveTables tables) {
    this.legs = legs;
    lowest = Math.pow(region.lowestMass(legs), 2);
    highest = Math.pow(region.highestMass(legs), 2);
    double below =
        propagators.stream()
            .mapToDouble(propagator -> propagator.mass() * propagator.mass())
            .filter(pole -> pole <= lowest)
            .max()
            .orElse(0);
    double soft = Math.pow(region.softScale(), 2);
    boolean singular = propagators.stream().anyMatch(p -> p.mass() * p.mass() <= lowest);
    // The pole stays below the range, so that the integral is finite: by a hundredth of the squared
    // soft scale if a propagator is singular there, and else by all of it.
    double pole = Math.min(below, lowest - (singular ? 0.01 * soft : soft));
    // A written decay has no pole but its peak, and its matrix element grows on the far side.
    double heaviest = propagators.stream().mapToDouble(Diagrams.Propagator::mass).max().orElse(0);
    MassShape continuum =
        new Continuum(region.rules().mapsAsDecay(region, legs) ? -heaviest * heaviest : pole);
    // A peak more than five widths below the range shows only its tail, which the continuum covers.
    Stream<MassShape> peaks =
        propagators.stream()
            .filter(propagator -> propagator.width() > 0)
            .filter(p -> p.mass() + 5 * p.width() > region.lowestMass(legs))
            .filter(p -> region.rules().mapsPeak(region, legs, p))
            .map(p -> new BreitWigner(p, region.rules().carriesMass(p)));
    shapes = Stream.concat(Stream.of(continuum), peaks.distinct()).toArray(MassShape[]::new);
    atLowest =
        Arrays.stream(shapes)
            .mapToDouble(shape -> shape.integral(lowest - shape.origin()))
            .toArray();
    atHighest =
        Arrays.stream(shapes)
            .mapToDouble(shape -> shape.integral(highest - shape.origin()))
            .toArray();
    grids = Arrays.stream(shapes).map(shape -> tables.grid()).toArray(VegasGrid[]::new);
    double peakWeight = region.rules().mapsAsDecay(region, legs) ? DECAY_WEIGHT : PEAK_WEIGHT;
    choice =
        tables.choice(
            Arrays.stream(shapes).mapToDouble(s -> s == continuum ? 1 : peakWeight).toArray());
  }

  public boolean resonates() {
    return shapes.length > 1;
  }

  /** Draws a squared mass below {@code limit}, or NaN if there is none. No peak may be narrow. */
  public double sample(UniformRandomProvider random, double limit) {
    return sample(random, limit, null, 0);
  }

  /**
   * Draws a squared mass below {@code limit}, or NaN if there is none. If it is drawn on a narrow
   * peak, the point carries its distance from that peak.
   */
  public double sample(
      UniformRandomProvider random, double limit, @Nullable Momenta momenta, int point) {
    if (Math.min(limit, highest) <= lowest) {
      return Double.NaN;
    }
    int shape = choice.sample(random);
    return mass(shape, grids[shape].sample(random), limit, momenta, point);
  }

  /** Draws a squared mass for each point, and rejects the points for which the cuts leave none. */
  public void sample(PointsInDraw draws, double[] limits, double[] out) {
    for (int i : draws.points()) {
      draws.require(i, limits[i] > lowest && highest > lowest);
    }
    PointsInDraw[] subsets = draws.surviving().partition(choice);
    for (int shape = 0; shape < subsets.length; shape++) {
      int[] points = subsets[shape].points();
      for (int i : points) {
        out[i] = grids[shape].sample(draws.random());
      }
      for (int i : points) {
        out[i] = mass(shape, out[i], limits[i], draws.momenta(), i);
        draws.require(i, out[i] >= 0);
      }
    }
  }

  private double mass(int k, double place, double limit, @Nullable Momenta momenta, int point) {
    MassShape shape = shapes[k];
    double range = range(k, limit);
    if (range == 0) {
      return Double.NaN;
    }
    double distance = shape.inverse(atLowest[k] + place * range);
    if (shape.isNarrow() && momenta != null) {
      momenta.carryMass(legs, shape.origin(), distance, point);
    }
    return Math.max(lowest, Math.min(shape.origin() + distance, limit));
  }

  /** Multiplies a row by the density in s at each point of a batch. */
  public void multiply(double[] row, double[] s, double[] limits, Momenta momenta) {
    int size = momenta.size();
    double[] sums = new double[size];
    double[] places = new double[size];
    double[] jacobians = new double[size];
    for (int k = 0; k < shapes.length; k++) {
      MassShape shape = shapes[k];
      for (int i = 0; i < size; i++) {
        double range = range(k, limits[i]);
        jacobians[i] = range > 0 ? 1 / range : 0;
      }
      for (int i = 0; i < size; i++) {
        double distance = distance(shape, s[i], momenta, i);
        places[i] = (shape.integral(distance) - atLowest[k]) * jacobians[i];
        jacobians[i] *= shape.value(distance);
      }
      VegasGrid grid = grids[k];
      double probability = choice.probability(k);
      for (int i = 0; i < size; i++) {
        sums[i] += probability * grid.density(places[i]) * jacobians[i];
      }
    }
    RowArithmetic.multiply(row, sums, size);
  }

  private double distance(MassShape shape, double s, @Nullable Momenta momenta, int point) {
    return shape.isNarrow() && momenta != null
        ? momenta.offShell(legs, shape.origin(), point)
        : (s < lowest ? lowest : s) - shape.origin();
  }

  /** The density in s; a {@code credit} above 0 is passed on to the tables. */
  public double density(double s, double limit, double credit) {
    return density(s, limit, credit, null, 0);
  }

  /** The density in s at a point, which may carry its distance from a narrow peak. */
  public double density(
      double s, double limit, double credit, @Nullable Momenta momenta, int point) {
    double total = credit > 0 ? density(s, limit, 0, momenta, point) : 0;
    double sum = 0;
    for (int i = 0; i < shapes.length; i++) {
      double range = range(i, limit);
      if (range > 0) {
        double distance = distance(shapes[i], s, momenta, point);
        double u = (shapes[i].integral(distance) - atLowest[i]) / range;
        double part =
            choice.probability(i) * grids[i].density(u) * shapes[i].value(distance) / range;
        sum += part;
        if (credit > 0) {
          choice.credit(i, credit * part / total);
          grids[i].credit(u, credit * part / total);
        }
      }
    }
    return sum;
  }

  /** The integral of shape i up to the limit, or 0 if the shape is left out there. */
  private double range(int i, double limit) {
    double top =
        limit >= highest
            ? atHighest[i]
            : shapes[i].integral(Math.max(limit, lowest) - shapes[i].origin());
    double range = top - atLowest[i];
    return range > (i == 0 ? 0 : LEAST_RANGE) ? range : 0;
  }
}
