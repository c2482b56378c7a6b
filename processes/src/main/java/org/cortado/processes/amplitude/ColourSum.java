package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.cortado.processes.ProcessException;
import org.cortado.processes.colour.ColourBasis;
import org.cortado.processes.simd.RowArithmetic;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The exact colour sum of a subprocess, |M|² = Σ_ij C_ij Re(A_i* A_j), from the ordered amplitudes
 * A of a {@link ColourBasis} and its colour matrix C.
 */
public final class ColourSum {
  /**
   * The largest basis that is accepted: nine gluons, or a quark line with seven. The matrix grows
   * as the square of this number, and with one more gluon it would take 6.5 GB.
   */
  public static final int MAX_FLOWS = 5040;

  private final SubprocessAmplitudes amplitudes;
  private final Amplitude[] ordered;
  private final double[][] matrix;
  private final int[][] relations;
  private final IntUnaryOperator place;
  private final int vectors;

  public ColourSum(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
    requireAffordable(amplitudes.subprocess());
    ColourBasis basis =
        new ColourBasis(amplitudes.flowSpace(), flow -> amplitudes.ordered(flow).hasDiagrams());
    ordered = basis.flows().stream().map(amplitudes::ordered).toArray(Amplitude[]::new);
    matrix = basis.matrix();
    relations =
        basis.relations().stream()
            .map(places -> places.stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);
    // Configurations that vanish in every flow, and imaginary parts that do, take no room.
    int[] parts = new int[amplitudes.configurations()];
    for (Amplitude amplitude : ordered) {
      for (int k = 0; k < amplitude.configurations.length; k++) {
        int needed = amplitude.plan.outputs().get(k).complex() ? 2 : 1;
        parts[amplitude.configurations[k]] = Math.max(parts[amplitude.configurations[k]], needed);
      }
    }
    int[] places = new int[parts.length + 1];
    Arrays.setAll(places, i -> i == 0 ? 0 : places[i - 1] + parts[i - 1]);
    vectors = places[parts.length];
    place = configuration -> places[configuration];
  }

  /** Refuses a subprocess whose basis is too large. */
  public static void requireAffordable(Subprocess subprocess) {
    requireAffordable(subprocess, MAX_FLOWS);
  }

  /** Refuses a subprocess whose basis has more flows than this. */
  public static void requireAffordable(Subprocess subprocess, int most) {
    long flows = (long) subprocess.flowSpace().size();
    if (flows > most) {
      throw new ProcessException(
          ("The exact colour sum of '%s' has %s flows, and the limit is %s. Use fewer gluons, or"
                  + " generate or integrate with 'colours: sample'.")
              .formatted(subprocess, flows, most));
    }
  }

  /**
   * Writes the squared amplitude at every point to {@code full}, and the sum of the squares of the
   * leading flows' ordered amplitudes to {@code leading}.
   */
  public void evaluate(Evaluator evaluator, Points points, double[] full, double[] leading) {
    int flows = ordered.length;
    int length = vectors * evaluator.width();
    for (int first = 0; first < points.size(); first += evaluator.width()) {
      int count = evaluator.load(amplitudes, points, first, points.size());
      double[][] rows = evaluator.rows(flows + 3, vectors);
      double[] combination = rows[flows];
      double[] fullSum = rows[flows + 1];
      double[] leadingSum = rows[flows + 2];
      for (int i = 0; i < flows; i++) {
        evaluator.run(amplitudes, ordered[i]);
        evaluator.addTo(rows[i], ordered[i], place);
        if (ordered[i].isLeading()) {
          RowArithmetic.addProduct(leadingSum, rows[i], rows[i], length);
        }
        Arrays.fill(combination, 0, length, 0);
        RowArithmetic.addCombination(combination, matrix[i], rows, length);
        RowArithmetic.addProduct(fullSum, rows[i], combination, length);
      }
      for (int[] relation : relations) {
        Arrays.fill(combination, 0, length, 0);
        for (int i : relation) {
          RowArithmetic.add(combination, 1, rows[i], length);
        }
        RowArithmetic.addProduct(leadingSum, combination, combination, length);
      }
      for (int lane = 0; lane < count; lane++) {
        double factor = evaluator.normalisation(lane);
        full[first + lane] = factor * evaluator.total(fullSum, vectors, lane);
        leading[first + lane] = factor * evaluator.total(leadingSum, vectors, lane);
      }
    }
  }

  /** The number of loads, stores and arithmetic operations for one point. */
  public long cost() {
    long flows = ordered.length;
    long terms = Arrays.stream(relations).mapToLong(relation -> relation.length + 2L).sum();
    return Arrays.stream(ordered).mapToLong(Amplitude::cost).sum()
        + vectors * (2 * flows * flows + 4 * terms + 16 * flows);
  }
}
