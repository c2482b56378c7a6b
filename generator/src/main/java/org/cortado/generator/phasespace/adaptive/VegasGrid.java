package org.cortado.generator.phasespace.adaptive;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * A VEGAS grid on [0, 1] (Lepage, J. Comput. Phys. 27 (1978) 192): bins of fixed probabilities and
 * moving edges, with the density p_bin / width. Unlike Lepage's, the outer bins have small
 * probabilities, so that a falling tail is not lumped into one wide bin, at whose near end the
 * weight would be large.
 */
public final class VegasGrid extends AdaptiveTable {
  /**
   * More bins would follow a shape more closely, but need more points and make stored grids larger.
   */
  private static final int BINS = 32;

  /** No density falls below this, since what adaptation has not seen may still be there. */
  private static final double FLOOR = 0.03;

  /**
   * The least width of a bin. All points far from a very narrow peak credit one end of its grid,
   * which would else shrink to nothing and make their density infinite.
   */
  private static final double NARROWEST = 1e-12;

  /** The entries of a guide table: four a bin, so that most searches end after one step. */
  private static final int GUIDES = 128;

  /** The summed probability of the bins before each edge. */
  private static final double[] CUMULATIVE = new double[BINS + 1];

  private static final byte[] CUMULATIVE_GUIDE = new byte[GUIDES];

  static {
    for (int i = 0; i <= BINS; i++) {
      double t = (double) i / BINS;
      // This cubic gives the outermost bins about a quarter of the mean probability.
      CUMULATIVE[i] = 0.2 * t + 0.8 * t * t * (3 - 2 * t);
    }
    CUMULATIVE[BINS] = 1;
    guide(CUMULATIVE, CUMULATIVE_GUIDE);
  }

  private final double[] edges = CUMULATIVE.clone();
  private final byte[] guide = CUMULATIVE_GUIDE.clone();

  /** Makes a flat grid. */
  VegasGrid() {}

  /** Makes a grid that starts out with roughly this shape. */
  VegasGrid(DoubleUnaryOperator shape) {
    // Each pass sees the shape only at the bins' centres, so a peak takes a few to resolve.
    for (int pass = 0; pass < 4; pass++) {
      double[] weights = new double[BINS];
      for (int i = 0; i < BINS; i++) {
        double width = edges[i + 1] - edges[i];
        weights[i] = width * shape.applyAsDouble(edges[i] + width / 2);
      }
      moveTo(weights);
    }
  }

  public double sample(UniformRandomProvider random) {
    double r = random.nextDouble();
    int bin = find(CUMULATIVE, CUMULATIVE_GUIDE, r);
    return edges[bin] + (edges[bin + 1] - edges[bin]) * (r - CUMULATIVE[bin]) / probability(bin);
  }

  /** The density at x; what rounding has put outside [0, 1] counts as at the edge. */
  public double density(double x) {
    int bin = find(edges, guide, x);
    return probability(bin) / (edges[bin + 1] - edges[bin]);
  }

  /** The density at x. A {@code credit} above 0 goes to the bin of x. */
  public double density(double x, double credit) {
    if (credit > 0) {
      credit(x, credit);
    }
    return density(x);
  }

  public void credit(double x, double amount) {
    creditCell(find(edges, guide, x), amount, amount * amount);
  }

  @Override
  public double probability(int bin) {
    return CUMULATIVE[bin + 1] - CUMULATIVE[bin];
  }

  @Override
  public int cells() {
    return BINS;
  }

  @Override
  void copy(AdaptiveTable other) {
    VegasGrid from = (VegasGrid) other;
    System.arraycopy(from.edges, 0, edges, 0, edges.length);
    System.arraycopy(from.guide, 0, guide, 0, guide.length);
  }

  @Override
  AdaptiveTable twin() {
    VegasGrid twin = new VegasGrid();
    twin.copy(this);
    return twin;
  }

  @Override
  boolean isSmooth() {
    return true;
  }

  @Override
  double[] save() {
    return edges.clone();
  }

  @Override
  boolean load(double[] saved) {
    boolean rises = saved.length == edges.length && saved[0] == 0 && saved[BINS] == 1;
    for (int i = 0; rises && i < BINS; i++) {
      rises = saved[i] <= saved[i + 1];
    }
    if (rises) {
      System.arraycopy(saved, 0, edges, 0, edges.length);
      guide(edges, guide);
    }
    return rises;
  }

  @Override
  void moveTo(double[] weights) {
    double[] old = edges.clone();
    double floor = FLOOR * Arrays.stream(weights).sum();
    Arrays.setAll(weights, i -> Math.max(weights[i], floor * (old[i + 1] - old[i])));
    double total = Arrays.stream(weights).sum();
    int bin = 0;
    double passed = 0;
    for (int i = 1; i < BINS; i++) {
      double wanted = CUMULATIVE[i] * total;
      while (passed + weights[bin] < wanted) {
        passed += weights[bin++];
      }
      edges[i] = old[bin] + (old[bin + 1] - old[bin]) * (wanted - passed) / weights[bin];
      edges[i] = Math.min(Math.max(edges[i], edges[i - 1] + NARROWEST), 1 - (BINS - i) * NARROWEST);
    }
    guide(edges, guide);
  }

  /** Fills a guide table with the bin at each of some equal steps, from which a search is short. */
  private static void guide(double[] edges, byte[] guide) {
    byte bin = 0;
    for (int i = 0; i < GUIDES; i++) {
      while (edges[bin + 1] <= (double) i / GUIDES) {
        bin++;
      }
      guide[i] = bin;
    }
  }

  private static int find(double[] edges, byte[] guide, double x) {
    int bin = guide[Math.max(0, Math.min(GUIDES - 1, (int) (x * GUIDES)))];
    // The first step is the likeliest, and is taken without a branch that could be mispredicted.
    bin = Math.min(BINS - 1, bin + (int) (~Double.doubleToRawLongBits(x - edges[bin + 1]) >>> 63));
    while (bin < BINS - 1 && edges[bin + 1] <= x) {
      bin++;
    }
    return bin;
  }
}
