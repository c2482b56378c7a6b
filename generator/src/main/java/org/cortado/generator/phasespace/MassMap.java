package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.simd.Rows;

/**
 * The paper's phase-space propagator: a density for a squared mass s between limits. It mixes a
 * Breit-Wigner shape for each resonance with 1 / (s - pole), each refined by its own grid.
 */
public final class MassMap {
  /** A shape, given by its integral and the inverse of that. */
  private sealed interface Shape {
    double value(double s);

    double integral(double s);

    double inverse(double integral);
  }

  private record Continuum(double pole) implements Shape {
    @Override
    public double value(double s) {
      return 1 / (s - pole);
    }

    @Override
    public double integral(double s) {
      return Math.log(s - pole);
    }

    @Override
    public double inverse(double integral) {
      return pole + Math.exp(integral);
    }
  }

  private record BreitWigner(double peak, double width) implements Shape {
    @Override
    public double value(double s) {
      return width / ((s - peak) * (s - peak) + width * width);
    }

    @Override
    public double integral(double s) {
      return Angles.atan((s - peak) / width);
    }

    @Override
    public double inverse(double integral) {
      return peak + width * Angles.sin(integral) / Angles.cos(integral);
    }
  }

  private final double lowest;
  private final double highest;
  private final Shape[] shapes;
  private final double[] atLowest;
  private final double[] atHighest;
  private final Grid[] grids;
  private final Choice choice;

  /** For the mass of some outgoing legs, with the poles of these propagators. */
  public MassMap(Region region, int legs, Set<Diagrams.Propagator> propagators, Tables tables) {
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
    Shape continuum = new Continuum(Math.min(below, lowest - (singular ? 0.01 * soft : soft)));
    Stream<Shape> peaks =
        propagators.stream()
            .filter(propagator -> propagator.width() > 0)
            .filter(p -> p.mass() + 5 * p.width() > region.lowestMass(legs))
            .map(p -> new BreitWigner(p.mass() * p.mass(), p.mass() * p.width()));
    shapes = Stream.concat(Stream.of(continuum), peaks.distinct()).toArray(Shape[]::new);
    atLowest = Arrays.stream(shapes).mapToDouble(shape -> shape.integral(lowest)).toArray();
    atHighest = Arrays.stream(shapes).mapToDouble(shape -> shape.integral(highest)).toArray();
    grids = Arrays.stream(shapes).map(shape -> tables.grid()).toArray(Grid[]::new);
    choice =
        tables.choice(Arrays.stream(shapes).mapToDouble(s -> s == continuum ? 1 : 4).toArray());
  }

  public boolean resonates() {
    return shapes.length > 1;
  }

  /** A squared mass below {@code limit}, or NaN if the cuts leave none. */
  public double sample(UniformRandomProvider random, double limit) {
    return Math.min(limit, highest) <= lowest
        ? Double.NaN
        : sample(choice.sample(random), random, limit);
  }

  /** The same for some points of a batch; those for which the cuts leave none are given up. */
  public void sample(Draws draws, double[] limits, double[] out) {
    for (int i : draws.points()) {
      draws.require(i, limits[i] > lowest && highest > lowest);
    }
    Draws[] hands = draws.surviving().deal(choice);
    for (int shape = 0; shape < hands.length; shape++) {
      int[] points = hands[shape].points();
      for (int i : points) {
        out[i] = grids[shape].sample(draws.random());
      }
      for (int i : points) {
        out[i] = mass(shape, out[i], limits[i]);
      }
    }
  }

  private double sample(int shape, UniformRandomProvider random, double limit) {
    return mass(shape, grids[shape].sample(random), limit);
  }

  private double mass(int shape, double place, double limit) {
    double s = shapes[shape].inverse(atLowest[shape] + place * range(shape, limit));
    return Math.max(lowest, Math.min(s, limit));
  }

  /** Multiplies a row by the density in s at each of its first points. */
  public void multiply(double[] row, double[] s, double[] limits, int size) {
    double[] sums = new double[size];
    double[] places = new double[size];
    double[] slopes = new double[size];
    for (int k = 0; k < shapes.length; k++) {
      locate(k, s, limits, places, slopes);
      Grid grid = grids[k];
      double chance = choice.chance(k);
      for (int i = 0; i < size; i++) {
        sums[i] += chance * grid.density(places[i]) * slopes[i];
      }
    }
    Rows.multiply(row, sums, size);
  }

  private void locate(int k, double[] s, double[] limits, double[] places, double[] slopes) {
    Shape shape = shapes[k];
    for (int i = 0; i < slopes.length; i++) {
      double range = range(k, limits[i]);
      slopes[i] = range > 0 ? 1 / range : 0;
    }
    for (int i = 0; i < slopes.length; i++) {
      double inside = s[i] < lowest ? lowest : s[i];
      places[i] = (shape.integral(inside) - atLowest[k]) * slopes[i];
      slopes[i] *= shape.value(inside);
    }
  }

  /** The density in s; a {@code credit} above 0 is passed on to the tables. */
  public double density(double s, double limit, double credit) {
    double total = credit > 0 ? density(s, limit, 0) : 0;
    double inside = Math.max(s, lowest);
    double sum = 0;
    for (int i = 0; i < shapes.length; i++) {
      double range = range(i, limit);
      if (range > 0) {
        double u = (shapes[i].integral(inside) - atLowest[i]) / range;
        double part = choice.chance(i) * grids[i].density(u) * shapes[i].value(inside) / range;
        sum += part;
        if (credit > 0) {
          choice.credit(i, credit * part / total);
          grids[i].credit(u, credit * part / total);
        }
      }
    }
    return sum;
  }

  private double range(int i, double limit) {
    double top = limit >= highest ? atHighest[i] : shapes[i].integral(Math.max(limit, lowest));
    return top - atLowest[i];
  }
}
