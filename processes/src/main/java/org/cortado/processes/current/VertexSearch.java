package org.cortado.processes.current;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import org.cortado.processes.model.ContactVertices;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.jspecify.annotations.Nullable;

/**
 * Finds the vertices of a UFO model that join a set of legs. Each split of the set into two or more
 * currents is met once, with the currents in the order of their lowest legs.
 */
final class VertexSearch {
  private final Model model;
  private final @Nullable ContactVertices contacts;
  private final List<List<Current>> currents;
  private final int[] parts;
  private final IntPredicate admitted;
  private final BiConsumer<List<Fusion>, Current[]> found;
  private final Current[] inputs;

  /**
   * Prepares a search.
   *
   * @param currents those of each set of legs
   * @param parts the subsets that have currents
   * @param found takes a vertex's chain of fusions, and an array that begins with its inputs
   */
  VertexSearch(
      Model model,
      List<List<Current>> currents,
      int[] parts,
      IntPredicate admitted,
      BiConsumer<List<Fusion>, Current[]> found) {
    this.model = model;
    this.currents = currents;
    this.parts = parts;
    this.admitted = admitted;
    this.found = found;
    contacts = model.contacts().orElse(null);
    inputs = new Current[contacts == null ? 2 : contacts.mostLegs()];
  }

  void over(int set) {
    extend(set, 0, 0);
  }

  /** Chooses the input that has the lowest of the legs that are left, where more inputs follow. */
  private void extend(int left, int count, long key) {
    for (int part : parts) {
      if ((part & Integer.lowestOneBit(left)) != 0
          && (part & ~left) == 0
          && part != left
          && admitted.test(part)) {
        for (Current current : currents.get(part)) {
          inputs[count] = current;
          long more = key + ContactVertices.key(current.field());
          boolean inContact = contacts != null && contacts.takesMore(more);
          if (count == 0 || inContact) {
            finish(left & ~part, count + 1, more);
          }
          if (inContact) {
            extend(left & ~part, count + 1, more);
          }
        }
      }
    }
  }

  private void finish(int left, int count, long key) {
    if (!admitted.test(left)) {
      return;
    }
    for (Current current : currents.get(left)) {
      inputs[count] = current;
      if (count == 1) {
        for (Fusion fusion : model.fusions(inputs[0].field(), current.field())) {
          found.accept(List.of(fusion), inputs);
        }
      } else if (contacts != null && contacts.takes(key + ContactVertices.key(current.field()))) {
        for (List<Fusion> chain :
            contacts.chains(Arrays.stream(inputs, 0, count + 1).map(Current::field).toList())) {
          found.accept(chain, inputs);
        }
      }
    }
  }
}
