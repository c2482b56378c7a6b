package org.cortado.processes.plan;

import java.util.List;
import org.cortado.processes.simd.ExtendedKernel;

/**
 * An amplitude for all its helicity configurations, as operations on a workspace of slots. It is
 * immutable; each thread has its own workspace. A workspace starts with zeros, a one, the strong
 * coupling, and a block of inputs for each leg.
 */
public final class Plan {
  public static final int ONE_SLOT = Value.ZERO_SLOTS;
  public static final int COUPLING_SLOT = ONE_SLOT + 1;

  /**
   * The slot that receives the amplitude of one helicity configuration.
   *
   * @param helicities each leg's state, in its {@link LegLayout#bits}
   * @param complex whether an imaginary part follows in the next slot
   */
  public record AmplitudeSlot(int helicities, int slot, boolean complex) {}

  /** An input of the line that these legs flow into, and its first slot. */
  public record LineSlot(int legs, LineInput input, int slot) {
    int end() {
      return slot + input.slots();
    }
  }

  private final KernelProgram program;
  private final int[] blocks;
  private final List<LineSlot> lineInputs;
  private final int slots;
  private final int squaredSlot;
  private final List<AmplitudeSlot> outputs;
  private final boolean leading;
  private final long cost;

  Plan(
      KernelProgram program,
      int[] blocks,
      List<LineSlot> lineInputs,
      int slots,
      int squaredSlot,
      List<AmplitudeSlot> outputs,
      boolean leading,
      long cost) {
    this.program = program;
    this.blocks = blocks;
    this.lineInputs = lineInputs;
    this.slots = slots;
    this.squaredSlot = squaredSlot;
    this.outputs = outputs;
    this.leading = leading;
    this.cost = cost;
  }

  public void run(double[] workspace) {
    program.run(workspace);
  }

  /** Runs the plan in double-double arithmetic. */
  public void run(ExtendedKernel.DoubleDoubleArray workspace) {
    program.run(workspace);
  }

  public List<LineSlot> lineInputs() {
    return lineInputs;
  }

  /** The first slot of a leg's inputs, which lie as its {@link LegLayout} says. */
  public int block(int leg) {
    return blocks[leg];
  }

  public int slots() {
    return slots;
  }

  /** The slot that receives the sum of the outputs' squares. */
  public int squaredSlot() {
    return squaredSlot;
  }

  /** The configurations that do not vanish by chirality; none if the amplitude has no diagram. */
  public List<AmplitudeSlot> outputs() {
    return outputs;
  }

  /** Whether some diagram has no U(1) gluon. */
  public boolean isLeading() {
    return leading;
  }

  /** The number of loads, stores and arithmetic operations for one point. */
  public long cost() {
    return cost;
  }

  /** Roughly the memory that the plan holds. */
  public long bytes() {
    return program.bytes() + 32L * outputs.size() + 1024;
  }
}
