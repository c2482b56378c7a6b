package org.cortado.generator.phasespace.chain;

import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Grid;
import org.cortado.generator.phasespace.adaptive.Tables;

/**
 * The rapidity and azimuth between two neighbours: a broad part, and a peak for their collinear
 * pole 1 / D, with D = 2 (cosh dy - cos dphi).
 *
 * <p>D is the squared radius in the plane of 2 sinh(dy / 2) and 2 sin(dphi / 2), so the peak is
 * drawn there, evenly in ln D from the cut on Delta R outwards.
 */
final class Link implements Factor {
  private static final int BROAD = 0;
  private static final int PEAK = 1;

  /** Where the peak ends; below 4, at which dphi would reach pi. */
  private static final double OUTER = 2.5;

  private final int first;
  private final int second;
  private final RapidityGap gap;
  private final Turn turn;
  private final boolean peaked;
  private final Choice choice;
  private final double inner;
  private final double decades;
  private final Grid radius;

  /** The peak starts at {@code deltaR}; with no {@code collinear} pole there is none. */
  Link(int first, int second, RapidityGap gap, boolean collinear, double deltaR, Tables tables) {
    this.first = first;
    this.second = second;
    this.gap = gap;
    turn = new Turn(first, second, tables);
    inner = Math.max(1e-4, 2 - 2 * Math.cos(Math.min(deltaR, Math.PI)));
    decades = Math.log(OUTER / inner);
    peaked = collinear && decades > 0.1;
    choice = peaked ? tables.choice(0.6, 0.4) : tables.choice(1);
    radius = tables.grid(u -> deltaR > 0 ? 1.1 - u : u * u + 0.02);
  }

  @Override
  public boolean sample(Coordinates point, boolean reversed, UniformRandomProvider random) {
    if (choice.sample(random) == BROAD) {
      return gap.sample(point, reversed, random) && turn.sample(point, reversed, random);
    }
    double halfRadius = 0.5 * Math.sqrt(inner * Math.exp(decades * radius.sample(random)));
    double angle = Math.PI * (2 * random.nextDouble() - 1);
    double sinh = halfRadius * Angles.cos(angle);
    double sin = halfRadius * Angles.sin(angle);
    gap.place(point, reversed, 2 * Math.log(sinh + Math.sqrt(1 + sinh * sinh)));
    turn.place(point, reversed, 1 - 2 * sin * sin, 2 * sin * Math.sqrt(1 - sin * sin));
    return true;
  }

  @Override
  public double density(Coordinates point, double credit) {
    double broad = choice.chance(BROAD) * gap.density(point, 0) * turn.density(point, 0);
    double peak = 0;
    double u = 0;
    if (peaked) {
      double ratio = point.boost[second] / point.boost[first];
      double cosh = 0.5 * (ratio + 1 / ratio);
      double cos = point.cosine(first, second);
      double d = 2 * (cosh - cos);
      if (d >= inner && d < OUTER) {
        u = Math.log(d / inner) / decades;
        double jacobian = 0.5 * Math.sqrt((1 + cosh) * (1 + cos));
        peak = choice.chance(PEAK) * radius.density(u) * jacobian / (Math.PI * d * decades);
      }
    }
    if (credit > 0) {
      double share = credit * broad / (broad + peak);
      choice.credit(BROAD, share);
      gap.density(point, share);
      turn.density(point, share);
      if (peak > 0) {
        choice.credit(PEAK, credit - share);
        radius.credit(u, credit - share);
      }
    }
    return broad + peak;
  }
}
