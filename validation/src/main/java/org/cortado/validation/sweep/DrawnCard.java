package org.cortado.validation.sweep;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A run card, with what the grammar knows of it.
 *
 * @param settings the card's keys with their values in YAML, in order
 * @param otherIntegrator the one that its cross section is compared with
 * @param undecayed the settings that take the decays away, if the card factorises
 * @param mostOutgoing the particles of its largest process, with decay products
 * @param flaw why the card has no cross section, if it was drawn to have none
 */
record DrawnCard(
    Map<String, String> settings,
    DrawnProduction production,
    List<DrawnDecay> decays,
    String otherIntegrator,
    Optional<List<String>> undecayed,
    Optional<CardBias> bias,
    int mostOutgoing,
    Optional<String> flaw) {

  String yaml() {
    return settings.entrySet().stream()
        .map(entry -> entry.getKey() + ": " + entry.getValue() + "\n")
        .collect(Collectors.joining());
  }

  String process() {
    return settings.getOrDefault("process", "").replace("\"", "");
  }

  Set<String> givenWidths() {
    String prefix = "model.width.";
    return settings.keySet().stream()
        .filter(key -> key.startsWith(prefix))
        .map(key -> key.substring(prefix.length()))
        .collect(Collectors.toSet());
  }
}
