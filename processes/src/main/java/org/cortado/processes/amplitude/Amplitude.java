package org.cortado.processes.amplitude;

import org.cortado.processes.model.Field;
import org.cortado.processes.plan.Plan;

/**
 * The amplitude of a subprocess for one flow or one colour assignment: a plan, and which leg goes
 * where in it. Amplitudes that differ by the order of their legs share the plan.
 */
public final class Amplitude {
  /**
   * Roughly how many times slower double-double arithmetic is than double. It enters only the
   * {@link #cost}, by which a run shares out its work.
   */
  private static final int EXTENDED_SLOWDOWN = 20;

  final Plan plan;

  /** The first slot in the plan of the inputs of each leg of the subprocess. */
  final int[] blocks;

  /** The sign from the order of the fermions. */
  final double sign;

  /** The number of each output's helicity configuration, by {@link HelicityPolicy#stride}. */
  final int[] configurations;

  /** The legs of each line that has inputs in the plan, as bits in the subprocess's order. */
  final int[] inputLines;

  private final int slowdown;

  /** Leg {@code order[i]} of the subprocess is leg i of the plan. */
  Amplitude(Plan plan, int[] order, HelicityPolicy helicities, boolean extended) {
    this.plan = plan;
    blocks = new int[order.length];
    configurations = new int[plan.outputs().size()];
    inputLines = new int[plan.lineInputs().size()];
    slowdown = extended ? EXTENDED_SLOWDOWN : 1;
    int swaps = 0;
    int fermions = 0;
    int shift = 0;
    for (int i = 0; i < order.length; i++) {
      int leg = order[i];
      blocks[leg] = plan.block(i);
      for (int k = 0; k < inputLines.length; k++) {
        inputLines[k] |= (plan.lineInputs().get(k).legs() >> i & 1) << leg;
      }
      if (helicities.layout(leg).spin() == Field.Spin.SPINOR) {
        swaps += Integer.bitCount(fermions >> leg);
        fermions |= 1 << leg;
      }
      int bits = helicities.layout(leg).bits();
      for (int k = 0; k < configurations.length; k++) {
        int state = plan.outputs().get(k).helicities() >> shift & ((1 << bits) - 1);
        configurations[k] += state * helicities.stride(leg);
      }
      shift += bits;
    }
    sign = swaps % 2 == 0 ? 1 : -1;
  }

  public boolean hasDiagrams() {
    return configurations.length > 0;
  }

  /** Whether this is a flow that survives at large N, and so one that a shower can be given. */
  public boolean isLeading() {
    return hasDiagrams() && plan.isLeading();
  }

  /** The number of loads, stores and arithmetic operations for one point. */
  public long cost() {
    return slowdown * plan.cost();
  }

  /** The memory of the plan, which other amplitudes may share. */
  public long planBytes() {
    return plan.bytes();
  }
}
