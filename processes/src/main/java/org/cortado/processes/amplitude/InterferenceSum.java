package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.cortado.processes.colour.ColourBasis;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.simd.RowArithmetic;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Some terms of a squared amplitude, by their orders in the couplings, with the exact colour sum:
 *
 * <pre>I = Σ_pq Σ_ij C_ij Re(A_ip* A_jq)</pre>
 *
 * <p>A_ip has the diagrams of the flow i of the order p, and the sum is over the pairs that the
 * subprocess {@link Subprocess#keeps}. So I may be negative.
 */
public final class InterferenceSum {
  /**
   * Terms that cancel to less than this share of their sizes cancel exactly, as colour can make
   * them.
   */
  private static final double ROUNDING = 1e-13;

  private final SubprocessAmplitudes amplitudes;
  private final List<Flow> flows;
  private final boolean[] leading;

  /** The orders that have diagrams, and the amplitude of each of them and each flow. */
  private final int[] orders;

  private final Amplitude[][] ordered;

  /** The whole colour matrix, not a triangle. */
  private final double[][] matrix;

  private final IntUnaryOperator place;
  private final int vectors;

  public InterferenceSum(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
    Subprocess subprocess = amplitudes.subprocess();
    ColourSum.requireAffordable(subprocess);
    ColourBasis basis =
        ColourBasis.ofAllFlows(
            amplitudes.flowSpace(), flow -> amplitudes.ordered(flow).hasDiagrams());
    flows = basis.flows();
    orders = subprocess.ordersOf(subprocess.graph());
    leading = new boolean[flows.size()];
    ordered = new Amplitude[orders.length][flows.size()];
    matrix = new double[flows.size()][flows.size()];
    double[][] triangle = basis.matrix();
    int[] places = new int[amplitudes.configurations()];
    for (int i = 0; i < flows.size(); i++) {
      leading[i] = amplitudes.ordered(flows.get(i)).isLeading();
      for (int j = 0; j <= i; j++) {
        matrix[i][j] = j < i ? triangle[i][j] / 2 : triangle[i][j];
        matrix[j][i] = matrix[i][j];
      }
      for (int p = 0; p < orders.length; p++) {
        ordered[p][i] = amplitudes.plans().orderedAt(flows.get(i), orders[p]);
        Arrays.stream(ordered[p][i].configurations)
            .forEach(configuration -> places[configuration] = 2);
      }
    }
    // Each configuration that does not vanish has room for a real and an imaginary part.
    Arrays.parallelPrefix(places, Integer::sum);
    vectors = places[places.length - 1];
    place = configuration -> places[configuration] - 2;
  }

  /** Writes I at every point. */
  public void evaluate(Evaluator evaluator, Points points, double[] out) {
    evaluate(evaluator, points, -1, out);
  }

  /**
   * Writes a leading flow's share of I at every point. The shares go as the flows' squared
   * amplitudes, each the sum over its orders, so they add up to I.
   */
  public void evaluate(Evaluator evaluator, Points points, Flow flow, double[] out) {
    evaluate(evaluator, points, flows.indexOf(flow), out);
  }

  private void evaluate(Evaluator evaluator, Points points, int own, double[] out) {
    int count = flows.size();
    double[][] squares = new double[evaluator.width()][count];
    for (int first = 0; first < points.size(); first += evaluator.width()) {
      int loaded = evaluator.load(amplitudes, points, first, points.size());
      double[][] rows = evaluator.rows(orders.length * count + 3, vectors);
      fill(evaluator, rows, squares);
      double[] terms = contract(rows, vectors * evaluator.width());
      for (int lane = 0; lane < loaded; lane++) {
        double total = evaluator.total(terms, vectors, lane);
        double size = 0;
        double ofLeading = 0;
        for (int i = 0; i < count; i++) {
          size += matrix[i][i] * squares[lane][i];
          ofLeading += leading[i] ? squares[lane][i] : 0;
        }
        double share = own < 0 ? 1 : squares[lane][own] / ofLeading;
        out[first + lane] =
            Math.abs(total) <= ROUNDING * size ? 0 : evaluator.normalisation(lane) * total * share;
      }
    }
  }

  /** Writes each A_ip, with its power of g_s, to a row, and Σ_p |A_ip|² to {@code squares}. */
  private void fill(Evaluator evaluator, double[][] rows, double[][] squares) {
    int width = evaluator.width();
    double[] couplings = new double[width];
    Arrays.stream(squares).forEach(lane -> Arrays.fill(lane, 0));
    for (int p = 0; p < orders.length; p++) {
      Arrays.fill(couplings, 1);
      for (int left = amplitudes.subprocess().strongPower(orders[p]); left > 0; left--) {
        Arrays.setAll(couplings, lane -> couplings[lane] * evaluator.coupling(lane));
      }
      for (int i = 0; i < flows.size(); i++) {
        if (ordered[p][i].hasDiagrams()) {
          double[] row = rows[p * flows.size() + i];
          evaluator.run(amplitudes, ordered[p][i]);
          evaluator.addTo(row, ordered[p][i], place);
          for (int lane = 0; lane < width; lane++) {
            squares[lane][i] +=
                couplings[lane] * couplings[lane] * evaluator.squared(ordered[p][i], lane);
            for (int at = lane; at < vectors * width; at += width) {
              row[at] *= couplings[lane];
            }
          }
        }
      }
    }
  }

  /** Returns the row that has the kept terms of each helicity configuration. */
  private double[] contract(double[][] rows, int length) {
    int count = flows.size();
    double[] partners = rows[orders.length * count];
    double[] combination = rows[orders.length * count + 1];
    double[] terms = rows[orders.length * count + 2];
    for (int p = 0; p < orders.length; p++) {
      for (int j = 0; j < count; j++) {
        Arrays.fill(partners, 0, length, 0);
        for (int q = 0; q <= p; q++) {
          if (amplitudes.subprocess().keeps(orders[p], orders[q])) {
            RowArithmetic.add(partners, q < p ? 2 : 1, rows[q * count + j], length);
          }
        }
        Arrays.fill(combination, 0, length, 0);
        for (int i = 0; i < count; i++) {
          RowArithmetic.add(combination, matrix[j][i], rows[p * count + i], length);
        }
        RowArithmetic.addProduct(terms, partners, combination, length);
      }
    }
    return terms;
  }

  /** The number of loads, stores and arithmetic operations for one point. */
  public long cost() {
    long count = flows.size();
    return Arrays.stream(ordered).flatMap(Arrays::stream).mapToLong(Amplitude::cost).sum()
        + vectors * count * orders.length * (4 * count + 24);
  }
}
