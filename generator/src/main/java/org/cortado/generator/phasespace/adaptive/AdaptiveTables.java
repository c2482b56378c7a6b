package org.cortado.generator.phasespace.adaptive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes the adaptive tables of one map, and adapts them together. They are saved in the order in
 * which they were made, so a map that changes that order no longer fits its stored grids.
 */
public final class AdaptiveTables {
  private final List<AdaptiveTable> tables = new ArrayList<>();

  private final Map<InitialShape, AdaptiveChoice> starts;

  public AdaptiveTables() {
    this(new HashMap<>());
  }

  private AdaptiveTables(Map<InitialShape, AdaptiveChoice> starts) {
    this.starts = starts;
  }

  /**
   * Makes the tables of another map, which share their starting values with these to save memory.
   */
  public AdaptiveTables sibling() {
    return new AdaptiveTables(starts);
  }

  public AdaptiveChoice histogram(InitialShape shape) {
    return add(new AdaptiveChoice(starts.computeIfAbsent(shape, AdaptiveTables::start)));
  }

  private static AdaptiveChoice start(InitialShape shape) {
    double[] heights = new double[shape.cells()];
    Arrays.setAll(heights, i -> shape.at((i + 0.5) / heights.length));
    return new AdaptiveChoice(heights, true);
  }

  public VegasGrid grid() {
    return add(new VegasGrid());
  }

  /** Makes a grid that starts out with roughly this shape on [0, 1]. */
  public VegasGrid grid(DoubleUnaryOperator shape) {
    return add(new VegasGrid(shape));
  }

  public AdaptiveChoice choice(double... weights) {
    return add(new AdaptiveChoice(weights, false));
  }

  public AdaptiveChoice evenChoice(int alternatives) {
    return choice(ones(alternatives));
  }

  public AzimuthHistogram azimuth(int rows) {
    return new AzimuthHistogram(
        IntStream.range(0, rows)
            .mapToObj(row -> histogram(new InitialShape.Flat(AzimuthHistogram.BINS)))
            .toArray(AdaptiveChoice[]::new));
  }

  /**
   * Moves every table towards the credits that it has earned since the last call.
   *
   * @param step 1 to go all the way, as far as the number of points warrants
   */
  public void adapt(double step) {
    tables.forEach(table -> table.adapt(step));
  }

  /** A key that is equal for two sets of tables if one can {@link #copy} the other. */
  public List<Integer> layout() {
    return tables.stream().map(table -> table instanceof VegasGrid ? 0 : table.cells()).toList();
  }

  /** From now on, all credit goes to tables of the same layout, which may be these themselves. */
  public void passCreditTo(AdaptiveTables other) {
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).passCreditTo(other.tables.get(i));
    }
  }

  /** Takes on what tables of the same layout have learnt. */
  public void copy(AdaptiveTables other) {
    for (int i = 0; i < tables.size(); i++) {
      tables.get(i).copy(other.tables.get(i));
    }
  }

  /** Each table's numbers as they are now; not to be changed. */
  public List<double[]> save() {
    List<double[]> saved = new ArrayList<>();
    for (AdaptiveTable table : tables) {
      saved.add(table.save());
    }
    return saved;
  }

  /** Takes on what {@link #save} gave. If that does not fit, the tables are of no further use. */
  public boolean load(List<double[]> saved) {
    boolean fits = saved.size() == tables.size();
    for (int i = 0; fits && i < saved.size(); i++) {
      fits = tables.get(i).load(saved.get(i));
    }
    return fits;
  }

  private <T extends AdaptiveTable> T add(T table) {
    tables.add(table);
    return table;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
