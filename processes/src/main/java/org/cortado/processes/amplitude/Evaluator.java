package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.kinematics.RestFrame;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.plan.LineInput;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;
import org.cortado.processes.simd.Lanes;

/**
 * Evaluates amplitudes in a workspace that belongs to one thread. It holds one vector of points at
 * a time, and allocates only when it meets a larger plan than before.
 */
public final class Evaluator {
  private final Lanes lanes;
  private final int width;
  private final Wavefunctions wavefunctions;
  private final double[] normalisation;
  private final double[] couplings;
  private double[] workspace;
  private double[] inputs = new double[0];
  private double[][] rows = new double[0][];

  /** The low parts of the workspace and of the inputs, for extended precision. */
  private double[] lowWorkspace = new double[0];

  private double[] lowInputs = new double[0];

  /** The positions of the first and last loaded points in their batch, {@link #loaded}. */
  private int firstLoaded;

  private int lastLoaded;
  private Momenta loaded = new Momenta(1, 0);

  /** The loaded points in the frame that their polarisations refer to. */
  private Points boosted = new Points(1, 0);

  private final LineValues lineValues = new LineValues();

  public Evaluator(Lanes lanes) {
    this.lanes = lanes;
    width = lanes.count();
    wavefunctions = new Wavefunctions(width);
    normalisation = new double[width];
    couplings = new double[width];
    workspace = new double[lanes.index(Plan.COUPLING_SLOT + 1)];
    Arrays.fill(workspace, lanes.index(Plan.ONE_SLOT), lanes.index(Plan.ONE_SLOT + 1), 1);
  }

  /** Writes the squared amplitude at every point to {@code out}. */
  public void squared(
      SubprocessAmplitudes amplitudes, Amplitude amplitude, Points points, double[] out) {
    squared(amplitudes, amplitude, points, 0, points.size(), out);
  }

  /**
   * Writes the squared amplitude at the points {@code [from, to)} to those places of {@code out}.
   */
  public void squared(
      SubprocessAmplitudes amplitudes,
      Amplitude amplitude,
      Points points,
      int from,
      int to,
      double[] out) {
    for (int first = from; first < to; first += width) {
      int count = load(amplitudes, points, first, to);
      run(amplitudes, amplitude);
      for (int lane = 0; lane < count; lane++) {
        out[first + lane] = squared(amplitude, lane) * normalisation[lane];
      }
    }
  }

  /** The squares of several amplitudes at one point. */
  public double[] squared(
      SubprocessAmplitudes amplitudes, List<Amplitude> ordered, Points points, int point) {
    load(amplitudes, points, point, point + 1);
    double[] squares = new double[ordered.size()];
    for (int i = 0; i < squares.length; i++) {
      run(amplitudes, ordered.get(i));
      squares[i] = squared(ordered.get(i), 0) * normalisation[0];
    }
    return squares;
  }

  int width() {
    return width;
  }

  /**
   * Computes the external states of as many of the points {@code [first, end)} as fit in a vector,
   * and returns their number.
   */
  int load(SubprocessAmplitudes amplitudes, Points points, int first, int end) {
    HelicityPolicy helicities = amplitudes.helicities();
    int legs = amplitudes.legCount();
    if (inputs.length < helicities.offset(legs) * width) {
      inputs = new double[helicities.offset(legs) * width];
      lowInputs = new double[inputs.length];
    }
    int count = Math.min(width, end - first);
    loaded = points.momenta();
    firstLoaded = first;
    lastLoaded = first + count - 1;
    if (amplitudes.isExtended()) {
      DoubleDoubleArray both = new DoubleDoubleArray(inputs, lowInputs);
      for (int lane = 0; lane < count; lane++) {
        ExtendedWavefunctions.write(amplitudes, points, first + lane, both, lane);
      }
      fillSpareLanes(lowInputs, helicities.offset(legs), count);
    } else {
      int frame = amplitudes.subprocess().polarisations().frame();
      Points framed = frame == 0 ? points : boost(points, first, count, frame);
      int from = frame == 0 ? first : 0;
      for (int leg = 0; leg < legs; leg++) {
        int index = helicities.offset(leg) * width;
        wavefunctions.write(framed, from, count, leg, helicities.layout(leg), inputs, index);
      }
    }
    fillSpareLanes(inputs, helicities.offset(legs), count);
    for (int lane = 0; lane < width; lane++) {
      double alphaS = points.alphaS()[first + Math.min(lane, count - 1)];
      normalisation[lane] = amplitudes.normalisation().at(alphaS);
      couplings[lane] = Math.sqrt(4 * Math.PI * alphaS);
      workspace[lanes.index(Plan.COUPLING_SLOT) + lane] = couplings[lane];
    }
    return count;
  }

  private Points boost(Points points, int first, int count, int frame) {
    int legs = points.momenta().legs();
    if (boosted.momenta().legs() != legs) {
      boosted = new Points(legs, width);
    }
    for (int lane = 0; lane < count; lane++) {
      RestFrame.boost(points.momenta(), first + lane, frame, boosted.momenta(), lane);
    }
    for (int leg = 0; leg < legs; leg++) {
      System.arraycopy(points.helicities(leg), first, boosted.helicities(leg), 0, count);
    }
    return boosted;
  }

  /** Spare lanes repeat the last point: stale numbers could be subnormal, which is slow. */
  private void fillSpareLanes(double[] numbers, int slots, int count) {
    for (int slot = 0; count < width && slot < slots; slot++) {
      for (int lane = count; lane < width; lane++) {
        numbers[slot * width + lane] = numbers[slot * width + count - 1];
      }
    }
  }

  /** Computes an amplitude at the points that were loaded. */
  void run(SubprocessAmplitudes amplitudes, Amplitude amplitude) {
    makeRoom(amplitudes, amplitude);
    HelicityPolicy helicities = amplitudes.helicities();
    for (int leg = 0; leg < amplitude.blocks.length; leg++) {
      int from = helicities.offset(leg) * width;
      int to = lanes.index(amplitude.blocks[leg]);
      int length = helicities.offset(leg + 1) * width - from;
      System.arraycopy(inputs, from, workspace, to, length);
      if (amplitudes.isExtended()) {
        System.arraycopy(lowInputs, from, lowWorkspace, to, length);
      }
    }
    for (int lane = 0; amplitude.inputLines.length > 0 && lane < width; lane++) {
      placeLineInputs(amplitudes, amplitude, lane, lane);
    }
    runPlaced(amplitudes, amplitude);
  }

  /** Sets one lane up for an amplitude, at the point that was loaded into {@code source}. */
  void place(SubprocessAmplitudes amplitudes, Amplitude amplitude, int source, int lane) {
    makeRoom(amplitudes, amplitude);
    HelicityPolicy helicities = amplitudes.helicities();
    for (int leg = 0; leg < amplitude.blocks.length; leg++) {
      int to = lanes.index(amplitude.blocks[leg]) + lane;
      int end = helicities.offset(leg + 1) * width;
      for (int from = helicities.offset(leg) * width + source;
          from < end;
          from += width, to += width) {
        workspace[to] = inputs[from];
        if (amplitudes.isExtended()) {
          lowWorkspace[to] = lowInputs[from];
        }
      }
    }
    placeLineInputs(amplitudes, amplitude, source, lane);
    workspace[lanes.index(Plan.COUPLING_SLOT) + lane] = couplings[source];
  }

  /** Writes the inputs of the plan's internal lines to one lane. */
  private void placeLineInputs(
      SubprocessAmplitudes amplitudes, Amplitude amplitude, int source, int lane) {
    int point = Math.min(firstLoaded + source, lastLoaded);
    for (int k = 0; k < amplitude.inputLines.length; k++) {
      Plan.LineSlot line = amplitude.plan.lineInputs().get(k);
      int legs = amplitude.inputLines[k];
      if (line.input() instanceof LineInput.NarrowPole pole) {
        lineValues.narrowPole(pole, loaded, legs, point);
      } else if (line.input() instanceof LineInput.PeakGate gate) {
        lineValues.peakGate(gate, loaded, legs, point);
      } else {
        addMomenta(amplitudes, legs, source, lineValues.momentum);
        addMomenta(amplitudes, 1, source, lineValues.beam);
        if (line.input() instanceof LineInput.VectorState state) {
          lineValues.vectorState(state);
        } else {
          lineValues.spinorState((LineInput.SpinorState) line.input());
        }
      }
      for (int i = 0; i < line.input().slots(); i++) {
        int at = lanes.index(line.slot() + i) + lane;
        workspace[at] = lineValues.values[i];
        if (amplitudes.isExtended()) {
          lowWorkspace[at] = 0;
        }
      }
    }
  }

  /** Sums the loaded momenta of some legs, all counted as incoming. */
  private void addMomenta(SubprocessAmplitudes amplitudes, int legs, int source, double[] sum) {
    Arrays.fill(sum, 0);
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int first = amplitudes.helicities().offset(Integer.numberOfTrailingZeros(rest));
      for (int mu = 0; mu < sum.length; mu++) {
        sum[mu] += inputs[(first + mu) * width + source];
      }
    }
  }

  /** Computes the amplitudes that were placed in the lanes, which all have this one's plan. */
  void runPlaced(SubprocessAmplitudes amplitudes, Amplitude amplitude) {
    if (amplitudes.isExtended()) {
      amplitude.plan.run(new DoubleDoubleArray(workspace, lowWorkspace));
    } else {
      amplitude.plan.run(workspace);
    }
  }

  private void makeRoom(SubprocessAmplitudes amplitudes, Amplitude amplitude) {
    int length = lanes.index(amplitude.plan.slots());
    if (workspace.length < length) {
      workspace = Arrays.copyOf(workspace, length);
    }
    if (amplitudes.isExtended() && lowWorkspace.length < length) {
      lowWorkspace = Arrays.copyOf(lowWorkspace, length);
    }
  }

  /**
   * Adds one lane of the last run's amplitudes to {@code sums}, which has a real and an imaginary
   * part for each helicity configuration.
   */
  void addLane(double[] sums, Amplitude amplitude, int lane) {
    List<Plan.AmplitudeSlot> outputs = amplitude.plan.outputs();
    for (int k = 0; k < amplitude.configurations.length; k++) {
      int from = lanes.index(outputs.get(k).slot()) + lane;
      int to = 2 * amplitude.configurations[k];
      sums[to] += amplitude.sign * workspace[from];
      sums[to + 1] += outputs.get(k).complex() ? amplitude.sign * workspace[from + width] : 0;
    }
  }

  /** The last run's squared amplitude, summed over helicities but not yet normalised. */
  double squared(Amplitude amplitude, int lane) {
    return workspace[lanes.index(amplitude.plan.squaredSlot()) + lane];
  }

  /**
   * Each leg's momentum and states at the first loaded point, as its {@link LegLayout} has them.
   */
  double[][] externalStates(SubprocessAmplitudes amplitudes) {
    HelicityPolicy helicities = amplitudes.helicities();
    double[][] legs = new double[amplitudes.legCount()][];
    for (int leg = 0; leg < legs.length; leg++) {
      legs[leg] =
          IntStream.range(helicities.offset(leg), helicities.offset(leg + 1))
              .mapToDouble(slot -> inputs[slot * width])
              .toArray();
    }
    return legs;
  }

  /** What the last run left in one lane of a slot. */
  double number(int slot, int lane) {
    return workspace[lanes.index(slot) + lane];
  }

  /** The strong coupling g_s of a loaded point. */
  double coupling(int lane) {
    return couplings[lane];
  }

  double normalisation(int lane) {
    return normalisation[lane];
  }

  /**
   * Adds the last run's amplitudes to a row of vectors. A configuration's real part goes to the
   * vector that {@code place} gives for it, and its imaginary part, if it has one, to the next.
   */
  void addTo(double[] row, Amplitude amplitude, IntUnaryOperator place) {
    List<Plan.AmplitudeSlot> outputs = amplitude.plan.outputs();
    for (int k = 0; k < amplitude.configurations.length; k++) {
      Plan.AmplitudeSlot output = outputs.get(k);
      int from = lanes.index(output.slot());
      int to = place.applyAsInt(amplitude.configurations[k]) * width;
      int length = output.complex() ? 2 * width : width;
      for (int i = 0; i < length; i++) {
        row[to + i] += amplitude.sign * workspace[from + i];
      }
    }
  }

  /** Scratch rows that start with this many vectors of zeros. */
  double[][] rows(int count, int vectors) {
    if (rows.length < count) {
      int old = rows.length;
      rows = Arrays.copyOf(rows, count);
      Arrays.fill(rows, old, count, new double[0]);
    }
    for (int i = 0; i < count; i++) {
      if (rows[i].length < vectors * width) {
        rows[i] = new double[vectors * width];
      }
      Arrays.fill(rows[i], 0, vectors * width, 0);
    }
    return rows;
  }

  /** The sum of one lane over the first vectors of a row. */
  double total(double[] row, int vectors, int lane) {
    double sum = 0;
    for (int i = lane; i < vectors * width; i += width) {
      sum += row[i];
    }
    return sum;
  }
}
