package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;

/**
 * What is left of a reaction once its massless fermions lose their names, and neither the order of
 * the beams nor charge conjugation counts. The members of a group have one pattern, so there are at
 * least as many groups as patterns that have diagrams.
 */
final class FlavourPattern {
  private FlavourPattern() {}

  /** A key that is equal for reactions with the same pattern. */
  static Object of(Reaction reaction, ModelParameters model) {
    List<Integer> ids = reaction.ids();
    return Set.copyOf(
        Stream.of(0, 1)
            .flatMap(first -> Stream.of(1, -1).map(sign -> roles(ids, first, sign, model)))
            .toList());
  }

  /** Encodes each flavour: its kind, whether each beam has it, and how often it comes out. */
  private static List<Long> roles(List<Integer> ids, int first, int sign, ModelParameters model) {
    Map<Integer, Integer> places = new HashMap<>();
    for (int leg = 0; leg < ids.size(); leg++) {
      int id = sign > 0 ? ids.get(leg) : model.particles().anti(ids.get(leg));
      int digit = (leg > 1 ? 4 : leg == first ? 2 : 0) + (id > 0 ? 1 : 0);
      // No count reaches 16, so each has a hexadecimal digit.
      places.merge(Math.abs(id), 1 << (4 * digit), Integer::sum);
    }
    List<Long> roles = new ArrayList<>();
    places.forEach(
        (id, counts) -> {
          boolean nameless = Pdg.isFermion(id) && model.mass(id) == 0;
          long sort = nameless ? (Pdg.isQuark(id) ? -1 : -2) : id;
          roles.add((sort << Integer.SIZE) + counts);
        });
    Collections.sort(roles);
    return roles;
  }
}
