package org.cortado.processes.plan;

import java.util.List;

/**
 * One plan for the amplitudes of several flows, which computes each of their currents once.
 *
 * @param plan runs them all, and lists no outputs itself
 * @param flows the outputs of each flow
 */
public record JointPlan(Plan plan, List<FlowOutputs> flows) {
  /** The amplitudes of one flow, and whether it has a diagram without U(1) gluons. */
  public record FlowOutputs(List<Plan.AmplitudeSlot> slots, boolean leading) {}
}
