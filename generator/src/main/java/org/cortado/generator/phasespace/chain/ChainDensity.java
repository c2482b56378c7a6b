package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.adaptive.AdaptiveChoice;
import org.cortado.generator.phasespace.recursive.CurrentRows;
import org.cortado.generator.phasespace.recursive.ForestRows;
import org.cortado.generator.phasespace.recursive.PhaseSpaceCurrent;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;

/**
 * Evaluates the density of a {@link ChainMap} at a batch of points, and shares out their credit.
 * Each axis is located once, each factor is evaluated once a regime, and a layout is then only a
 * product of rows.
 */
final class ChainDensity {
  private final ChainMap map;
  private final DensityRows batch;
  private final ForestRows forestRows;
  private final boolean decays;
  private final double measure;

  /** The index of the rapidity shift's row of cells, which follows the rows of the axes. */
  private final int shift;

  ChainDensity(ChainMap map, MapWorkspace workspace) {
    this.map = map;
    decays = Arrays.stream(map.legs).anyMatch(legs -> Integer.bitCount(legs) > 1);
    double each = 16 * Math.pow(Math.PI, 3);
    // The 2 pi is for the angle by which all objects are turned together.
    measure =
        Math.pow(each, map.legs.length)
            / (2 * Math.PI)
            * (map.fixedEnergy ? 1 / (each * each) : map.s / (2 * Math.pow(2 * Math.PI, 4)));
    shift = map.axes.length;
    batch = DensityRows.of(workspace, shift + 1, map.factors.length);
    forestRows = map.forest.rows(workspace);
  }

  void densities(Momenta momenta, double[] out) {
    locate(momenta);
    Arrays.fill(out, 0, batch.size, 0);
    for (int regime = 0; regime < map.shifts.length; regime++) {
      evaluateFactors(regime);
      Arrays.fill(batch.sum, 0, batch.size, 0);
      for (int k = 0; k < map.layouts.length; k++) {
        RowArithmetic.product(batch.term, batch.values, map.layouts[k].factors, batch.size);
        RowArithmetic.add(
            batch.sum, map.layoutChoices[regime].probability(k), batch.term, batch.size);
      }
      RowArithmetic.addProduct(out, batch.sum, batch.shift, batch.size);
    }
  }

  double learn(Momenta momenta, double[] rates) {
    locate(momenta);
    RowArithmetic.multiply(batch.common, rates, batch.size);
    Arrays.fill(batch.earned, 0, batch.size, 0);
    for (int regime = 0; regime < map.shifts.length; regime++) {
      evaluateFactors(regime);
      creditLayouts(regime);
      for (int k = 0; k < map.factors.length; k++) {
        map.factors[k].credit(regime, batch, batch.credits[k]);
      }
      map.regimes.credit(regime, batch.sum, batch.size);
      map.shifts[regime].credit(batch.cells[shift], batch.sum, batch.size);
      RowArithmetic.add(batch.earned, 1, batch.sum, batch.size);
    }
    if (decays) {
      creditDecays();
    }
    return Arrays.stream(batch.earned, 0, batch.size).sum();
  }

  /**
   * Credits the layouts of a regime. Writes each factor's credit to {@code batch.credits}, and the
   * regime's to {@code batch.sum}.
   */
  private void creditLayouts(int regime) {
    AdaptiveChoice choice = map.layoutChoices[regime];
    Arrays.fill(batch.sum, 0, batch.size, 0);
    for (int k = 0; k < map.factors.length; k++) {
      Arrays.fill(batch.credits[k], 0, batch.size, 0);
    }
    for (int k = 0; k < map.layouts.length; k++) {
      RowArithmetic.product(batch.term, batch.values, map.layouts[k].factors, batch.size);
      RowArithmetic.multiply(batch.term, batch.shift, batch.size);
      RowArithmetic.scale(batch.term, choice.probability(k), batch.size);
      choice.credit(k, batch.term, batch.size);
      RowArithmetic.add(batch.sum, 1, batch.term, batch.size);
      for (int factor : map.layouts[k].factors) {
        RowArithmetic.add(batch.credits[factor], 1, batch.term, batch.size);
      }
    }
  }

  private void creditDecays() {
    for (PhaseSpaceCurrent decay : map.decays) {
      if (decay != null) {
        CurrentRows objectRows = forestRows.of(decay);
        decay.creditMasses(batch.earned, objectRows.s, map.limits, forestRows.momenta());
        RowArithmetic.add(objectRows.credit, 1, batch.earned, batch.size);
      }
    }
    map.forest.learn(batch.size, forestRows);
  }

  /**
   * Writes each factor's density to {@code batch.values}, and the part of the density that all
   * layouts of the regime share to {@code batch.shift}.
   */
  private void evaluateFactors(int regime) {
    for (int k = 0; k < map.factors.length; k++) {
      map.factors[k].densities(regime, batch, batch.values[k]);
    }
    double probability = map.regimes.probability(regime);
    AdaptiveChoice histogram = map.shifts[regime];
    int[] cells = batch.cells[shift];
    for (int i = 0; i < batch.size; i++) {
      batch.shift[i] = probability * histogram.probability(cells[i]) * batch.common[i];
    }
  }

  /** Finds all that no regime changes: the cells, the Jacobians and {@code batch.common}. */
  private void locate(Momenta momenta) {
    batch.size = momenta.size();

    Arrays.fill(batch.common, 0, batch.size, measure);
    if (decays) {
      map.forest.evaluate(momenta, forestRows);
    }
    for (int object = 0; object < map.legs.length; object++) {
      read(object, momenta);
    }
    for (int k = 0; k < map.axes.length; k++) {
      map.axes[k].locate(batch, batch.cells[k], batch.jacobians[k]);
    }
    if (map.fixedEnergy) {
      Arrays.fill(batch.cells[shift], 0);
    } else {
      locateShifts(momenta);
    }
  }

  /**
   * Finds an object's coordinates, and multiplies {@code batch.common} by the density of its decay.
   */
  private void read(int object, Momenta momenta) {
    PhaseSpaceCurrent decay = map.decays[object];
    CurrentRows objectRows = decay == null ? batch.leg : forestRows.of(decay);
    if (decay == null) {
      objectRows.read(
          momenta, Integer.numberOfTrailingZeros(map.legs[object]), map.massesSquared[object]);
    } else {
      RowArithmetic.multiply(batch.common, objectRows.density, batch.size);
      decay.multiplyByMassDensity(batch.common, objectRows.s, map.limits, momenta);
    }
    batch.set(object, objectRows);
  }

  private void locateShifts(Momenta momenta) {
    RapidityShifts shifts = batch.shifts;
    shifts.clear(batch.size);
    RowArithmetic.add(shifts.plus, 2, momenta.energy(0), batch.size);
    RowArithmetic.add(shifts.minus, 2, momenta.energy(1), batch.size);
    for (int object = 0; object < map.legs.length; object++) {
      shifts.confine(batch.size, batch.y[object], map.rapidityMax[object]);
    }
    shifts.locate(map, batch.size, batch.cells[shift], batch.common);
  }
}
