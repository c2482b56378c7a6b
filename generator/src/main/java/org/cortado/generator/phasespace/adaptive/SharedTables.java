package org.cortado.generator.phasespace.adaptive;

import java.util.IdentityHashMap;
import java.util.List;

/** Loads the tables of many maps, so that those which come from one array share their memory. */
public final class SharedTables {
  private final IdentityHashMap<double[], AdaptiveTable> loaded = new IdentityHashMap<>();

  /**
   * Gives a map what {@link AdaptiveTables#save} gave. If that does not fit, the map is of no
   * further use.
   */
  public boolean load(AdaptiveTables map, List<double[]> saved) {
    boolean fits = saved.size() == map.list().size();
    for (int i = 0; fits && i < saved.size(); i++) {
      AdaptiveTable table = map.list().get(i);
      AdaptiveTable twin =
          saved.get(i).length == 0 ? null : loaded.putIfAbsent(saved.get(i), table);
      if (twin instanceof AdaptiveChoice
          && table instanceof AdaptiveChoice
          && twin.cells() == table.cells()) {
        table.copy(twin);
      } else {
        fits = table.load(saved.get(i));
      }
    }
    return fits;
  }
}
