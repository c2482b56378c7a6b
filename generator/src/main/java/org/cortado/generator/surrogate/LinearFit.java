package org.cortado.generator.surrogate;

import java.util.Arrays;
import org.cortado.processes.simd.RowArithmetic;

/**
 * A weighted least-squares fit of y = intercept + Σ slope_k x_k.
 *
 * @param scatter the root of the mean squared residual that further points are likely to have
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record LinearFit(double intercept, double[] slopes, double scatter) {
  /** This ridge keeps the slopes finite where variables are constant or depend on each other. */
  private static final double RIDGE = 1e-4;

  /**
   * Fits by the normal equations.
   *
   * @param x a row for each variable, with an entry for each point
   */
  static LinearFit of(double[][] x, double[] y, double[] weights) {
    int count = x.length;
    double total = Arrays.stream(weights).sum();
    double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    double[] roots = Arrays.stream(shares).map(Math::sqrt).toArray();
    double[] means = new double[count + 1];
    double[][] centred = new double[count + 1][y.length];
    for (int k = 0; k <= count; k++) {
      double[] row = k < count ? x[k] : y;
      means[k] = dot(shares, row, y.length);
      for (int i = 0; i < y.length; i++) {
        centred[k][i] = roots[i] * (row[i] - means[k]);
      }
    }
    // In the Cholesky factor of the covariances of x and y, the last pivot is the residual.
    double[][] factor = new double[count + 1][count + 1];
    for (int k = 0; k <= count; k++) {
      for (int j = 0; j <= k; j++) {
        double rest = dot(centred[k], centred[j], y.length) - dot(factor[k], factor[j], j);
        factor[k][j] = j < k ? rest / factor[j][j] : Math.sqrt(Math.max(0, rest) + RIDGE);
      }
    }
    double[] slopes = Arrays.copyOf(factor[count], count);
    for (int k = count - 1; k >= 0; k--) {
      slopes[k] /= factor[k][k];
      RowArithmetic.add(slopes, -slopes[k], factor[k], k);
    }
    double effectivePoints = 1 / dot(shares, shares, y.length);
    double freedom = Math.max(0, 1 - count / effectivePoints);
    return new LinearFit(
        means[count] - dot(slopes, means, count), slopes, factor[count][count] / freedom);
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int i = 0; i < length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
