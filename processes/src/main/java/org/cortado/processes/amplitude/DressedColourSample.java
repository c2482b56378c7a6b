package org.cortado.processes.amplitude;

import org.cortado.processes.colour.AntennaFlows;
import java.util.ArrayList;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.model.Field;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.simd.Lanes;
import java.util.List;
import org.cortado.processes.subprocess.Subprocess;
import org.apache.commons.rng.UniformRandomProvider;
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

  /** The operations of the dressed recursion go as 3^n; this is their factor, in scalar kernels. */
  private static final double DRESSED_COST = 60;

  private DressedColourSample() {}

  /** Whether a subprocess has many gluons and nothing else, with no choice of s-channels. */
  public static boolean suits(Subprocess subprocess) {
    return subprocess.legs() >= FEWEST_GLUONS && SharedColourSum.hasAllGluonDiagrams(subprocess);
  }

  /** The work for one assignment, given one of the ordered amplitudes. */
  public static long cost(Subprocess subprocess, Amplitude ordered) {
    return (long) (DRESSED_COST * Math.pow(3, subprocess.legs())) + FLOWS_IN_MEAN * ordered.cost();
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
    DressedGluons dressed = new DressedGluons(amplitudes.subprocess().model(), legs);
    double total = 0;
    for (int k = 0; k < assignments; k++) {
      ColourAssignment colours = flow.assignAtRandom(random);
      AntennaFlows fitting = new AntennaFlows(colours, antennas);
      List<Flow> flows = new ArrayList<>(List.of(flow));
      while (flows.size() < FLOWS_IN_MEAN) {
        flows.add(fitting.draw(random));
      }
      double squares = fitting.total() * meanOverWeight(amplitudes, flows, fitting, evaluator);
      total += squares > 0 ? dressed.squared(colours) / squares : 0;
    }
    return total * Math.pow(Field.COLOURS, legs.length) / assignments;
  }

  private static double[][] antennas(double[][] legs) {
    double unit = DressedGluons.dot(legs[0], 0, legs[1], 0);
    double[][] antennas = new double[legs.length][legs.length];
    for (int i = 0; i < legs.length; i++) {
      for (int j = 0; j < i; j++) {
        antennas[i][j] = Math.abs(unit / DressedGluons.dot(legs[i], 0, legs[j], 0));
        antennas[j][i] = antennas[i][j];
      }
    }
    return antennas;
  }

  /** The mean of f / g. The flows of gluons alone all have one plan, so they fill the lanes. */
  private static double meanOverWeight(
      SubprocessAmplitudes amplitudes, List<Flow> flows, AntennaFlows weights, Evaluator evaluator) {
    List<Amplitude> ordered = flows.stream().map(amplitudes::ordered).toList();
    double sum = 0;
    for (int first = 0; first < flows.size(); first += evaluator.width()) {
      for (int lane = 0; lane < evaluator.width(); lane++) {
        evaluator.place(amplitudes, ordered.get(first + lane), 0, lane);
      }
      evaluator.runPlaced(amplitudes, ordered.get(first));
      for (int lane = 0; lane < evaluator.width(); lane++) {
        sum += evaluator.squared(ordered.get(first), lane) / weights.weight(flows.get(first + lane));
      }
    }
    return sum / flows.size();
  }
}
