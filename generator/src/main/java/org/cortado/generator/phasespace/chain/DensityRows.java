package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.MapWorkspace;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.generator.phasespace.recursive.CurrentRows;
import org.cortado.processes.simd.RowArithmetic;

/** One thread's rows for the densities of a batch of points, which all maps use in turn. */
final class DensityRows {
  /** The most objects that a map may have. */
  static final int MAX_OBJECTS = 16;

  int size;

  /** The coordinates of each object: pT, cosine and sine of the azimuth, rapidity y, and exp(y). */
  final double[][] pt = rows(MAX_OBJECTS);

  final double[][] cos = rows(MAX_OBJECTS);
  final double[][] sin = rows(MAX_OBJECTS);
  final double[][] y = rows(MAX_OBJECTS);
  final double[][] expY = rows(MAX_OBJECTS);

  /** The cells and Jacobians that {@link ChainAxis#locate} has found, by axis. */
  int[][] cells = new int[0][];

  double[][] jacobians = rows(0);

  /** The density of each factor, and the credit that it has earned. */
  double[][] values = rows(0);

  double[][] credits = rows(0);

  /** The part of the density that all regimes and layouts share. */
  final double[] common = new double[PhaseSpaceMap.BATCH];

  /** Scratch rows for a factor or an axis. */
  final double[] part = new double[PhaseSpaceMap.BATCH];

  final double[] whole = new double[PhaseSpaceMap.BATCH];

  /** Scratch rows for {@link ChainDensity}. */
  final double[] shift = new double[PhaseSpaceMap.BATCH];

  final double[] term = new double[PhaseSpaceMap.BATCH];
  final double[] sum = new double[PhaseSpaceMap.BATCH];
  final double[] earned = new double[PhaseSpaceMap.BATCH];

  /** The momentum of an object that is a single leg. */
  final CurrentRows leg = new CurrentRows();

  final RapidityShifts shifts = new RapidityShifts();
  final HtRows ht = new HtRows();

  private DensityRows() {}

  static DensityRows of(MapWorkspace workspace, int axes, int factors) {
    DensityRows batch = workspace.rows(DensityRows.class, DensityRows::new);
    if (batch.cells.length < axes) {
      batch.cells = new int[axes][PhaseSpaceMap.BATCH];
      batch.jacobians = rows(axes);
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
  void set(int object, CurrentRows momentum) {
    ht.forget();
    double[] transverse = pt[object];
    double[] exponential = expY[object];
    for (int i = 0; i < size; i++) {
      transverse[i] = Math.sqrt(momentum.px[i] * momentum.px[i] + momentum.py[i] * momentum.py[i]);
    }
    for (int i = 0; i < size; i++) {
      exponential[i] = momentum.plus[i] / Math.sqrt(momentum.s[i] + transverse[i] * transverse[i]);
    }
    for (int i = 0; i < size; i++) {
      y[object][i] = Math.log(exponential[i]);
    }
    RowArithmetic.quotient(cos[object], momentum.px, transverse, size);
    RowArithmetic.quotient(sin[object], momentum.py, transverse, size);
  }

  /** Writes the cosine of the azimuthal angle between two objects. */
  void cosines(int first, int second, double[] out) {
    Arrays.fill(out, 0, size, 0);
    RowArithmetic.addProduct(out, cos[first], cos[second], size);
    RowArithmetic.addProduct(out, sin[first], sin[second], size);
  }
}
