package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Clausen's fast Fourier transform on the permutations of m objects: a function F becomes the
 * matrix Σ_g F(g) ρ(g) for each irreducible representation ρ. It takes about m³ / 6 operations for
 * each of the m! values.
 *
 * <p>A permutation of k objects is one of the first k - 1, followed by the exchanges of neighbours
 * that move the last object down to some place j. So the transform for k objects is a sum over j of
 * transforms for k - 1, each multiplied by a few sparse matrices.
 */
final class PermutationTransform {
  /** The representations for 0 objects, for 1, and so on up to m. */
  private final List<List<YoungRepresentation>> levels = new ArrayList<>();

  PermutationTransform(int objects) {
    levels.add(List.of(YoungRepresentation.empty()));
    for (int k = 0; k < objects; k++) {
      levels.add(YoungRepresentation.after(levels.get(k)));
    }
  }

  /** The number, below m!, of the permutation that takes i to {@code images[i]}. */
  static int index(int[] images) {
    int index = 0;
    int seen = 0;
    for (int i = 0; i < images.length; i++) {
      index = index * (i + 1) + Integer.bitCount(seen & (1 << images[i]) - 1);
      seen |= 1 << images[i];
    }
    return index;
  }

  /** All permutations of so many objects, in the order of their {@link #index}. */
  static List<int[]> permutations(int objects) {
    List<int[]> all = new ArrayList<>();
    if (objects == 0) {
      return List.of(new int[0]);
    }
    for (int[] shorter : permutations(objects - 1)) {
      for (int last = 0; last < objects; last++) {
        int[] images = Arrays.copyOf(shorter, objects);
        for (int i = 0; i < shorter.length; i++) {
          images[i] += images[i] >= last ? 1 : 0;
        }
        images[objects - 1] = last;
        all.add(images);
      }
    }
    return all;
  }

  /**
   * Transforms n functions at once.
   *
   * @param values has function f at the permutation g in the place {@code index(g) * n + f}
   * @return for each representation, the rows of its matrix; function f has its column c in the
   *     place {@code c * n + f}
   */
  double[][][] apply(double[] values) {
    double[][][] matrices = {{values}};
    int functions = values.length;
    for (int k = 2; k < levels.size(); k++) {
      functions /= k;
      double[][][] next = new double[levels.get(k).size()][][];
      for (int r = 0; r < next.length; r++) {
        next[r] = join(levels.get(k).get(r), matrices, k, functions);
      }
      matrices = next;
    }
    return matrices;
  }

  private static double[][] join(
      YoungRepresentation representation, double[][][] smaller, int k, int functions) {
    // The k matrices lie side by side, so that each exchange acts on the start of long rows.
    int length = representation.dimension() * functions;
    double[][] rows = new double[representation.dimension()][];
    int corner = 0;
    for (int block : representation.blocks()) {
      int size = smaller[block].length;
      for (int row = 0; row < size; row++) {
        rows[corner + row] = spread(smaller[block][row], k, functions, corner * functions, length);
      }
      corner += size;
    }
    for (int i = k - 2; i >= 0; i--) {
      representation.exchange(i, rows, (i + 1) * length);
    }
    for (int row = 0; row < rows.length; row++) {
      rows[row] = sumOfParts(rows[row], length);
    }
    return rows;
  }

  /** Sorts a block's row by the place j, into k rows of this length that lie side by side. */
  private static double[] spread(double[] row, int k, int functions, int start, int length) {
    double[] spread = new double[k * length];
    for (int from = 0, column = start; from < row.length; column += functions) {
      for (int j = 0; j < k; j++, from += functions) {
        if (functions == 1) {
          spread[j * length + column] = row[from];
        } else {
          System.arraycopy(row, from, spread, j * length + column, functions);
        }
      }
    }
    return spread;
  }

  private static double[] sumOfParts(double[] parts, int length) {
    double[] sum = Arrays.copyOf(parts, length);
    for (int start = length; start < parts.length; start += length) {
      for (int i = 0; i < length; i++) {
        sum[i] += parts[start + i];
      }
    }
    return sum;
  }
}
