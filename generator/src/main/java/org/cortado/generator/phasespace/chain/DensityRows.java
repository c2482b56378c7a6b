package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.recursive.CurrentRows;
import org.cortado.processes.simd.RowArithmetic;

/** One thread's rows for the densities of a batch of points, which all maps use in turn. */
final class DensityRows {
  static final int MAX_OBJECTS = 16;

  int size;

  /** By object: pT, direction in the transverse plane, rapidity and its exponential. */
  final double[][] pt = rows(MAX_OBJECTS);

  final double[][] cos = rows(MAX_OBJECTS);
  final double[][] sin = rows(MAX_OBJECTS);
  final double[][] y = rows(MAX_OBJECTS);
  final double[][] boost = rows(MAX_OBJECTS);

  /** By axis: what {@link ChainAxis#locate} has found. */
  int[][] cells = new int[0][];

  double[][] slopes = rows(0);

  /** By factor: its density, and the credit that it has earned. */
  double[][] values = rows(0);

  double[][] credits = rows(0);

  /** What all regimes and layouts share of the density. */
  final double[] common = new double[PhaseSpaceMap.BATCH];

  /** Scratch for a factor. */
  final double[] part = new double[PhaseSpaceMap.BATCH];

  final double[] whole = new double[PhaseSpaceMap.BATCH];

  /** Scratch for the map. */
  final double[] shift = new double[PhaseSpaceMap.BATCH];

  final double[] term = new double[PhaseSpaceMap.BATCH];
  final double[] sum = new double[PhaseSpaceMap.BATCH];
  final double[] earned = new double[PhaseSpaceMap.BATCH];

  /** For an object that is a single leg. */
  final CurrentRows leg = new CurrentRows();

  final RapidityShifts shifts = new RapidityShifts();

  private DensityRows() {}

  static DensityRows of(MapWorkspace workspace, int axes, int factors) {
    DensityRows batch = workspace.rows(DensityRows.class, DensityRows::new);
    if (batch.cells.length < axes) {
      batch.cells = new int[axes][PhaseSpaceMap.BATCH];
      batch.slopes = rows(axes);
    }
    if (batch.values.length < factors) {
      batch.values = rows(factors);
      batch.credits = rows(factors);
    }
    return batch;
  }

  static double[][] rows(int count) {
    return new double[count][PhaseSpaceMap.BATCH];
  }

  /** Sets an object's coordinates from its momentum. */
  void set(int object, CurrentRows line) {
    double[] transverse = pt[object];
    double[] exponential = boost[object];
    for (int i = 0; i < size; i++) {
      transverse[i] = Math.sqrt(line.px[i] * line.px[i] + line.py[i] * line.py[i]);
    }
    for (int i = 0; i < size; i++) {
      exponential[i] = line.plus[i] / Math.sqrt(line.s[i] + transverse[i] * transverse[i]);
    }
    for (int i = 0; i < size; i++) {
      y[object][i] = Math.log(exponential[i]);
    }
    RowArithmetic.quotient(cos[object], line.px, transverse, size);
    RowArithmetic.quotient(sin[object], line.py, transverse, size);
  }

  /** Writes the cosine of the azimuthal angle between two objects. */
  void cosines(int first, int second, double[] out) {
    Arrays.fill(out, 0, size, 0);
    RowArithmetic.addProduct(out, cos[first], cos[second], size);
    RowArithmetic.addProduct(out, sin[first], sin[second], size);
  }
}
