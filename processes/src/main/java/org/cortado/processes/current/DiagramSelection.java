package org.cortado.processes.current;

import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Polarisation;

/**
 * The conditions that a diagram must meet to be part of an amplitude.
 *
 * @param decays propagators that every diagram has
 * @param filter which of the remaining diagrams are kept
 * @param incoming the bits of the incoming legs; 0 if nothing depends on which they are
 * @param polarisedDecays the states of those decaying particles that are polarised, by the bits of
 *     their products
 */
public record DiagramSelection(
    OrderSelection orders,
    Set<Pole> decays,
    DiagramFilter filter,
    int incoming,
    PropagatorRules rules,
    Map<Integer, Polarisation> polarisedDecays) {

  /** Whether several powers of g_s may interfere. */
  public boolean mixesOrders() {
    return orders.isMixed();
  }

  /** This selection for reordered legs, where leg {@code i} moves to {@code position[i]}. */
  public DiagramSelection permuted(int[] position) {
    if (decays.isEmpty()
        && filter.with().isEmpty()
        && filter.without().isEmpty()
        && incoming == 0) {
      return this;
    }
    return new DiagramSelection(
        orders.permuted(legs -> permute(legs, position)),
        permute(decays, position),
        new DiagramFilter(
            permute(filter.with(), position),
            permute(filter.without(), position),
            filter.leadingColour()),
        permute(incoming, position),
        rules,
        polarisedDecays.entrySet().stream()
            .collect(
                Collectors.toUnmodifiableMap(
                    decay -> permute(decay.getKey(), position), Map.Entry::getValue)));
  }

  /** This selection with its filter replaced. */
  public DiagramSelection filtered(DiagramFilter kept) {
    return new DiagramSelection(orders, decays, kept, incoming, rules, polarisedDecays);
  }

  public DiagramSelection withIncoming(int legs) {
    return new DiagramSelection(orders, decays, filter, legs, rules, polarisedDecays);
  }

  /** This selection at one of its orders. */
  public DiagramSelection atOrder(int order) {
    return withOrders(orders.only(order));
  }

  public DiagramSelection withOrders(OrderSelection kept) {
    return new DiagramSelection(kept, decays, filter, incoming, rules, polarisedDecays);
  }

  /** The states that may propagate between these legs and the others. */
  Polarisation polarisation(int legs, int all) {
    return polarisedDecays.isEmpty()
        ? Polarisation.ANY
        : polarisedDecays.getOrDefault(
            legs, polarisedDecays.getOrDefault(all & ~legs, Polarisation.ANY));
  }

  /** Whether the current of these legs is dropped near the peak of this field. */
  public boolean vetoesPeak(int legs, int all, Field field) {
    PeakVetoes vetoes = rules.vetoes();
    return !vetoes.isEmpty()
        && !field.isAuxiliary()
        && (inDecay(legs, all)
            ? isNamedInDecay(vetoes.inDecays(), legs, all, Math.abs(field.id()))
            : vetoes.inProduction().contains(sChannel(legs, all, field)));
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
        || (filter.leadingColour() && field.isTrace())) {
      return false;
    }
    if (field.isAuxiliary()) {
      return true;
    }
    int particle = Math.abs(field.id());
    boolean banned =
        rules.forbidden().contains(particle)
            || rules.excluded().contains(sChannel(legs, all, field));
    return (!banned || inDecay(legs, all))
        && (rules.inDecays().isEmpty() || !isNamedInDecay(rules.inDecays(), legs, all, particle));
  }

  /** Whether the innermost decay that holds this propagator names its particle. */
  private boolean isNamedInDecay(
      Map<Integer, Set<Integer>> named, int legs, int all, int particle) {
    return decays.stream()
        .filter(decay -> holds(decay, legs, all))
        .min(Comparator.comparingInt(decay -> Integer.bitCount(decay.legs())))
        .filter(decay -> decay.legs() != legs && decay.legs() != (all & ~legs))
        .map(decay -> named.getOrDefault(Math.abs(decay.id()), Set.of()).contains(particle))
        .orElse(false);
  }

  /** The particle that decays to the outgoing side of an s-channel propagator; else 0. */
  private int sChannel(int legs, int all, Field field) {
    int products = timelikeSide(legs, all);
    return products == 0 || field.isAuxiliary()
        ? 0
        : (products == legs ? field.anti() : field).id();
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

  /** Adds this propagator to the bits of the required s-channels that its parts have supplied. */
  int supplied(int before, int legs, int all, Field field) {
    return rules.required().isEmpty()
        ? 0
        : rules.supplied(before, inDecay(legs, all) ? 0 : sChannel(legs, all, field));
  }

  /** Whether a whole diagram is kept, given its order and the bits of the required s-channels. */
  boolean keeps(int order, int supplied, int sourceLegs, int all) {
    return orders.keeps(order, sourceLegs, all)
        && (rules.required().isEmpty() || rules.supplied(supplied, 0) == PropagatorRules.MET);
  }

  private boolean inDecay(int legs, int all) {
    return decays.stream().anyMatch(decay -> holds(decay, legs, all));
  }

  private static boolean holds(Pole decay, int legs, int all) {
    return (legs & ~decay.legs()) == 0 || (all & ~legs & ~decay.legs()) == 0;
  }

  private static boolean isAmong(Set<Pole> poles, int legs, int all, Field field) {
    return !poles.isEmpty()
        && !field.isAuxiliary()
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
        if (field.isAuxiliary() || (legs == products ? field.anti() : field).id() != pole.id()) {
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
