package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.colour.GluonOrderings;
import org.cortado.processes.plan.JointPlan;
import org.cortado.processes.plan.Plan;

/**
 * The part of a {@link SharedColourSum} that crossed subprocesses have in common: the plan of the
 * block of {@link GluonOrderings}, and where its outputs go in a table of all flows' amplitudes.
 *
 * <p>A flow has one number for each real or imaginary part of a helicity configuration. Those that
 * vanish in every flow take no room.
 */
final class FlowBlock {
  final Plan plan;

  /** How many numbers a flow has. */
  final int parts;

  /** For each number that the plan gives: its slot, its flow in the block, and which part it is. */
  final int[] slots;

  final int[] flows;
  final int[] places;

  /** Whether each flow of the block is a leading one. */
  final boolean[] leading;

  FlowBlock(JointPlan joint) {
    plan = joint.plan();
    leading = new boolean[joint.flows().size()];
    Map<Integer, Integer> known = new HashMap<>();
    List<int[]> numbers = new ArrayList<>();
    for (int flow = 0; flow < leading.length; flow++) {
      leading[flow] = joint.flows().get(flow).leading();
      for (Plan.AmplitudeSlot output : joint.flows().get(flow).slots()) {
        for (int part = 0; part < (output.complex() ? 2 : 1); part++) {
          int place = known.computeIfAbsent(2 * output.helicities() + part, key -> known.size());
          numbers.add(new int[] {output.slot() + part, flow, place});
        }
      }
    }
    parts = known.size();
    slots = numbers.stream().mapToInt(number -> number[0]).toArray();
    flows = numbers.stream().mapToInt(number -> number[1]).toArray();
    places = numbers.stream().mapToInt(number -> number[2]).toArray();
  }
}
