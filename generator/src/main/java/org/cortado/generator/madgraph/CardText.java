package org.cortado.generator.madgraph;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.cortado.generator.card.CardBuilder;
import org.cortado.processes.model.Pdg;

/** The keys of the run card that an import makes, each with its value in YAML. */
final class CardText {
  private final Map<String, String> values = new LinkedHashMap<>();

  void put(String key, String yaml) {
    values.put(key, yaml);
  }

  void putList(String key, Collection<String> texts) {
    put(
        key,
        texts.stream()
            .map(text -> "'" + text.replace("'", "''") + "'")
            .collect(Collectors.joining(", ", "[", "]")));
  }

  void putGroup(String name, Collection<Integer> ids) {
    putList("particles." + name, ids.stream().map(Pdg::name).toList());
  }

  CardBuilder builder() {
    CardBuilder builder = new CardBuilder();
    values.forEach((key, yaml) -> builder.set("MadGraph's cards", key, yaml));
    return builder;
  }
}
