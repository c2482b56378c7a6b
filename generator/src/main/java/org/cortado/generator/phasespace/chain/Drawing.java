package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.recursive.Forest;
import org.cortado.generator.phasespace.recursive.Node;
import org.cortado.processes.kinematics.Momenta;

/** Draws the points of a {@link ChainMap}, on one thread. */
final class Drawing {
  private final ChainMap map;
  private final Forest.State state;
  private final Coordinates at;
  private final double[] masses;
  private final double[] plus;
  private final double[] minus;

  Drawing(ChainMap map, Forest.State state) {
    this.map = map;
    this.state = state;
    at = new Coordinates(map.legs.length);
    masses = map.massesSquared.clone();
    plus = new double[masses.length];
    minus = new double[masses.length];
  }

  boolean generate(UniformRandomProvider random, Momenta out, int point) {
    int regime = map.regimes.sample(random);
    Layout layout = map.layouts[map.layoutChoices[regime].sample(random)];
    if (!drawCoordinates(regime, layout, random)) {
      return false;
    }
    return map.fixedEnergy
        ? splitRemainder(layout.recoil, random, out, point)
        : shift(regime, random, out, point);
  }

  /** Gives the recoiling pair all that is left; all objects are massless. */
  private boolean splitRemainder(int recoil, UniformRandomProvider random, Momenta out, int point) {
    double leftPlus = 0;
    double leftMinus = 0;
    for (int beam = 0; beam < 2; beam++) {
      out.set(beam, point, map.beamEnergies[beam], 0, 0, map.beamPz[beam]);
      leftPlus += map.beamEnergies[beam] + map.beamPz[beam];
      leftMinus += map.beamEnergies[beam] - map.beamPz[beam];
    }
    for (int i = 0; i < masses.length; i++) {
      if ((recoil >> i & 1) == 0) {
        plus[i] = at.pt[i] * Math.exp(at.y[i]);
        minus[i] = at.pt[i] * at.pt[i] / plus[i];
        leftPlus -= plus[i];
        leftMinus -= minus[i];
      }
    }
    double mass = leftPlus * leftMinus - at.missingX * at.missingX - at.missingY * at.missingY;
    if (!(leftPlus > 0 && mass > 0)) {
      return false;
    }
    double z = at.share;
    double kt = Math.sqrt(z * (1 - z) * mass);
    double angle = Math.PI * (2 * random.nextDouble() - 1);
    double x = z * at.missingX + kt * Angles.cos(angle);
    double y = z * at.missingY + kt * Angles.sin(angle);
    place(Integer.numberOfTrailingZeros(recoil), z * leftPlus, x, y);
    place(
        Integer.numberOfTrailingZeros(recoil & recoil - 1),
        (1 - z) * leftPlus,
        at.missingX - x,
        at.missingY - y);
    return writeObjects(1, random, out, point);
  }

  private void place(int object, double forward, double px, double py) {
    at.aim(object, px, py);
    plus[object] = forward;
    minus[object] = at.pt[object] * at.pt[object] / forward;
  }

  private boolean shift(int regime, UniformRandomProvider random, Momenta out, int point) {
    double first = 0;
    double second = 0;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    for (int i = 0; i < masses.length; i++) {
      Node decay = map.decays[i];
      if (decay != null) {
        masses[i] = decay.sampleMass(random, map.s);
      }
      double transverseSquared = masses[i] + at.pt[i] * at.pt[i];
      plus[i] = Math.sqrt(transverseSquared) * Math.exp(at.y[i]);
      minus[i] = transverseSquared / plus[i];
      first += plus[i] / 2;
      second += minus[i] / 2;
      low = Math.max(low, -map.rapidityMax[i] - at.y[i]);
      high = Math.min(high, map.rapidityMax[i] - at.y[i]);
    }
    double least = Math.log(second / map.beamEnergies[1]);
    double range = Math.log(map.beamEnergies[0] / first) - least;
    double from = map.boosts.below(range, Math.max(0, (low - least) / range));
    double to = map.boosts.below(range, Math.min(1, (high - least) / range));
    if (!(range > 0 && to > from)) {
      return false;
    }
    double place =
        map.boosts.place(range, from + (to - from) * map.shifts[regime].samplePlace(random));
    double boost = Math.exp(least + range * place);
    out.set(0, point, first * boost, 0, 0, first * boost);
    out.set(1, point, second / boost, 0, 0, -second / boost);
    return writeObjects(boost, random, out, point);
  }

  private boolean writeObjects(double boost, UniformRandomProvider random, Momenta out, int point) {
    double inverse = 1 / boost;
    for (int i = 0; i < masses.length; i++) {
      double px = at.pt[i] * at.cos[i];
      double py = at.pt[i] * at.sin[i];
      double forward = plus[i] * boost;
      double back = minus[i] * inverse;
      Node decay = map.decays[i];
      if (decay == null) {
        out.set(
            Integer.numberOfTrailingZeros(map.legs[i]),
            point,
            (forward + back) / 2,
            px,
            py,
            (forward - back) / 2);
      } else {
        state.place(decay, forward, px, py, masses[i]);
        if (!state.generate(decay, random, out, point)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean drawCoordinates(int regime, Layout layout, UniformRandomProvider random) {
    double angle = Math.PI * (2 * random.nextDouble() - 1);
    Arrays.fill(at.cos, Angles.cos(angle));
    Arrays.fill(at.sin, Angles.sin(angle));
    at.y[layout.root] = 0;
    boolean pair = layout.recoilsInPair();
    int steps = layout.factors.length;
    for (int k = 0; k < steps; k++) {
      if (pair && k == steps - 1) {
        findMissing(layout.recoil);
      }
      if (!map.factors[layout.factors[k]].draw(regime, at, layout.reversed[k], random)) {
        return false;
      }
    }
    if (pair) {
      return true;
    }
    findMissing(layout.recoil);
    int i = Integer.numberOfTrailingZeros(layout.recoil);
    at.aim(i, at.missingX, at.missingY);
    return at.pt[i] > map.ptMin[i];
  }

  private void findMissing(int recoil) {
    at.missingX = 0;
    at.missingY = 0;
    for (int i = 0; i < masses.length; i++) {
      if ((recoil >> i & 1) == 0) {
        at.missingX -= at.pt[i] * at.cos[i];
        at.missingY -= at.pt[i] * at.sin[i];
      }
    }
  }
}
