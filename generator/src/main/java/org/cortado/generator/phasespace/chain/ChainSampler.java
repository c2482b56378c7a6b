package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.recursive.CurrentRows;
import org.cortado.generator.phasespace.recursive.ForestRows;
import org.cortado.generator.phasespace.recursive.PhaseSpaceCurrent;
import org.cortado.processes.simd.RowArithmetic;

/** Draws the points of a {@link ChainMap}, on one thread. */
final class ChainSampler {
  private final ChainMap map;
  private final PointsInDraw all;
  private final DrawnCoordinates at;
  private final ForestRows lines;
  private final int objects;

  private ChainSampler(ChainMap map, PointsInDraw all, MapWorkspace workspace) {
    this.map = map;
    this.all = all;
    at = DrawnCoordinates.of(workspace);
    lines = map.forest.rows(workspace);
    objects = map.legs.length;
  }

  static void generate(ChainMap map, PointsInDraw draws, MapWorkspace workspace) {
    new ChainSampler(map, draws, workspace).generate();
  }

  private void generate() {
    for (int i : all.points()) {
      at.regime[i] = map.regimes.sample(all.random());
    }
    PointsInDraw[] hands = all.deal(map.layoutChoices, at.regime);
    drawFirstAngle();
    for (int k = 0; k < hands.length; k++) {
      if (!hands[k].isEmpty()) {
        drawCoordinates(map.layouts[k], hands[k]);
      }
    }
    if (map.fixedEnergy) {
      writeFixedBeams();
    } else {
      shift();
    }
    for (int object = 0; object < objects; object++) {
      write(object);
    }
  }

  /** All objects start out at this angle, and those that no step turns stay there. */
  private void drawFirstAngle() {
    int[] points = all.points();
    for (int i : points) {
      at.place[i] = Angles.uniform(all.random());
    }
    at.setTurns(points, at.place);
    for (int object = 0; object < objects; object++) {
      System.arraycopy(at.turnCos, 0, at.cos[object], 0, all.momenta().size());
      System.arraycopy(at.turnSin, 0, at.sin[object], 0, all.momenta().size());
      Arrays.fill(at.y[object], 0, all.momenta().size(), 0);
    }
  }

  private void drawCoordinates(ChainLayout layout, PointsInDraw draws) {
    int free = (1 << objects) - 1 & ~layout.recoil;
    int steps = layout.factors.length;
    for (int k = 0; k < steps; k++) {
      if (layout.recoilsInPair() && k == steps - 1) {
        at.findMissing(free, draws.points());
      }
      map.factors[layout.factors[k]].draw(at, layout.reversed[k], draws);
    }
    if (map.fixedEnergy) {
      splitRemainder(layout.recoil, draws);
    } else if (!layout.recoilsInPair()) {
      int recoil = Integer.numberOfTrailingZeros(layout.recoil);
      at.findMissing(free, draws.points());
      at.aim(recoil, draws.points(), at.missingX, at.missingY);
      for (int i : draws.points()) {
        draws.require(i, at.pt[recoil][i] > map.ptMin[recoil]);
      }
    }
  }

  /** Gives the recoiling pair all that is left; all objects are massless. */
  private void splitRemainder(int recoil, PointsInDraw draws) {
    int first = Integer.numberOfTrailingZeros(recoil);
    int second = Integer.numberOfTrailingZeros(recoil & recoil - 1);
    double[] firstX = at.turnCos;
    double[] firstY = at.turnSin;
    for (int i : draws.points()) {
      double leftPlus = map.beamEnergies[0] + map.beamPz[0] + map.beamEnergies[1] + map.beamPz[1];
      double leftMinus = map.beamEnergies[0] - map.beamPz[0] + map.beamEnergies[1] - map.beamPz[1];
      for (int object = 0; object < objects; object++) {
        if ((recoil >> object & 1) == 0) {
          at.plus[object][i] = at.pt[object][i] * Math.exp(at.y[object][i]);
          leftPlus -= at.plus[object][i];
          leftMinus -= at.pt[object][i] * at.pt[object][i] / at.plus[object][i];
        }
      }
      double mass =
          leftPlus * leftMinus - at.missingX[i] * at.missingX[i] - at.missingY[i] * at.missingY[i];
      boolean fits = leftPlus > 0 && mass > 0;
      draws.require(i, fits);
      double z = at.share[i];
      double kt = Math.sqrt(z * (1 - z) * mass);
      double angle = fits ? Angles.uniform(draws.random()) : 0;
      firstX[i] = z * at.missingX[i] + kt * Angles.cos(angle);
      firstY[i] = z * at.missingY[i] + kt * Angles.sin(angle);
      at.missingX[i] -= firstX[i];
      at.missingY[i] -= firstY[i];
      at.plus[first][i] = z * leftPlus;
      at.plus[second][i] = (1 - z) * leftPlus;
    }
    at.aim(first, draws.points(), firstX, firstY);
    at.aim(second, draws.points(), at.missingX, at.missingY);
  }

  private void writeFixedBeams() {
    for (int i : all.points()) {
      for (int beam = 0; beam < 2; beam++) {
        all.momenta().set(beam, i, map.beamEnergies[beam], 0, 0, map.beamPz[beam]);
      }
    }
  }

  /** Draws the masses of resonances, and then the rapidity of the whole. */
  private void shift() {
    PointsInDraw draws = all.surviving();
    for (int object = 0; object < objects; object++) {
      PhaseSpaceCurrent decay = map.decays[object];
      if (decay != null) {
        decay.sampleMasses(draws, map.limits, lines.of(decay).s);
      }
    }
    RapidityShifts shifts = at.shifts;
    int size = draws.momenta().size();
    shifts.clear(size);
    for (int object = 0; object < objects; object++) {
      double[] masses = masses(object);
      double[] pt = at.pt[object];
      double[] y = at.y[object];
      double[] plus = at.plus[object];
      for (int i : draws.points()) {
        plus[i] = Math.exp(y[i]);
      }
      for (int i : draws.points()) {
        double transverseMass = Math.sqrt(masses[i] + pt[i] * pt[i]);
        shifts.plus[i] += transverseMass * plus[i];
        shifts.minus[i] += transverseMass / plus[i];
        plus[i] *= transverseMass;
      }
      shifts.confine(size, y, map.rapidityMax[object]);
    }
    double[] boosts = shifts.draw(map, at.regime, draws);
    for (int i : draws.points()) {
      double first = shifts.plus[i] / 2 * boosts[i];
      double second = shifts.minus[i] / 2 / boosts[i];
      draws.momenta().set(0, i, first, 0, 0, first);
      draws.momenta().set(1, i, second, 0, 0, -second);
    }
    for (int object = 0; object < objects; object++) {
      for (int i : draws.points()) {
        at.plus[object][i] *= boosts[i];
      }
    }
  }

  /** The squared mass at each point. */
  private double[] masses(int object) {
    CurrentRows line = line(object);
    if (map.decays[object] == null) {
      Arrays.fill(line.s, 0, all.momenta().size(), map.massesSquared[object]);
    }
    return line.s;
  }

  private CurrentRows line(int object) {
    PhaseSpaceCurrent decay = map.decays[object];
    return decay == null ? at.leg : lines.of(decay);
  }

  private void write(int object) {
    int size = all.momenta().size();
    CurrentRows line = line(object);
    masses(object);
    System.arraycopy(at.plus[object], 0, line.plus, 0, size);
    System.arraycopy(at.cos[object], 0, line.px, 0, size);
    System.arraycopy(at.sin[object], 0, line.py, 0, size);
    RowArithmetic.multiply(line.px, at.pt[object], size);
    RowArithmetic.multiply(line.py, at.pt[object], size);
    PhaseSpaceCurrent decay = map.decays[object];
    if (decay == null) {
      line.write(all, Integer.numberOfTrailingZeros(map.legs[object]));
    } else {
      decay.generate(all, lines);
    }
  }
}
