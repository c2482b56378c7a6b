package org.cortado.generator.phasespace;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;
import org.cortado.processes.current.Diagrams;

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
    if (Math.min(limit, highest) <= lowest) {
      return Double.NaN;
    }
    int i = choice.sample(random);
    double s = shapes[i].inverse(atLowest[i] + grids[i].sample(random) * range(i, limit));
    return Math.max(lowest, Math.min(s, limit));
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
