package org.cortado.processes.colour;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.cortado.processes.simd.RowArithmetic;

/**
 * The colour matrix of {@link GluonOrderings}, in block-diagonal form. An entry depends only on the
 * two patterns and on the relative order g of the gluons, so the matrix is a convolution c(g). By
 * the {@link PermutationTransform}, for real amplitudes A,
 *
 * <pre>Σ_ij C_ij A_i A_j = Σ_ρ (dim ρ / m!) tr(Â_ρᵀ ĉ_ρ Â_ρ)</pre>
 *
 * <p>For nine gluons the blocks hold 2,600 numbers, and the plain matrix 13 million.
 */
public final class BlockColourMatrix {
  /** The colour sum and the sum of the squares of all ordered amplitudes, for each vector. */
  @SuppressWarnings("ArrayRecordComponent") // A result, which is never compared.
  public record ColourSums(double[] full, double[] leading) {}

  private final PermutationTransform transform;
  private final int patterns;

  /** The lower triangle of each block, with the entries off the diagonal doubled. */
  private final double[][][] colourBlocks;

  /** The same for the leading sum of gluons alone; with quarks there are no blocks. */
  private final double[][][] leadingBlocks;

  public BlockColourMatrix(GluonOrderings orderings) {
    transform = new PermutationTransform(orderings.gluons());
    patterns = orderings.patterns().size();
    int legs = orderings.fields().size();
    boolean gluonsOnly = orderings.hasGluonsOnly();
    colourBlocks = blocks(gluonsOnly ? CommutatorProducts.colourRow(legs) : products(orderings));
    leadingBlocks = gluonsOnly ? blocks(CommutatorProducts.leadingRow(legs)) : new double[0][][];
  }

  /** The colour sum of each pattern with each that is not later, in each order of the latter. */
  private static double[] products(GluonOrderings orderings) {
    List<Flow> patterns = orderings.patterns();
    int gluons = ColourBasis.gluons(orderings.fields());
    DoubleStream.Builder products = DoubleStream.builder();
    for (int[] order : PermutationTransform.permutations(orderings.gluons())) {
      List<int[]> reordered =
          patterns.stream().map(pattern -> orderings.reordered(pattern, order).toArray()).toList();
      for (int a = 0; a < patterns.size(); a++) {
        for (int[] second : reordered.subList(0, a + 1)) {
          products.add(ColourBasis.fierz(patterns.get(a).toArray(), second, gluons));
        }
      }
    }
    return products.build().toArray();
  }

  private double[][][] blocks(double[] products) {
    int pairs = patterns * (patterns + 1) / 2;
    double orders = (double) products.length / pairs;
    double[][][] transformed = transform.apply(products);
    double[][][] blocks = new double[transformed.length][][];
    for (int r = 0; r < blocks.length; r++) {
      int dimension = transformed[r].length;
      blocks[r] = new double[patterns * dimension][];
      for (int i = 0; i < blocks[r].length; i++) {
        int a = i / dimension;
        blocks[r][i] = new double[i + 1];
        for (int j = 0; j <= i; j++) {
          int pair = a * (a + 1) / 2 + j / dimension;
          double entry = transformed[r][i % dimension][j % dimension * pairs + pair];
          blocks[r][i][j] = (j < i ? 2 : 1) * dimension / orders * entry;
        }
      }
    }
    return blocks;
  }

  /**
   * Squares several real vectors of amplitudes. The leading sums are 0 unless there are gluons
   * alone, since with quarks they need no matrix.
   *
   * @param amplitudes has flow i of vector v in the place {@code i * vectors + v}
   */
  public ColourSums apply(double[] amplitudes, int vectors) {
    ColourSums sums = new ColourSums(new double[vectors], new double[vectors]);
    double[][][] transformed = transform.apply(amplitudes);
    for (int r = 0; r < transformed.length; r++) {
      double[][] rows = byPattern(transformed[r], vectors);
      addSquare(colourBlocks[r], rows, sums.full());
      if (leadingBlocks.length > 0) {
        addSquare(leadingBlocks[r], rows, sums.leading());
      }
    }
    return sums;
  }

  /** Gives each pattern rows of its own. */
  private double[][] byPattern(double[][] matrix, int vectors) {
    if (patterns == 1) {
      return matrix;
    }
    int dimension = matrix.length;
    double[][] rows = new double[patterns * dimension][dimension * vectors];
    for (int i = 0; i < rows.length; i++) {
      for (int column = 0; column < dimension; column++) {
        int from = (column * patterns + i / dimension) * vectors;
        System.arraycopy(matrix[i % dimension], from, rows[i], column * vectors, vectors);
      }
    }
    return rows;
  }

  private static void addSquare(double[][] block, double[][] rows, double[] sums) {
    int length = rows[0].length;
    double[] combination = new double[length];
    double[] total = new double[length];
    for (int i = 0; i < rows.length; i++) {
      Arrays.fill(combination, 0);
      RowArithmetic.addCombination(combination, block[i], rows, length);
      RowArithmetic.addProduct(total, rows[i], combination, length);
    }
    for (int i = 0; i < length; i++) {
      sums[i % sums.length] += total[i];
    }
  }
}
