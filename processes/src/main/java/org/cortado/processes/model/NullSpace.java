package org.cortado.processes.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The integer solutions of homogeneous linear equations, by Gauss-Jordan elimination without
 * fractions.
 */
final class NullSpace {
  /** Each equation, at the one unknown that no other equation has. */
  private final long[] @Nullable [] byPivot;

  NullSpace(int unknowns) {
    byPivot = new long[unknowns][];
  }

  /** Adds the equation that the sum of these coefficients times the unknowns is 0. */
  void require(long[] coefficients) {
    long[] row = coefficients;
    for (int column = 0; column < byPivot.length; column++) {
      long[] known = byPivot[column];
      row = known == null ? row : eliminated(row, known, column);
    }
    int pivot = row.length - 1;
    while (pivot >= 0 && row[pivot] == 0) {
      pivot--;
    }
    if (pivot >= 0) {
      for (int column = 0; column < byPivot.length; column++) {
        long[] known = byPivot[column];
        if (known != null) {
          byPivot[column] = eliminated(known, row, pivot);
        }
      }
      byPivot[pivot] = row;
    }
  }

  /** Equations that say as much as all that were added. */
  List<long[]> equations() {
    return Arrays.stream(byPivot).filter(Objects::nonNull).toList();
  }

  /**
   * One solution for each free unknown, in which the other free ones are 0. Early unknowns are the
   * free ones.
   */
  List<long[]> basis() {
    return IntStream.range(0, byPivot.length)
        .filter(column -> byPivot[column] == null)
        .mapToObj(this::solution)
        .toList();
  }

  private long[] solution(int free) {
    long[] values = new long[byPivot.length];
    values[free] = 1;
    for (int pivot = 0; pivot < byPivot.length; pivot++) {
      long[] row = byPivot[pivot];
      if (row != null && row[free] != 0) {
        long scale = Math.abs(row[pivot]) / gcd(row[pivot], row[free] * values[free]);
        Arrays.setAll(values, i -> Math.multiplyExact(values[i], scale));
        values[pivot] = -Math.multiplyExact(row[free], values[free]) / row[pivot];
      }
    }
    return values;
  }

  private static long[] eliminated(long[] row, long[] by, int column) {
    if (row[column] == 0) {
      return row;
    }
    long[] rest = new long[row.length];
    Arrays.setAll(
        rest, i -> Math.multiplyExact(row[i], by[column]) - Math.multiplyExact(by[i], row[column]));
    long divisor = Math.max(1, Arrays.stream(rest).reduce(0, NullSpace::gcd));
    return Arrays.stream(rest).map(value -> value / divisor).toArray();
  }

  private static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }
}
