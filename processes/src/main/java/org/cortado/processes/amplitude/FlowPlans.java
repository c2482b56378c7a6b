package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Leg;
import org.cortado.processes.plan.Plan;

/**
 * Finds the plan of a flow quickly, since a colour sample asks for thousands of plans. Flows that
 * meet the same kinds of legs in the same order have the same plan, with their legs in the same
 * places.
 */
final class FlowPlans {
  /** A plan, and for each of its legs the place in the order in which the flow meets them. */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Known(Plan plan, int[] places) {}

  private final Function<Flow, LegOrder> orders;
  private final Function<LegOrder, Plan> plans;
  private final int[] kinds;
  private final int[] starts;
  private final Map<Long, Known> known = new ConcurrentHashMap<>();

  /**
   * The functions {@code orders} and {@code plans} are slow, and are called only for a sequence of
   * kinds that is new.
   */
  FlowPlans(
      List<Leg> legs,
      DiagramSelection selection,
      Function<Flow, LegOrder> orders,
      Function<LegOrder, Plan> plans) {
    this.orders = orders;
    this.plans = plans;
    List<List<Object>> traits =
        IntStream.range(0, legs.size())
            .mapToObj(
                leg ->
                    List.<Object>of(
                        legs.get(leg),
                        selection.incoming() >> leg & 1,
                        selection.decays().stream()
                            .filter(decay -> (decay.legs() >> leg & 1) != 0)
                            .toList()))
            .toList();
    kinds = traits.stream().mapToInt(traits::indexOf).toArray();
    int[] quarks =
        IntStream.range(0, legs.size())
            .filter(
                leg -> legs.get(leg).field().hasColour() && !legs.get(leg).field().hasAnticolour())
            .toArray();
    starts =
        quarks.length > 0
            ? quarks
            : IntStream.range(0, legs.size())
                .filter(leg -> legs.get(leg).field().hasColour())
                .limit(1)
                .toArray();
  }

  /**
   * Returns the flow's plan, and sets {@code order[i]} to the subprocess's leg that is leg i of the
   * plan.
   */
  Plan find(Flow flow, int[] order) {
    if (flow.hasFurtherNodes()) {
      return findSlowly(flow, order);
    }
    int[] met = new int[kinds.length];
    int seen = 0;
    int count = 0;
    long key = 0;
    for (int start : starts) {
      for (int leg = start; leg != Flow.NONE && (seen >> leg & 1) == 0; leg = flow.next(leg)) {
        seen |= 1 << leg;
        met[count++] = leg;
        key = key << 4 | kinds[leg] + 1;
      }
    }
    // The chains tell which kinds of legs are left: U(1) gluons, and what has no colour.
    for (int kind = 0; count < met.length; kind++) {
      for (int leg = kind; leg < met.length; leg++) {
        if (kinds[leg] == kind && (seen >> leg & 1) == 0) {
          if (flow.next(leg) != Flow.NONE && flow.next(leg) != leg) {
            return findSlowly(flow, order);
          }
          met[count++] = leg;
        }
      }
    }
    // An odd factor keeps keys apart, and spreads them for hashing.
    Long spread = key * 0x9E3779B97F4A7C15L;
    Known entry = known.get(spread);
    if (entry == null) {
      entry = plan(flow, met);
      known.putIfAbsent(spread, entry);
    }
    for (int i = 0; i < order.length; i++) {
      order[i] = met[entry.places[i]];
    }
    return entry.plan;
  }

  /** The chains alone do not tell a flow with a sextet, a junction or a further trace. */
  private Plan findSlowly(Flow flow, int[] order) {
    LegOrder sorted = orders.apply(flow);
    Arrays.setAll(order, sorted.order()::get);
    return plans.apply(sorted);
  }

  private Known plan(Flow flow, int[] met) {
    LegOrder order = orders.apply(flow);
    List<Integer> list = IntStream.of(met).boxed().toList();
    return new Known(plans.apply(order), order.order().stream().mapToInt(list::indexOf).toArray());
  }
}
