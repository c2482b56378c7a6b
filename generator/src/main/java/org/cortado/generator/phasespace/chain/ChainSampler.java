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
  private final DrawnCoordinates drawn;
  private final ForestRows forestRows;
  private final int objects;

  private ChainSampler(ChainMap map, PointsInDraw all, MapWorkspace workspace) {
    this.map = map;
    this.all = all;
    drawn = DrawnCoordinates.of(workspace);
    forestRows = map.forest.rows(workspace);
    objects = map.legs.length;
  }

  static void generate(ChainMap map, PointsInDraw draws, MapWorkspace workspace) {
    new ChainSampler(map, draws, workspace).generate();
  }

  private void generate() {
    for (int i : all.points()) {
      drawn.regime[i] = map.regimes.sample(all.random());
    }
    PointsInDraw[] subsets = all.partition(map.layoutChoices, drawn.regime);
    drawFirstAngle();
    for (int k = 0; k < subsets.length; k++) {
      if (!subsets[k].isEmpty()) {
        drawCoordinates(map.layouts[k], subsets[k]);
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

  /** Draws the overall azimuth. All objects start out there, and stay unless a step turns them. */
  private void drawFirstAngle() {
    int[] points = all.points();
    for (int i : points) {
      drawn.place[i] = Angles.uniform(all.random());
    }
    drawn.setTurns(points, drawn.place);
    for (int object = 0; object < objects; object++) {
      System.arraycopy(drawn.turnCos, 0, drawn.cos[object], 0, all.momenta().size());
      System.arraycopy(drawn.turnSin, 0, drawn.sin[object], 0, all.momenta().size());
      Arrays.fill(drawn.y[object], 0, all.momenta().size(), 0);
    }
  }

  private void drawCoordinates(ChainLayout layout, PointsInDraw draws) {
    int free = (1 << objects) - 1 & ~layout.recoil;
    int steps = layout.factors.length;
    for (int k = 0; k < steps; k++) {
      if (layout.recoilsInPair() && k == steps - 1) {
        drawn.findMissing(free, draws.points());
      }
      map.factors[layout.factors[k]].draw(drawn, layout.reversed[k], draws);
    }
    if (map.fixedEnergy) {
      splitRemainder(layout.recoil, draws);
    } else if (!layout.recoilsInPair()) {
      int recoil = Integer.numberOfTrailingZeros(layout.recoil);
      drawn.findMissing(free, draws.points());
      drawn.setTransverseMomentum(recoil, draws.points(), drawn.missingX, drawn.missingY);
      for (int i : draws.points()) {
        draws.require(i, drawn.pt[recoil][i] > map.ptMin[recoil]);
      }
    }
  }

  /**
   * Gives the recoiling pair all that is left of a fixed energy, with the share z of {@link
   * RemainderAxis} and a flat azimuth. All objects are massless, so kT^2 = z (1 - z) M^2.
   */
  private void splitRemainder(int recoil, PointsInDraw draws) {
    int first = Integer.numberOfTrailingZeros(recoil);
    int second = Integer.numberOfTrailingZeros(recoil & recoil - 1);
    double[] firstX = drawn.turnCos;
    double[] firstY = drawn.turnSin;
    for (int i : draws.points()) {
      double leftPlus = map.beamEnergies[0] + map.beamPz[0] + map.beamEnergies[1] + map.beamPz[1];
      double leftMinus = map.beamEnergies[0] - map.beamPz[0] + map.beamEnergies[1] - map.beamPz[1];
      for (int object = 0; object < objects; object++) {
        if ((recoil >> object & 1) == 0) {
          drawn.plus[object][i] = drawn.pt[object][i] * Math.exp(drawn.y[object][i]);
          leftPlus -= drawn.plus[object][i];
          leftMinus -= drawn.pt[object][i] * drawn.pt[object][i] / drawn.plus[object][i];
        }
      }
      double mass =
          leftPlus * leftMinus
              - drawn.missingX[i] * drawn.missingX[i]
              - drawn.missingY[i] * drawn.missingY[i];
      boolean fits = leftPlus > 0 && mass > 0;
      draws.require(i, fits);
      double z = drawn.share[i];
      double kt = Math.sqrt(z * (1 - z) * mass);
      double angle = fits ? Angles.uniform(draws.random()) : 0;
      firstX[i] = z * drawn.missingX[i] + kt * Angles.cos(angle);
      firstY[i] = z * drawn.missingY[i] + kt * Angles.sin(angle);
      drawn.missingX[i] -= firstX[i];
      drawn.missingY[i] -= firstY[i];
      drawn.plus[first][i] = z * leftPlus;
      drawn.plus[second][i] = (1 - z) * leftPlus;
    }
    drawn.setTransverseMomentum(first, draws.points(), firstX, firstY);
    drawn.setTransverseMomentum(second, draws.points(), drawn.missingX, drawn.missingY);
  }

  private void writeFixedBeams() {
    for (int i : all.points()) {
      for (int beam = 0; beam < 2; beam++) {
        all.momenta().set(beam, i, map.beamEnergies[beam], 0, 0, map.beamPz[beam]);
      }
    }
  }

  /** Draws the masses of resonances and then the common rapidity shift, and writes the beams. */
  private void shift() {
    PointsInDraw draws = all.surviving();
    for (int object = 0; object < objects; object++) {
      PhaseSpaceCurrent decay = map.decays[object];
      if (decay != null) {
        decay.sampleMasses(draws, map.limits, forestRows.of(decay).s);
      }
    }
    RapidityShifts shifts = drawn.shifts;
    int size = draws.momenta().size();
    shifts.clear(size);
    for (int object = 0; object < objects; object++) {
      double[] masses = masses(object);
      double[] pt = drawn.pt[object];
      double[] y = drawn.y[object];
      double[] plus = drawn.plus[object];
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
    double[] expShifts = shifts.draw(map, drawn.regime, draws);
    for (int i : draws.points()) {
      double first = shifts.plus[i] / 2 * expShifts[i];
      double second = shifts.minus[i] / 2 / expShifts[i];
      draws.momenta().set(0, i, first, 0, 0, first);
      draws.momenta().set(1, i, second, 0, 0, -second);
    }
    for (int object = 0; object < objects; object++) {
      for (int i : draws.points()) {
        drawn.plus[object][i] *= expShifts[i];
      }
    }
  }

  /** An object's squared mass at each point. */
  private double[] masses(int object) {
    CurrentRows objectRows = rowsOf(object);
    if (map.decays[object] == null) {
      Arrays.fill(objectRows.s, 0, all.momenta().size(), map.massesSquared[object]);
    }
    return objectRows.s;
  }

  private CurrentRows rowsOf(int object) {
    PhaseSpaceCurrent decay = map.decays[object];
    return decay == null ? drawn.leg : forestRows.of(decay);
  }

  private void write(int object) {
    int size = all.momenta().size();
    CurrentRows objectRows = rowsOf(object);
    masses(object);
    System.arraycopy(drawn.plus[object], 0, objectRows.plus, 0, size);
    System.arraycopy(drawn.cos[object], 0, objectRows.px, 0, size);
    System.arraycopy(drawn.sin[object], 0, objectRows.py, 0, size);
    RowArithmetic.multiply(objectRows.px, drawn.pt[object], size);
    RowArithmetic.multiply(objectRows.py, drawn.pt[object], size);
    PhaseSpaceCurrent decay = map.decays[object];
    if (decay == null) {
      objectRows.write(all, Integer.numberOfTrailingZeros(map.legs[object]));
    } else {
      decay.generate(all, forestRows);
    }
  }
}
