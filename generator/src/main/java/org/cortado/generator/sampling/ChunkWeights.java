package org.cortado.generator.sampling;

import java.util.Arrays;

/** Some weights of one channel or group, as one chunk saw them. */
final class ChunkWeights {
  /** Only weights above this are listed. */
  final double floor;

  long count;
  double sum;
  double squares;
  double[] large = new double[8];
  int listed;

  ChunkWeights(double floor) {
    this.floor = floor;
  }

  /** Takes in a weight; the caller counts it, as it does the zeros. */
  void add(double weight) {
    sum += weight;
    squares += weight * weight;
    if (weight > floor) {
      if (listed == large.length) {
        large = Arrays.copyOf(large, 2 * listed);
      }
      large[listed++] = weight;
    }
  }
}
