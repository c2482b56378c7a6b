package org.cortado.processes.plan;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.current.SharedCurrents;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.model.Model;
import org.cortado.processes.simd.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * The plans of a run, shared by its threads. The least recently used ones are dropped when the
 * plans exceed a fifth of the heap, which leaves the rest to the maps and the events.
 */
public final class PlanCache {
  private record PlanKey(Model model, List<Leg> legs, DiagramSelection selection) {}

  private final Kernels kernels;
  private final LineStructures lines = new LineStructures();
  private final long maxBytes = Runtime.getRuntime().maxMemory() / 5;
  private final Map<PlanKey, Plan> plans = new LinkedHashMap<>(256, 0.75f, true);
  private final Map<Record, Object> shared = new ConcurrentHashMap<>();
  private long bytes;

  public PlanCache(Kernels kernels) {
    this.kernels = kernels;
  }

  public Lanes lanes() {
    return kernels.lanes();
  }

  public Plan get(Model model, List<Leg> legs, DiagramSelection selection) {
    PlanKey key = new PlanKey(model, legs, selection);
    Plan plan = find(key);
    if (plan == null) {
      boolean mixed = selection.mixesOrders();
      plan = Planner.plan(model, Recursion.of(model, legs, selection), mixed, kernels, lines);
      remember(key, plan);
    }
    return plan;
  }

  /** Plans several flows of these legs together. The plan is not kept. */
  public JointPlan joint(
      Model model, List<Leg> legs, List<Flow> flows, DiagramSelection selection) {
    SharedCurrents currents = new SharedCurrents();
    List<CurrentGraph> graphs =
        flows.stream()
            .map(flow -> currents.share(Recursion.of(model, Leg.along(flow, legs), selection)))
            .toList();
    return Planner.plan(model, graphs, selection.mixesOrders(), kernels, lines);
  }

  /** Makes a value once for each key, and keeps it for the run. Its maker must not ask for more. */
  public <T> T shared(Record key, Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(key, absent -> maker.get()));
  }

  private synchronized @Nullable Plan find(PlanKey key) {
    return plans.get(key);
  }

  private synchronized void remember(PlanKey key, Plan plan) {
    if (plans.putIfAbsent(key, plan) == null) {
      bytes += plan.bytes();
    }
    for (Iterator<Plan> oldest = plans.values().iterator(); bytes > maxBytes; oldest.remove()) {
      bytes -= oldest.next().bytes();
    }
  }
}
