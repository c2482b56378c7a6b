package org.cortado.processes.current;

import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.model.Field;

/**
 * The conditions that a diagram must meet to be part of an amplitude.
 *
 * @param ewOrder the power of e, or {@link #ANY_ORDER}
 * @param decays propagators that every diagram has. The three lists of particles do not apply to
 *     them or to what is inside them
 * @param filter which of the remaining diagrams are kept
 * @param incoming the bits of the incoming legs; 0 if nothing depends on which they are
 * @param required if there are any, one of these particles is in an s-channel
 * @param excluded none of these is in an s-channel
 * @param forbidden none of these is in any propagator
 */
public record DiagramSelection(
    int ewOrder,
    Set<Pole> decays,
    DiagramFilter filter,
    int incoming,
    Set<Integer> required,
    Set<Integer> excluded,
    Set<Integer> forbidden) {

  public static final int ANY_ORDER = -1;

  /** This selection for reordered legs, where leg {@code i} moves to {@code position[i]}. */
  public DiagramSelection permuted(int[] position) {
    if (decays.isEmpty()
        && filter.with().isEmpty()
        && filter.without().isEmpty()
        && incoming == 0) {
      return this;
    }
    return new DiagramSelection(
        ewOrder,
        permute(decays, position),
        new DiagramFilter(
            permute(filter.with(), position),
            permute(filter.without(), position),
            filter.leadingColour()),
        permute(incoming, position),
        required,
        excluded,
        forbidden);
  }

  /** This selection with its filter replaced. */
  public DiagramSelection filtered(DiagramFilter kept) {
    return new DiagramSelection(ewOrder, decays, kept, incoming, required, excluded, forbidden);
  }

  public DiagramSelection withIncoming(int legs) {
    return new DiagramSelection(ewOrder, decays, filter, legs, required, excluded, forbidden);
  }

  /** The outgoing side of a propagator that has both incoming legs on one side; else 0. */
  int timelikeSide(int legs, int all) {
    if (incoming == 0) {
      return 0;
    }
    return (legs & incoming) == 0 ? legs : (legs & incoming) == incoming ? all & ~legs : 0;
  }

  /** Whether the current of these legs may propagate as this field. */
  boolean allows(int legs, int all, Field field) {
    if (!leavesRoomFor(decays, legs, all, field)
        || !leavesRoomFor(filter.with(), legs, all, field)
        || isAmong(filter.without(), legs, all, field)
        || (filter.leadingColour() && field.equals(Field.G1))) {
      return false;
    }
    int particle = Math.abs(field.particle());
    boolean banned =
        forbidden.contains(particle)
            || (excluded.contains(particle) && timelikeSide(legs, all) != 0);
    return !banned || inDecay(legs, all);
  }

  /**
   * Whether a line of these legs would cross that of a decay, so that no field may propagate on it.
   */
  boolean splitsADecay(int legs, int all) {
    for (Pole decay : decays) {
      if (overlap(legs, decay.legs()) && overlap(all & ~legs, decay.legs())) {
        return true;
      }
    }
    return false;
  }

  /** Whether this propagator is a required s-channel. */
  boolean supplies(int legs, int all, Field field) {
    return required.contains(Math.abs(field.particle()))
        && timelikeSide(legs, all) != 0
        && !inDecay(legs, all);
  }

  private boolean inDecay(int legs, int all) {
    return decays.stream()
        .anyMatch(decay -> (legs & ~decay.legs()) == 0 || (all & ~legs & ~decay.legs()) == 0);
  }

  private static boolean isAmong(Set<Pole> poles, int legs, int all, Field field) {
    return !poles.isEmpty()
        && (poles.contains(new Pole(legs, field.anti().id()))
            || poles.contains(new Pole(all & ~legs, field.id())));
  }

  /**
   * Whether a propagator is compatible with all these poles. With three-point vertices only, a line
   * that no other line crosses is in the diagram, so forbidding the crossing lines enforces a pole.
   */
  private static boolean leavesRoomFor(Set<Pole> poles, int legs, int all, Field field) {
    int others = all & ~legs;
    for (Pole pole : poles) {
      int products = pole.legs();
      if (legs == products || others == products) {
        if ((legs == products ? field.anti() : field).id() != pole.id()) {
          return false;
        }
      } else if (overlap(legs, products) && overlap(others, products)) {
        return false;
      }
    }
    return true;
  }

  /** Whether {@code legs} has some of the products, and something else too. */
  private static boolean overlap(int legs, int products) {
    return (legs & products) != 0 && (legs & ~products) != 0;
  }

  private static Set<Pole> permute(Set<Pole> poles, int[] position) {
    return poles.stream()
        .map(pole -> new Pole(permute(pole.legs(), position), pole.id()))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static int permute(int legs, int[] position) {
    int moved = 0;
    for (int leg = 0; leg < position.length; leg++) {
      moved |= (legs >> leg & 1) << position[leg];
    }
    return moved;
  }
}
