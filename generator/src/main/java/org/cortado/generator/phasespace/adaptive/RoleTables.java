package org.cortado.generator.phasespace.adaptive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One table for each {@linkplain AdaptiveTables#inRole role}, which learns from the points of many
 * maps. A large process has thousands of maps and few points for each, but only some hundred roles.
 */
public final class RoleTables {
  private record RoleAndSize(long role, int cells, boolean isGrid) {}

  private final Map<RoleAndSize, AdaptiveTable> shared = new HashMap<>();
  private final RoleFactors factors = new RoleFactors();

  /** Gives a map's tables what their roles have learnt. */
  public void teach(AdaptiveTables map) {
    map.roleChoices().forEach(factors::teach);
    for (AdaptiveTable table : map.list()) {
      AdaptiveTable learnt = table.role == AdaptiveTable.NO_ROLE ? null : shared.get(key(table));
      if (learnt != null) {
        table.copy(learnt);
      }
    }
  }

  /** From now on, the credit of a map's tables goes to their roles. */
  public void tie(AdaptiveTables map) {
    for (AdaptiveTable table : map.list()) {
      if (table.role != AdaptiveTable.NO_ROLE) {
        table.passCreditTo(shared.computeIfAbsent(key(table), absent -> table.twin()));
      }
    }
  }

  /** Undoes {@link #tie}, and drops the credit of the tables that have no role. */
  public static void untie(AdaptiveTables map) {
    map.passCreditTo(map);
    map.list().forEach(AdaptiveTable::forgetCredit);
  }

  /**
   * Moves each role's table as {@link AdaptiveTables#adapt} does, and teaches the maps that are
   * tied.
   */
  public void adapt(double step, List<AdaptiveTables> tied) {
    shared.values().forEach(table -> table.adapt(step));
    tied.forEach(map -> map.roleChoices().forEach(factors::collect));
    factors.adapt(step);
    tied.forEach(this::teach);
  }

  private static RoleAndSize key(AdaptiveTable table) {
    return new RoleAndSize(table.role, table.cells(), table instanceof VegasGrid);
  }
}
