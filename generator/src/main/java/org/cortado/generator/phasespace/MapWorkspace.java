package org.cortado.generator.phasespace;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * One thread's scratch rows for phase space, which all maps use in turn so that they stay in cache.
 */
public final class MapWorkspace {
  private final Map<Class<?>, Object> rows = new HashMap<>();

  /** Returns this workspace's one instance of a kind of rows, and makes it on first use. */
  public <T> T rows(Class<T> kind, Supplier<T> maker) {
    return kind.cast(rows.computeIfAbsent(kind, absent -> maker.get()));
  }
}
