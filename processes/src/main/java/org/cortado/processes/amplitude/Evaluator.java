package org.cortado.processes.amplitude;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.simd.ExtendedKernel.DoubleDoubleArray;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;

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
      for (int leg = 0; leg < legs; leg++) {
        int index = helicities.offset(leg) * width;
        wavefunctions.write(points, first, count, leg, helicities.layout(leg), inputs, index);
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
    for (int lane = 0; amplitude.narrowLines.length > 0 && lane < width; lane++) {
      placeNarrowPoles(amplitudes, amplitude, lane, lane);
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
    placeNarrowPoles(amplitudes, amplitude, source, lane);
    workspace[lanes.index(Plan.COUPLING_SLOT) + lane] = couplings[source];
  }

  /** Writes 1 / (k² - m² + i m Γ) for each narrow resonance, with the k² that the map drew. */
  private void placeNarrowPoles(
      SubprocessAmplitudes amplitudes, Amplitude amplitude, int source, int lane) {
    int point = Math.min(firstLoaded + source, lastLoaded);
    int all = (1 << amplitudes.legCount()) - 1;
    for (int k = 0; k < amplitude.narrowLines.length; k++) {
      Plan.NarrowPole narrow = amplitude.plan.narrowPoles().get(k);
      Complex pole = narrow.pole();
      int legs = amplitude.narrowLines[k];
      int incoming = legs & Subprocess.INCOMING;
      double real =
          Integer.bitCount(incoming) == 1
              ? loaded.transferSquared(legs, point) - pole.getReal()
              : loaded.offShell(incoming == 0 ? legs : all & ~legs, pole.getReal(), point);
      double norm = real * real + pole.getImaginary() * pole.getImaginary();
      int at = lanes.index(narrow.slot()) + lane;
      workspace[at] = real / norm;
      workspace[at + width] = pole.getImaginary() / norm;
      if (amplitudes.isExtended()) {
        lowWorkspace[at] = 0;
        lowWorkspace[at + width] = 0;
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
