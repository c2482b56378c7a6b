package org.cortado.pdf.internal.builtin;

/**
 * The leading-order splitting functions as matrices that act on F = x f at the {@link
 * FractionKnots}: (P F)(x) = ∫ dz P(z) F(x/z) from x to 1.
 *
 * <p>Between knots F is the polynomial through the six nearest, and it is 0 past the last knot. The
 * terms in δ(1-z) are left to {@link Evolution}, since the gluon's depends on the flavours.
 */
final class SplittingMatrices {
  static final double CF = 4.0 / 3;
  private static final double CA = 3;

  private static final int N = FractionKnots.COUNT;
  private static final int STENCIL = 6;
  private static final int CELLS = N + STENCIL / 2 - 1;

  // Gauss-Legendre quadrature on [0, 1].
  private static final double[] NODES = {0.1127016653792583, 0.5, 0.8872983346207417};
  private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

  final double[][] quarkFromQuark = new double[N][N + STENCIL];
  final double[][] quarkFromGluon = new double[N][N + STENCIL];
  final double[][] gluonFromQuark = new double[N][N + STENCIL];
  final double[][] gluonFromGluon = new double[N][N + STENCIL];

  SplittingMatrices(double[] x) {
    for (int cell = 0; cell < CELLS; cell++) {
      int first = firstKnot(cell);
      for (int node = 0; node < NODES.length; node++) {
        double y = FractionKnots.at(cell + NODES[node]);
        double measure = WEIGHTS[node] * FractionKnots.logSpacing(y);
        double[] basis = lagrange(cell + NODES[node] - first);
        for (int i = 0; i <= cell && i < N; i++) {
          add(i, x[i] / y, measure, first, basis);
        }
      }
    }
    // The rest of the plus prescription, from the z below those that were integrated.
    double end = FractionKnots.at(CELLS);
    for (int i = 0; i < N; i++) {
      double rest = StrictMath.log1p(-x[i] / end);
      quarkFromQuark[i][i] += 2 * CF * rest;
      gluonFromGluon[i][i] += 2 * CA * rest;
    }
  }

  /** Adds the product of one of the matrices and f to a sum. */
  static void addProduct(double[][] matrix, double[] f, double[] sum) {
    for (int i = 0; i < N; i++) {
      sum[i] += dot(matrix[i], f, firstKnot(i));
    }
  }

  private static double dot(double[] row, double[] f, int from) {
    double sum = 0;
    for (int j = from; j < N; j++) {
      sum += row[j] * f[j];
    }
    return sum;
  }

  private void add(int i, double z, double measure, int first, double[] basis) {
    double dz = z * measure;
    double soft = dz / (1 - z);
    spread(quarkFromQuark[i], first, basis, CF * (2 * soft - (1 + z) * dz));
    spread(quarkFromGluon[i], first, basis, 0.5 * (z * z + (1 - z) * (1 - z)) * dz);
    spread(gluonFromQuark[i], first, basis, CF * (1 + (1 - z) * (1 - z)) * measure);
    spread(gluonFromGluon[i], first, basis, 2 * CA * (soft + measure + (z * (1 - z) - 2) * dz));
    quarkFromQuark[i][i] -= 2 * CF * soft;
    gluonFromGluon[i][i] -= 2 * CA * soft;
  }

  private static void spread(double[] row, int first, double[] basis, double weight) {
    for (int k = 0; k < STENCIL; k++) {
      row[first + k] += weight * basis[k];
    }
  }

  private static int firstKnot(int cell) {
    return Math.max(0, cell - STENCIL / 2 + 1);
  }

  private static double[] lagrange(double place) {
    double[] basis = new double[STENCIL];
    for (int k = 0; k < STENCIL; k++) {
      basis[k] = 1;
      for (int m = 0; m < STENCIL; m++) {
        basis[k] *= m == k ? 1 : (place - m) / (k - m);
      }
    }
    return basis;
  }
}
