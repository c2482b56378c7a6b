package org.cortado.generator.phasespace.chain;

import java.util.Arrays;
import org.cortado.generator.phasespace.PhaseSpaceMap;
import org.cortado.processes.simd.Rows;

/** One thread's rows for the densities of a batch of points, which all maps use in turn. */
final class Batch {
  private static final int MAX_OBJECTS = 16;
  private static final ThreadLocal<Batch> OWN = ThreadLocal.withInitial(Batch::new);

  int size;

  /** By object: pT, direction in the transverse plane, rapidity and its exponential. */
  final double[][] pt = rows(MAX_OBJECTS);

  final double[][] cos = rows(MAX_OBJECTS);
  final double[][] sin = rows(MAX_OBJECTS);
  final double[][] y = rows(MAX_OBJECTS);
  final double[][] boost = rows(MAX_OBJECTS);

  /** By axis: what {@link Axis#locate} has found. */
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

  private Batch() {}

  static Batch of(int size, int axes, int factors) {
    Batch batch = OWN.get();
    batch.size = size;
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

  private static double[][] rows(int count) {
    return new double[count][PhaseSpaceMap.BATCH];
  }

  /** Sets an object's coordinates from its E + pz, transverse momentum and squared mass. */
  void set(int object, int point, double plus, double px, double py, double massSquared) {
    double size = Math.sqrt(px * px + py * py);
    double inverse = 1 / size;
    pt[object][point] = size;
    cos[object][point] = px * inverse;
    sin[object][point] = py * inverse;
    boost[object][point] = plus / Math.sqrt(massSquared + size * size);
    y[object][point] = Math.log(boost[object][point]);
  }

  /** Writes the cosine of the azimuthal angle between two objects. */
  void cosines(int first, int second, double[] out) {
    Arrays.fill(out, 0, size, 0);
    Rows.addProduct(out, cos[first], cos[second], size);
    Rows.addProduct(out, sin[first], sin[second], size);
  }
}
