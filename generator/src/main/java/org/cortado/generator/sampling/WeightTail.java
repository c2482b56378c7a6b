package org.cortado.generator.sampling;

import java.util.Arrays;

/**
 * The largest estimates that single draws gave, and what they say of those that are still unseen.
 *
 * <p>A Pareto tail P(Y &gt; y) ~ y^(-1/k) is fitted by Hill's estimator (Ann. Statist. 3 (1975)
 * 1163). From k = 1/2 on the variance is infinite, and from k = 1 on the mean.
 */
final class WeightTail {
  /** A tail so near to k = 1 may have no mean at all. */
  static final double NO_MEAN = 0.85;

  /**
   * The fit takes so many of the largest estimates, and its error is k over the root of their
   * number.
   */
  private static final int KEPT = 64;

  /** A second fit takes so few that it shows where the weights end above a shoulder. */
  private static final int FEW = 16;

  /** The error of the second fit at k = 1. */
  private static final double ERROR_OF_FEW = 0.25;

  /** This limit on k keeps the sum over the unseen tail finite. */
  private static final double HEAVIEST = 0.95;

  /** The absolute values of the largest estimates, in falling order. */
  private final double[] sizes = new double[KEPT];

  void add(double estimate) {
    double size = Math.abs(estimate);
    if (size > sizes[KEPT - 1]) {
      int at = KEPT - 1;
      for (; at > 0 && sizes[at - 1] < size; at--) {
        sizes[at] = sizes[at - 1];
      }
      sizes[at] = size;
    }
  }

  void addAll(double[] estimates) {
    for (double estimate : estimates) {
      add(estimate);
    }
  }

  double[] save() {
    return Arrays.stream(sizes).filter(size -> size > 0).toArray();
  }

  double largest() {
    return sizes[0];
  }

  /** The k of the fit; 0 while there are too few weights for one. */
  double shape() {
    return sizes[KEPT - 1] == 0 ? 0 : Math.min(hill(KEPT), hill(FEW) + ERROR_OF_FEW);
  }

  private double hill(int count) {
    double sum = 0;
    for (int i = 0; i < count - 1; i++) {
      sum += StrictMath.log(sizes[i] / sizes[count - 1]);
    }
    return sum / (count - 1);
  }

  /**
   * What the sum of all estimates is likely to lack, y k / (1 - k), because no weight is beyond the
   * level y that one of them is expected to reach.
   */
  double unseen() {
    double k = Math.min(shape(), HEAVIEST);
    // Above a lighter tail, one very large weight is a stroke of luck that the error shows.
    double expected = k > NO_MEAN ? sizes[0] : sizes[KEPT - 1] * StrictMath.pow(KEPT, k);
    return Math.min(sizes[0], expected) * k / (1 - k);
  }
}
