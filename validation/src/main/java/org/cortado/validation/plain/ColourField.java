package org.cortado.validation.plain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Eight complex colour components at each of many points. Single precision is ample for an error of
 * a per cent, and twice as fast.
 */
final class ColourField {
  static final int POINTS = 512;
  static final int COLOURS = 8;

  private record StructureConstant(int a, int b, int c, float value) {}

  private static final List<StructureConstant> SU3 = structureConstants();

  final float[][] real = new float[COLOURS][POINTS];
  final float[][] imaginary = new float[COLOURS][POINTS];

  /** Lists f_abc in Gell-Mann's basis, with the indices in every order. */
  private static List<StructureConstant> structureConstants() {
    int[] indices = {123, 147, 246, 257, 345, 156, 367, 458, 678};
    double[] values = {1, 0.5, 0.5, 0.5, 0.5, -0.5, -0.5, Math.sqrt(0.75), Math.sqrt(0.75)};
    List<StructureConstant> all = new ArrayList<>();
    for (int i = 0; i < indices.length; i++) {
      int[] abc = {indices[i] / 100 - 1, indices[i] / 10 % 10 - 1, indices[i] % 10 - 1};
      for (int turn = 0; turn < 3; turn++) {
        int b = abc[(turn + 1) % 3];
        int c = abc[(turn + 2) % 3];
        all.add(new StructureConstant(abc[turn], b, c, (float) values[i]));
        all.add(new StructureConstant(abc[turn], c, b, (float) -values[i]));
      }
    }
    return List.copyOf(all);
  }

  void clear() {
    for (int a = 0; a < COLOURS; a++) {
      Arrays.fill(real[a], 0);
      Arrays.fill(imaginary[a], 0);
    }
  }

  void subtract(ColourField x) {
    for (int a = 0; a < COLOURS; a++) {
      for (int p = 0; p < POINTS; p++) {
        real[a][p] -= x.real[a][p];
        imaginary[a][p] -= x.imaginary[a][p];
      }
    }
  }

  /** Adds constant × factor × x, with a factor for each point. */
  void add(float constant, float[] factor, ColourField x) {
    for (int a = 0; a < COLOURS; a++) {
      addProduct(real[a], constant, factor, x.real[a]);
      addProduct(imaginary[a], constant, factor, x.imaginary[a]);
    }
  }

  /** Adds sign × [x, y], where [x, y]_a = f_abc x_b y_c. */
  void addCommutator(float sign, ColourField x, ColourField y) {
    for (StructureConstant f : SU3) {
      float factor = sign * f.value;
      float[] xr = x.real[f.b];
      float[] xi = x.imaginary[f.b];
      float[] yr = y.real[f.c];
      float[] yi = y.imaginary[f.c];
      addProducts(real[f.a], factor, xr, yr, -factor, xi, yi);
      addProducts(imaginary[f.a], factor, xr, yi, factor, xi, yr);
    }
  }

  /** The sum of the squares of all colours at one point. */
  double squared(int point) {
    double sum = 0;
    for (int a = 0; a < COLOURS; a++) {
      sum += Math.pow(real[a][point], 2) + Math.pow(imaginary[a][point], 2);
    }
    return sum;
  }

  private static void addProduct(float[] sum, float factor, float[] x, float[] y) {
    for (int p = 0; p < POINTS; p++) {
      sum[p] += factor * x[p] * y[p];
    }
  }

  private static void addProducts(
      float[] sum, float first, float[] a, float[] b, float second, float[] c, float[] d) {
    for (int p = 0; p < POINTS; p++) {
      sum[p] += first * a[p] * b[p] + second * c[p] * d[p];
    }
  }
}
