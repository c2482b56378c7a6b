package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.colour.AntennaFlows;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.Field;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Estimates what {@link ColourSample} does, for gluons alone, without computing every flow that
 * fits an assignment: with 14 gluons those are 160,000 on average. M(c) comes from {@link
 * DressedGluons}, and Σ_σ f_σ is replaced by
 *
 * <pre>Σ_σ g_σ × mean of f / g over the channel's own flow and some that are drawn by g</pre>
 *
 * <p>where g is the antenna function Π 1 / |s_i,i+1| of {@link AntennaFlows}. The own flow enters
 * the mean just as the drawn ones do. So the shares of all flows add up to 1 on average, however
 * few are drawn, and r has no bias.
 */
public final class DressedColourSample {
  /** Below this many gluons, the flows that fit cost no more than the dressed recursion. */
  private static final int FEWEST_GLUONS = 10;

  /** So many flows are in the mean. It then adds little to the noise of the colours. */
  private static final int FLOWS_IN_MEAN = 2 * Lanes.MAX;

  /**
   * Each assignment is also turned along the flow, which gives others that are as probable. They
   * have the same vertices, so this many fill a common vector at little cost.
   */
  private static final int ROTATIONS = 4;

  /** The operations of the dressed recursion go as 3^n; this is their factor for all rotations. */
  private static final double DRESSED_COST = 200;

  private DressedColourSample() {}

  /** Whether a subprocess has many gluons and nothing else, with no choice of s-channels. */
  public static boolean suits(Subprocess subprocess) {
    return subprocess.model().isBuiltIn()
        && subprocess.legs() >= FEWEST_GLUONS
        && SharedColourSum.hasAllGluonDiagrams(subprocess);
  }

  /** The work for one assignment and its rotations, given one of the ordered amplitudes. */
  public static long cost(Subprocess subprocess, Amplitude ordered) {
    return (long) (DRESSED_COST * Math.pow(3, subprocess.legs()))
        + ROTATIONS * FLOWS_IN_MEAN * ordered.cost();
  }

  /**
   * Estimates r of a flow at one point, from so many assignments.
   *
   * @param amplitudes are {@linkplain SubprocessAmplitudes#polarised polarised}
   */
  public static double ratio(
      SubprocessAmplitudes amplitudes,
      Flow flow,
      int assignments,
      Evaluator evaluator,
      Points points,
      int point,
      UniformRandomProvider random) {
    evaluator.load(amplitudes, points, point, point + 1);
    double[][] legs = evaluator.externalStates(amplitudes);
    double[][] antennas = antennas(legs);
    List<Integer> chain = flow.chains().get(0);
    int n = legs.length;
    double[][][] rotated = new double[ROTATIONS][n][];
    for (int turn = 0; turn < ROTATIONS; turn++) {
      int shift = shift(turn, n);
      Arrays.setAll(rotated[turn], position -> legs[chain.get((position + shift) % n)]);
    }
    int width = Math.min(ROTATIONS, evaluator.width());
    List<DressedGluons> dressed = new ArrayList<>();
    for (int turn = 0; turn < ROTATIONS; turn += width) {
      dressed.add(
          new DressedGluons(
              amplitudes.subprocess().model(), Arrays.copyOfRange(rotated, turn, turn + width)));
    }
    Flow inOrder = Flow.cycle(IntStream.range(0, n).toArray());
    double total = 0;
    for (int k = 0; k < assignments; k++) {
      ColourAssignment lines = inOrder.assignAtRandom(random);
      double[] squares =
          dressed.stream().flatMapToDouble(d -> Arrays.stream(d.squared(lines))).toArray();
      for (int turn = 0; turn < ROTATIONS; turn++) {
        int back = n - shift(turn, n);
        ColourAssignment colours =
            flow.assign(leg -> lines.colour((chain.indexOf(leg) + back) % n));
        double sum =
            sumOfSquares(amplitudes, flow, new AntennaFlows(colours, antennas), evaluator, random);
        total += sum > 0 ? squares[turn] / sum : 0;
      }
    }
    return total * Math.pow(Field.COLOURS, n) / (ROTATIONS * assignments);
  }

  private static int shift(int turn, int gluons) {
    return turn * gluons / ROTATIONS;
  }

  private static double[][] antennas(double[][] legs) {
    double unit = DressedGluons.dot(legs[0], legs[1], 0);
    double[][] antennas = new double[legs.length][legs.length];
    for (int i = 0; i < legs.length; i++) {
      for (int j = 0; j < i; j++) {
        antennas[i][j] = Math.abs(unit / DressedGluons.dot(legs[i], legs[j], 0));
        antennas[j][i] = antennas[i][j];
      }
    }
    return antennas;
  }

  /** Estimates Σ f. The flows of gluons alone all have one plan, so they fill the lanes. */
  private static double sumOfSquares(
      SubprocessAmplitudes amplitudes,
      Flow own,
      AntennaFlows weights,
      Evaluator evaluator,
      UniformRandomProvider random) {
    List<Flow> flows = new ArrayList<>(List.of(own));
    while (flows.size() < FLOWS_IN_MEAN) {
      flows.add(weights.draw(random));
    }
    List<Amplitude> ordered = flows.stream().map(amplitudes::ordered).toList();
    double sum = 0;
    for (int first = 0; first < flows.size(); first += evaluator.width()) {
      for (int lane = 0; lane < evaluator.width(); lane++) {
        evaluator.place(amplitudes, ordered.get(first + lane), 0, lane);
      }
      evaluator.runPlaced(amplitudes, ordered.get(first));
      for (int lane = 0; lane < evaluator.width(); lane++) {
        sum +=
            evaluator.squared(ordered.get(first), lane) / weights.weight(flows.get(first + lane));
      }
    }
    return weights.total() * sum / flows.size();
  }
}
