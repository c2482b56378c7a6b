package org.cortado.generator.card;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What a resolved card must say to make its UFO model again.
 *
 * @param location the absolute path of the folder or archive
 * @param hash that of the model's files and its restriction, whatever its parameters
 * @param decayTables the parameter card, if it has decay tables, which {@code parameters} cannot
 *     hold
 * @param parameters those that differ from what these files give
 * @param computedTables the particles, by positive PDG number, whose decay tables are computed
 */
public record UfoSource(
    Path location,
    Optional<String> restriction,
    String hash,
    Optional<Path> decayTables,
    Map<String, Double> parameters,
    List<Integer> computedTables) {
  /** The keys that say where files are, which may differ between two runs of the same physics. */
  public static final Set<String> PATH_KEYS = Set.of(CardKey.UFO.path, CardKey.PARAM_CARD.path);

  public UfoSource {
    computedTables = List.copyOf(computedTables);
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
  }
}
