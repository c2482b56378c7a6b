package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.adaptive.Choice;
import org.cortado.generator.phasespace.adaptive.Shape;
import org.cortado.generator.phasespace.recursive.Forest;
import org.cortado.generator.phasespace.recursive.Node;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.Rows;

/** The density of a {@link ChainMap} at a batch of points, row by row, and its credits. */
final class Weighing {
  private final ChainMap map;
  private final Forest.State state;
  private final boolean decays;
  private final double measure;

  /** The place in a batch of the shift's cells, after those of the axes. */
  private final int shift;

  Weighing(ChainMap map, Forest.State state) {
    this.map = map;
    this.state = state;
    decays = Arrays.stream(map.legs).anyMatch(legs -> Integer.bitCount(legs) > 1);
    double each = 16 * Math.pow(Math.PI, 3);
    // The 2 pi is for the angle by which all objects are turned together.
    measure =
        Math.pow(each, map.legs.length)
            / (2 * Math.PI)
            * (map.fixedEnergy ? 1 / (each * each) : map.s / (2 * Math.pow(2 * Math.PI, 4)));
    shift = map.axes.length;
  }

  void densities(Momenta momenta, double[] out) {
    Batch batch = locate(momenta);
    Arrays.fill(out, 0, batch.size, 0);
    for (int regime = 0; regime < map.shifts.length; regime++) {
      evaluateFactors(regime, batch);
      Arrays.fill(batch.sum, 0, batch.size, 0);
      for (int k = 0; k < map.layouts.length; k++) {
        Rows.product(batch.term, batch.values, map.layouts[k].factors, batch.size);
        Rows.add(batch.sum, map.layoutChoices[regime].chance(k), batch.term, batch.size);
      }
      Rows.addProduct(out, batch.sum, batch.shift, batch.size);
    }
  }

  double learn(Momenta momenta, double[] rates) {
    Batch batch = locate(momenta);
    Rows.multiply(batch.common, rates, batch.size);
    Arrays.fill(batch.earned, 0, batch.size, 0);
    for (int regime = 0; regime < map.shifts.length; regime++) {
      evaluateFactors(regime, batch);
      creditLayouts(regime, batch);
      for (int k = 0; k < map.factors.length; k++) {
        map.factors[k].credit(regime, batch, batch.credits[k]);
      }
      for (int i = 0; i < batch.size; i++) {
        map.regimes.credit(regime, batch.sum[i]);
        map.shifts[regime].credit(batch.cells[shift][i], batch.sum[i]);
        batch.earned[i] += batch.sum[i];
      }
    }
    double total = 0;
    for (int i = 0; i < batch.size; i++) {
      total += batch.earned[i];
      if (decays && batch.earned[i] > 0) {
        creditDecays(momenta, i, batch.earned[i]);
      }
    }
    return total;
  }

  /** Leaves the credit of each factor, and their regime's in the row of sums. */
  private void creditLayouts(int regime, Batch batch) {
    Choice choice = map.layoutChoices[regime];
    Arrays.fill(batch.sum, 0, batch.size, 0);
    for (int k = 0; k < map.factors.length; k++) {
      Arrays.fill(batch.credits[k], 0, batch.size, 0);
    }
    for (int k = 0; k < map.layouts.length; k++) {
      Rows.product(batch.term, batch.values, map.layouts[k].factors, batch.size);
      for (int i = 0; i < batch.size; i++) {
        batch.term[i] *= choice.chance(k) * batch.shift[i];
        choice.credit(k, batch.term[i]);
      }
      Rows.add(batch.sum, 1, batch.term, batch.size);
      for (int factor : map.layouts[k].factors) {
        Rows.add(batch.credits[factor], 1, batch.term, batch.size);
      }
    }
  }

  private void creditDecays(Momenta momenta, int point, double credit) {
    state.evaluate(momenta, point);
    for (Node decay : map.decays) {
      if (decay != null) {
        decay.massDensity(state.massSquared(decay), map.s, credit);
        state.credit(decay, credit);
      }
    }
    state.learn();
  }

  /** Leaves each factor's density, and in the row of the shift all that the layouts share. */
  private void evaluateFactors(int regime, Batch batch) {
    for (int k = 0; k < map.factors.length; k++) {
      map.factors[k].densities(regime, batch, batch.values[k]);
    }
    double chance = map.regimes.chance(regime);
    Choice histogram = map.shifts[regime];
    int[] cells = batch.cells[shift];
    for (int i = 0; i < batch.size; i++) {
      batch.shift[i] = chance * histogram.chance(cells[i]) * batch.common[i];
    }
  }

  private Batch locate(Momenta momenta) {
    Batch batch = Batch.of(momenta.size(), shift + 1, map.factors.length);
    Arrays.fill(batch.common, 0, batch.size, measure);
    for (int object = 0; object < map.legs.length; object++) {
      if (map.decays[object] == null) {
        readLeg(object, momenta, batch);
      }
    }
    for (int i = 0; decays && i < batch.size; i++) {
      readDecays(momenta, i, batch);
    }
    for (int k = 0; k < map.axes.length; k++) {
      map.axes[k].locate(batch, batch.cells[k], batch.slopes[k]);
    }
    if (map.fixedEnergy) {
      Arrays.fill(batch.cells[shift], 0);
    } else {
      locateShifts(momenta, batch);
    }
    return batch;
  }

  private void readLeg(int object, Momenta momenta, Batch batch) {
    int leg = Integer.numberOfTrailingZeros(map.legs[object]);
    double mass = map.massesSquared[object];
    double[] energy = momenta.energy(leg);
    double[] px = momenta.px(leg);
    double[] py = momenta.py(leg);
    double[] pz = momenta.pz(leg);
    for (int i = 0; i < batch.size; i++) {
      // E - |pz| would lose its digits if it were taken as a difference.
      double larger = energy[i] + Math.abs(pz[i]);
      double plus = pz[i] > 0 ? larger : (mass + px[i] * px[i] + py[i] * py[i]) / larger;
      batch.set(object, i, plus, px[i], py[i], mass);
    }
  }

  private void readDecays(Momenta momenta, int point, Batch batch) {
    state.evaluate(momenta, point);
    for (int object = 0; object < map.legs.length; object++) {
      Node decay = map.decays[object];
      if (decay != null) {
        double mass = state.massSquared(decay);
        batch.set(object, point, state.plus(decay), state.px(decay), state.py(decay), mass);
        batch.common[point] *= state.density(decay) * decay.massDensity(mass, map.s, 0);
      }
    }
  }

  /** Finds how far beams and cuts would let each point move back and on in rapidity. */
  private void locateShifts(Momenta momenta, Batch batch) {
    for (int i = 0; i < batch.size; i++) {
      double toStart = Math.log(map.beamEnergies[1] / momenta.energy(1)[i]);
      double range = toStart + Math.log(map.beamEnergies[0] / momenta.energy(0)[i]);
      double back = toStart;
      double on = range - toStart;
      for (int object = 0; object < map.legs.length; object++) {
        back = Math.min(back, map.rapidityMax[object] + batch.y[object][i]);
        on = Math.min(on, map.rapidityMax[object] - batch.y[object][i]);
      }
      double step = 1 / range;
      double from = map.boosts.below(range, (toStart - back) * step);
      double to = map.boosts.below(range, (toStart + on) * step);
      double inverse = to > from ? 1 / (to - from) : 0;
      double share = (map.boosts.below(range, toStart * step) - from) * inverse;
      batch.cells[shift][i] = Shape.cell(share, ChainMap.SHIFT_CELLS);
      batch.common[i] *=
          ChainMap.SHIFT_CELLS * inverse * step * map.boosts.density(range, toStart * step);
    }
  }
}
