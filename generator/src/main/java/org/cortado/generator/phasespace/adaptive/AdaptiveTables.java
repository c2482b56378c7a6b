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
  private final List<AdaptiveTable> tables;
  private final List<RoleChoice> roleChoices;

  private final Map<InitialShape, AdaptiveChoice> starts;

  /** The role of the next table that is made, or {@link AdaptiveTable#NO_ROLE}. */
  private long nextRole;

  public AdaptiveTables() {
    this(new ArrayList<>(), new ArrayList<>(), new HashMap<>(), AdaptiveTable.NO_ROLE);
  }

  private AdaptiveTables(
      List<AdaptiveTable> tables,
      List<RoleChoice> roleChoices,
      Map<InitialShape, AdaptiveChoice> starts,
      long nextRole) {
    this.tables = tables;
    this.roleChoices = roleChoices;
    this.starts = starts;
    this.nextRole = nextRole;
  }

  /**
   * Makes the tables of another map, which share their starting values with these to save memory.
   */
  public AdaptiveTables sibling() {
    return new AdaptiveTables(new ArrayList<>(), new ArrayList<>(), starts, AdaptiveTable.NO_ROLE);
  }

  /**
   * Returns a maker of further tables of this map. Each has the same <em>role</em> as those that
   * any map makes with equal traits and at the same turn, and {@link RoleTables} can adapt them as
   * one. The traits must have the same hash in every run.
   */
  public AdaptiveTables inRole(List<?> traits) {
    long hash = 1;
    for (Object trait : traits) {
      hash = (hash + trait.hashCode()) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    return new AdaptiveTables(tables, roleChoices, starts, hash | (1L << 62));
  }

  public boolean hasRoles() {
    return tables.stream().anyMatch(table -> table.role != AdaptiveTable.NO_ROLE);
  }

  List<AdaptiveTable> list() {
    return tables;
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

  /**
   * Makes a choice that has no role as a whole. Each alternative has one, which its hash tells from
   * the others.
   */
  public AdaptiveChoice choiceByRoles(double[] weights, int[] hashes) {
    AdaptiveChoice choice = new AdaptiveChoice(weights, false);
    roleChoices.add(
        new RoleChoice(
            choice, weights, Arrays.stream(hashes).mapToLong(hash -> nextRole ^ hash).toArray()));
    tables.add(choice);
    return choice;
  }

  List<RoleChoice> roleChoices() {
    return roleChoices;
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

  private <T extends AdaptiveTable> T add(T table) {
    table.role = nextRole == AdaptiveTable.NO_ROLE ? nextRole : nextRole++;
    tables.add(table);
    return table;
  }

  private static double[] ones(int count) {
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    return ones;
  }
}
