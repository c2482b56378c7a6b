package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.kernel.Signature;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.simd.Kernel;
import org.cortado.processes.simd.Lanes;

/**
 * The colour-dressed amplitude of gluons alone, at one helicity, by the recursion of section 2.2.
 * It runs the kernels as it finds the vertices. A plan would not pay, since with many gluons hardly
 * two assignments could share one. The lanes hold different gluons under the same colours.
 */
final class DressedGluons {
  /** A current's complex vector, and then its complex tensor. */
  private static final int VECTOR_SLOTS = 8;

  private static final int CURRENT_SLOTS = VECTOR_SLOTS + 12;

  /** Colours as numbers whose sums tell how often each occurs. */
  private static final int[] CHARGES = {0, 1, 64};

  /** Operations of one kernel that wait to be run. */
  private final class PendingSteps {
    /** So many operations make the call of a kernel cheap, and stay in the cache. */
    private static final int CAPACITY = 64;

    private final Kernel kernel;
    private final double[] constants;
    private final int[] code;
    private int length;

    PendingSteps(Operation operation, Fusion vertex, NumberDomain... inputs) {
      Signature signature =
          new Signature(operation, NumberDomain.of(vertex.left()), List.of(inputs));
      kernel = Kernels.shared(lanes).get(signature).kernel();
      constants = new double[] {vertex.left().getReal(), vertex.left().getImaginary()};
      code = new int[CAPACITY * signature.operands()];
    }

    /** Begins an operation that adds to the target. */
    void add(int target, int first, int second) {
      if (length == code.length) {
        run();
      }
      code[length++] = target;
      code[length++] = target;
      code[length++] = 0;
      addInputs(first, second);
    }

    void addInputs(int first, int second) {
      code[length++] = first;
      code[length++] = second;
    }

    void run() {
      kernel.run(workspace, constants, code, 0, length);
      length = 0;
    }
  }

  private final Lanes lanes;

  /** For each lane, the momentum and the polarisation of each gluon, as in a {@link LegLayout}. */
  private final double[][][] legs;

  private final int last;
  private final PendingSteps threeGluons;
  private final PendingSteps wedges;
  private final PendingSteps tensorFirst;
  private final PendingSteps tensorSecond;

  /** For each set of gluons, the bits of the colours that it has a current for. */
  private final byte[] colours;

  /** For each set and colour, the current's anticolour, which follows from those, and its slot. */
  private final byte[] anticolours;

  private final int[] slots;

  /** The momentum of each set, and then the currents. */
  private double[] workspace;

  private int used;

  /** Makes the amplitude for as many lists of gluons as a vector has lanes. */
  DressedGluons(Model model, double[][][] legs) {
    this.legs = legs;
    lanes = new Lanes(legs.length);
    last = legs[0].length - 1;
    Field gluon = new Field(Pdg.GLUON);
    NumberDomain real = NumberDomain.REAL;
    NumberDomain complex = NumberDomain.COMPLEX;
    threeGluons =
        new PendingSteps(
            Operation.THREE_BOSON,
            vertex(model, gluon, gluon, gluon),
            complex,
            complex,
            real,
            real);
    wedges =
        new PendingSteps(Operation.WEDGE, vertex(model, gluon, gluon, Field.G4), complex, complex);
    tensorFirst =
        new PendingSteps(
            Operation.TENSOR_VECTOR, vertex(model, Field.G4, gluon, gluon), complex, complex);
    tensorSecond =
        new PendingSteps(
            Operation.TENSOR_VECTOR, vertex(model, gluon, Field.G4, gluon), complex, complex);
    colours = new byte[1 << last];
    anticolours = new byte[Field.COLOURS << last];
    slots = new int[Field.COLOURS << last];
    workspace = new double[lanes.index((LegLayout.MOMENTUM_SLOTS + CURRENT_SLOTS) << last)];
    for (int set = 1; set < 1 << last; set++) {
      int size = lanes.index(LegLayout.MOMENTUM_SLOTS);
      System.arraycopy(workspace, (set & set - 1) * size, workspace, set * size, size);
      addExternal(Integer.numberOfTrailingZeros(set), 0, LegLayout.MOMENTUM_SLOTS, momentum(set));
    }
  }

  private static Fusion vertex(Model model, Field first, Field second, Field result) {
    return Arrays.stream(model.fusions(first, second))
        .filter(fusion -> fusion.result().equals(result))
        .findFirst()
        .orElseThrow();
  }

  /** Adds so many of a gluon's numbers to the slots from {@code target} on, in each lane. */
  private void addExternal(int leg, int first, int count, int target) {
    for (int lane = 0; lane < legs.length; lane++) {
      for (int i = 0; i < count; i++) {
        workspace[lanes.index(target + i) + lane] += legs[lane][leg][first + i];
      }
    }
  }

  private static int momentum(int set) {
    return LegLayout.MOMENTUM_SLOTS * set;
  }

  /**
   * Returns |M(c)|² for each lane. M(c) is the sum of the ordered amplitudes of the flows that fit.
   */
  double[] squared(ColourAssignment assignment) {
    int all = (1 << last) - 1;
    used = momentum(all + 1);
    Arrays.fill(colours, (byte) 0);
    int[] charges = new int[all + 1];
    for (int set = 1; set <= all; set++) {
      int leg = Integer.numberOfTrailingZeros(set);
      int colour = assignment.colour(leg) - 1;
      int anticolour = assignment.anticolour(leg) - 1;
      charges[set] = charges[set & set - 1] + CHARGES[colour] - CHARGES[anticolour];
      if (set == 1 << leg) {
        int slot = current(set, colour, anticolour);
        addExternal(leg, LegLayout.MOMENTUM_SLOTS, VECTOR_SLOTS, slot);
      } else if (isOfOneGluon(charges[set])) {
        fuse(set);
        if (set < all) {
          propagate(set);
        }
      }
    }
    int colour = assignment.anticolour(last) - 1;
    double[] squares = new double[legs.length];
    if ((colours[all] >> colour & 1) != 0) {
      Arrays.setAll(squares, lane -> close(slots[Field.COLOURS * all + colour], lane));
    }
    return squares;
  }

  private static boolean isOfOneGluon(int charge) {
    int size = Math.abs(charge);
    return size == 0 || size == CHARGES[1] || size == CHARGES[2] || size == CHARGES[2] - CHARGES[1];
  }

  /** The slot of a current, which starts as zero if it is new. */
  private int current(int set, int colour, int anticolour) {
    int place = Field.COLOURS * set + colour;
    if ((colours[set] >> colour & 1) == 0) {
      if (lanes.index(used + CURRENT_SLOTS) > workspace.length) {
        workspace = Arrays.copyOf(workspace, 2 * workspace.length);
      }
      colours[set] |= (byte) (1 << colour);
      anticolours[place] = (byte) anticolour;
      slots[place] = used;
      used += CURRENT_SLOTS;
      Arrays.fill(workspace, lanes.index(slots[place]), lanes.index(used), 0);
    }
    return slots[place];
  }

  private void fuse(int set) {
    for (int part = (set - 1) & set; part != 0; part = (part - 1) & set) {
      int rest = set & ~part;
      for (int open = colours[rest] == 0 ? 0 : colours[part]; open != 0; open &= open - 1) {
        int colour = Integer.numberOfTrailingZeros(open);
        int inner = anticolours[Field.COLOURS * part + colour];
        if ((colours[rest] >> inner & 1) != 0) {
          int target = current(set, colour, anticolours[Field.COLOURS * rest + inner]);
          int first = slots[Field.COLOURS * part + colour];
          int second = slots[Field.COLOURS * rest + inner];
          threeGluons.add(target, first, second);
          threeGluons.addInputs(momentum(part), momentum(rest));
          wedges.add(target + VECTOR_SLOTS, first, second);
          if (Integer.bitCount(part) > 1) {
            tensorFirst.add(target, first + VECTOR_SLOTS, second);
          }
          if (Integer.bitCount(rest) > 1) {
            tensorSecond.add(target, second + VECTOR_SLOTS, first);
          }
        }
      }
    }
    threeGluons.run();
    wedges.run();
    tensorFirst.run();
    tensorSecond.run();
  }

  private void propagate(int set) {
    for (int lane = 0; lane < legs.length; lane++) {
      double[] k = vector(momentum(set), lane);
      double inverse = 1 / dot(k, k, 0);
      for (int open = colours[set]; open != 0; open &= open - 1) {
        int slot = slots[Field.COLOURS * set + Integer.numberOfTrailingZeros(open)];
        for (int i = slot; i < slot + VECTOR_SLOTS; i++) {
          workspace[lanes.index(i) + lane] *= inverse;
        }
      }
    }
  }

  /** The squared product of a current with the last gluon's polarisation. */
  private double close(int slot, int lane) {
    int imaginary = VECTOR_SLOTS / 2;
    int state = LegLayout.MOMENTUM_SLOTS;
    double[] leg = legs[lane][last];
    double[] a = vector(slot, lane);
    double[] b = vector(slot + imaginary, lane);
    double re = dot(a, leg, state) - dot(b, leg, state + imaginary);
    double im = dot(a, leg, state + imaginary) + dot(b, leg, state);
    return re * re + im * im;
  }

  private double[] vector(int slot, int lane) {
    double[] vector = new double[LegLayout.MOMENTUM_SLOTS];
    for (int mu = 0; mu < vector.length; mu++) {
      vector[mu] = workspace[lanes.index(slot + mu) + lane];
    }
    return vector;
  }

  /** The Minkowski product of a real vector with the one that starts at {@code b[j]}. */
  static double dot(double[] a, double[] b, int j) {
    return a[0] * b[j] - a[1] * b[j + 1] - a[2] * b[j + 2] - a[3] * b[j + 3];
  }
}
