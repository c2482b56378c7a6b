package org.cortado.processes.amplitude;

import java.util.List;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.model.Model;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Finds the plan of a flow or a colour assignment of one subprocess in the run's {@link PlanCache},
 * and binds the subprocess's legs to it as an {@link Amplitude}.
 */
final class SubprocessPlans {
  private final PlanCache cache;
  private final Model model;
  private final DiagramSelection selection;
  private final HelicityPolicy helicities;
  private final List<Leg> legs;
  private final boolean extended;
  private final FlowPlans allDiagrams;

  private SubprocessPlans(
      PlanCache cache,
      Model model,
      DiagramSelection selection,
      HelicityPolicy helicities,
      boolean extended) {
    this.cache = cache;
    this.model = model;
    this.selection = selection;
    this.helicities = helicities;
    this.extended = extended;
    legs = helicities.legs();
    allDiagrams = flowPlans(DiagramFilter.ALL);
  }

  /** The plans of a subprocess with this graph, to be run in double precision. */
  static SubprocessPlans of(
      Subprocess subprocess, CurrentGraph graph, HelicityPolicy helicities, PlanCache cache) {
    // Crossed subprocesses share their plans, unless these depend on which legs come in.
    DiagramSelection given = subprocess.selection();
    DiagramSelection selection =
        dependsOnIncoming(graph, subprocess) ? given : given.withIncoming(0);
    return new SubprocessPlans(cache, subprocess.model(), selection, helicities, false);
  }

  /** Whether an s-channel is required or excluded, or a width depends on the channel. */
  static boolean dependsOnIncoming(CurrentGraph graph, Subprocess subprocess) {
    Model model = subprocess.model();
    return subprocess.selection().rules().namesSChannels()
        || graph.propagators().stream()
            .anyMatch(c -> c.width() != model.width(c.field().id(), false));
  }

  /** The plans of the same diagrams, for other spin states or another precision. */
  SubprocessPlans with(HelicityPolicy newHelicities, boolean newExtended) {
    return new SubprocessPlans(cache, model, selection, newHelicities, newExtended);
  }

  PlanCache cache() {
    return cache;
  }

  /** The conditions on the diagrams, which name the incoming legs only if they depend on them. */
  DiagramSelection selection() {
    return selection;
  }

  Lanes lanes() {
    return cache.lanes();
  }

  /** A fast look-up of the plans of flows, under a filter that names no legs. */
  FlowPlans flowPlans(DiagramFilter filter) {
    DiagramSelection kept = selection.filtered(filter);
    return new FlowPlans(legs, kept, flow -> LegOrder.of(legs, flow), order -> plan(order, kept));
  }

  Amplitude ordered(Flow flow) {
    return selection.filter().without().isEmpty()
        ? ordered(flow, allDiagrams)
        : ordered(flow, selection.filter());
  }

  /** The ordered amplitude of a flow, from a look-up that {@link #flowPlans} has made. */
  Amplitude ordered(Flow flow, FlowPlans plans) {
    int[] order = new int[flow.legs()];
    return new Amplitude(plans.find(flow, order), order, helicities, extended);
  }

  Amplitude ordered(Flow flow, DiagramFilter filter) {
    return bind(LegOrder.of(legs, flow), selection.filtered(filter));
  }

  /** The diagrams of a flow that have one power of e, with g_s = 1. */
  Amplitude orderedAt(Flow flow, int power) {
    return bind(LegOrder.of(legs, flow), selection.atOrder(power));
  }

  Amplitude dressed(ColourAssignment colours) {
    return bind(LegOrder.of(legs, colours), selection);
  }

  /** The currents of a flow's ordered amplitude, with the legs in the subprocess's own order. */
  CurrentGraph graph(Flow flow) {
    return Recursion.of(model, Leg.along(flow, legs), selection);
  }

  private Amplitude bind(LegOrder order, DiagramSelection diagrams) {
    int[] places = order.order().stream().mapToInt(leg -> leg).toArray();
    return new Amplitude(plan(order, diagrams), places, helicities, extended);
  }

  private Plan plan(LegOrder order, DiagramSelection diagrams) {
    return cache.get(model, order.legs(), diagrams.permuted(order.positions()));
  }
}
