package org.cortado.generator.madgraph;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.generator.card.CardBuilder;
import org.cortado.processes.model.Particles;

/** The keys of the run card that an import makes, each with its value in YAML. */
final class CardText {
  private final Map<String, String> values = new LinkedHashMap<>();

  private final Map<String, List<String>> lists = new HashMap<>();

  private final Particles particles;

  CardText(Particles particles) {
    this.particles = particles;
  }

  void putText(String key, String text) {
    put(key, quoted(text));
  }

  private static String quoted(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  void put(String key, String yaml) {
    values.put(key, yaml);
  }

  /** The texts of a key that holds a list; none if it has not been put. */
  List<String> list(String key) {
    return lists.getOrDefault(key, List.of());
  }

  void putList(String key, Collection<String> texts) {
    lists.put(key, List.copyOf(texts));
    put(key, texts.stream().map(CardText::quoted).collect(Collectors.joining(", ", "[", "]")));
  }

  void putGroup(String name, Collection<Integer> ids) {
    putList("particles." + name, ids.stream().map(particles::name).toList());
  }

  /** Defines a group, with a letter added to its name if that is taken by others, and names it. */
  String addGroup(String wanted, List<Integer> ids) {
    String stem = wanted.replaceAll("[^a-z_]", "");
    List<String> members = ids.stream().map(particles::name).toList();
    String name = wanted;
    for (int n = 0; !isFreeFor(name, members); n++) {
      name =
          (stem.matches("[a-z].{0,11}") ? stem : "group")
              + "_"
              + (char) ('a' + n % 26)
              + "z".repeat(n / 26);
    }
    putList("particles." + name, members);
    return name;
  }

  private boolean isFreeFor(String name, List<String> members) {
    List<String> present = list("particles." + name);
    if (!present.isEmpty()) {
      return Set.copyOf(present).equals(Set.copyOf(members));
    }
    if (name.equals("j")) {
      return members.stream().allMatch(member -> member.matches("g|[duscb]~?"));
    }
    // The beams, and the names that cuts give to both charges, keep their meanings.
    return name.matches("[a-z][a-z_]{0,19}[-+~]?")
        && !name.matches("p~?|l|e|mu|ta|w|met|direct|decay|all");
  }

  CardBuilder builder() {
    CardBuilder builder = new CardBuilder();
    values.forEach((key, yaml) -> builder.set("MadGraph's cards", key, yaml));
    return builder;
  }
}
