package org.cortado.processes.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a vertex joins the colour lines of its legs, all counted as incoming. Leg i has the slots 2i
 * and 2i + 1, for its colour and its anticolour; a sextet uses both for its two colours.
 *
 * @param partners the slot that a line joins each slot to, or {@link #NONE}
 * @param junction the three slots of an ε tensor, or none
 * @param suppressed whether this has more powers of 1/N than other wirings of its structure
 */
public record Wiring(
    List<Integer> partners, List<Integer> junction, boolean suppressed, ColourTraits traits) {
  public static final int NONE = -1;

  /** What the colour structure that a wiring comes from does to the flows of an amplitude. */
  public enum ColourTraits {
    /** It has no colour. */
    COLOURLESS,
    /** It is a tree of f tensors on octets alone. */
    COMMUTATORS,
    /** It is such a tree, or a delta, and there are singlets too, as in H g g. */
    COMMUTATORS_AND_SINGLETS,
    /** Every line belongs to a chain that a triplet or a sextet ends. */
    CHAINS,
    /** It is anything else, and may close a trace of octets beside the rest. */
    TRACES
  }

  public Wiring {
    partners = List.copyOf(partners);
    junction = List.copyOf(junction);
  }

  /** This wiring with leg {@code order[i]} as leg i. */
  Wiring reordered(int[] order) {
    int[] moved = new int[partners.size()];
    for (int slot = 0; slot < moved.length; slot++) {
      moved[2 * order[slot / 2] + slot % 2] = slot;
    }
    Integer[] joined = new Integer[moved.length];
    for (int slot = 0; slot < moved.length; slot++) {
      int partner = partners.get(slot);
      joined[moved[slot]] = partner == NONE ? NONE : moved[partner];
    }
    return new Wiring(
        Arrays.asList(joined), junction.stream().map(s -> moved[s]).toList(), suppressed, traits);
  }

  /**
   * Fills in the labels of the last leg's slots from those of the others.
   *
   * @return the colour factor: 0 if the labels do not fit, and else 1 or the sign of the junction
   */
  public int join(int[] labels) {
    int last = partners.size() - 2;
    labels[last] = 0;
    labels[last + 1] = 0;
    for (int slot = 0; slot < last; slot++) {
      int partner = partners.get(slot);
      if (partner >= last) {
        labels[partner] = labels[slot];
      } else if (partner != NONE && labels[partner] != labels[slot]) {
        return 0;
      }
    }
    if (junction.isEmpty()) {
      return 1;
    }
    int open = junction.get(0) >= last ? 0 : junction.get(1) >= last ? 1 : 2;
    int a = labels[junction.get((open + 1) % 3)];
    int b = labels[junction.get((open + 2) % 3)];
    int third = JunctionLabels.signedThird(a, b);
    int slot = junction.get(open);
    if (third == 0 || (slot < last && labels[slot] != Math.abs(third))) {
      return 0;
    }
    labels[slot] = Math.abs(third);
    return Integer.signum(third);
  }

  /** 1 for a junction that three incoming colours end on, -1 for anticolours, and else 0. */
  public int junctionKind() {
    return junction.isEmpty() ? 0 : junction.get(0) % 2 == 0 ? 1 : -1;
  }

  /** An enum's hash differs between runs. */
  @Override
  public int hashCode() {
    return 2 * (961 * partners.hashCode() + junction.hashCode()) + (suppressed ? 1 : 0);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wiring that
        && partners.equals(that.partners)
        && junction.equals(that.junction)
        && suppressed == that.suppressed
        && traits == that.traits;
  }
}
