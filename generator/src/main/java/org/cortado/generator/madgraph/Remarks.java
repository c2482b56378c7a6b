package org.cortado.generator.madgraph;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Collects what an import has not carried over, so that nothing is dropped in silence. */
final class Remarks {
  private final Map<String, Set<String>> byReason = new LinkedHashMap<>();

  /** Lists a setting that does not touch the physics. */
  void noEffect(String setting) {
    add("No effect on the physics", setting);
  }

  void add(String reason, String setting) {
    byReason.computeIfAbsent(reason, first -> new LinkedHashSet<>()).add(setting);
  }

  List<String> lines() {
    return byReason.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + String.join(", ", entry.getValue()))
        .toList();
  }
}
