package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.simd.Lanes;

/**
 * Estimates a flow's share of the colour sum from assignments c that the flow fits.
 *
 * <p>|M(c)|^2 is dealt out among all the flows that fit c, in proportion to their own squares. The
 * shares of all flows, the 1/N flows included, then add up to the exact colour sum.
 *
 * <p>Few points get this far, and many flows fit an assignment. So here the lanes of a vector are
 * flows that share a plan, at one point.
 */
public final class ColourSample {
  private record FittingFlow(int assignment, Amplitude amplitude) {}

  private final SubprocessAmplitudes amplitudes;
  private final Evaluator evaluator;
  private final Map<Plan, List<FittingFlow>> waiting = new LinkedHashMap<>();

  /** By assignment: M(c) for each helicity configuration, and the sum of the flows' squares. */
  private final double[][] sums;

  private final double[] squares;

  private ColourSample(SubprocessAmplitudes amplitudes, Evaluator evaluator, int assignments) {
    this.amplitudes = amplitudes;
    this.evaluator = evaluator;
    sums = new double[assignments][2 * amplitudes.configurations()];
    squares = new double[assignments];
  }

  /**
   * The share over the flow's own square, at one point. The assignments should be drawn by {@link
   * Flow#assignAtRandom}.
   */
  public static double ratio(
      SubprocessAmplitudes amplitudes,
      List<ColourAssignment> assignments,
      Evaluator evaluator,
      Points points,
      int point) {
    ColourSample sample = new ColourSample(amplitudes, evaluator, assignments.size());
    evaluator.load(amplitudes, points, point, point + 1);
    for (int k = 0; k < assignments.size(); k++) {
      int assignment = k;
      Flows.forEachFitting(
          assignments.get(k),
          flow -> sample.add(new FittingFlow(assignment, amplitudes.ordered(flow))));
    }
    sample.waiting.values().forEach(sample::run);
    double total = 0;
    for (int k = 0; k < assignments.size(); k++) {
      for (double part : sample.sums[k]) {
        total += sample.squares[k] > 0 ? part * part / sample.squares[k] : 0;
      }
    }
    return total * Math.pow(Field.COLOURS, assignments.get(0).lines()) / assignments.size();
  }

  private void add(FittingFlow term) {
    if (term.amplitude().hasDiagrams()) {
      List<FittingFlow> alike =
          waiting.computeIfAbsent(term.amplitude().plan, plan -> new ArrayList<>());
      alike.add(term);
      // Not the machine's width, on which the order of the sums must not depend.
      if (alike.size() == Lanes.MAX) {
        run(alike);
      }
    }
  }

  private void run(List<FittingFlow> alike) {
    int width = evaluator.width();
    for (int first = 0; first < alike.size(); first += width) {
      List<FittingFlow> terms = alike.subList(first, Math.min(alike.size(), first + width));
      for (int lane = 0; lane < width; lane++) {
        evaluator.place(amplitudes, terms.get(Math.min(lane, terms.size() - 1)).amplitude(), lane);
      }
      evaluator.runPlaced(amplitudes, terms.get(0).amplitude());
      for (int lane = 0; lane < terms.size(); lane++) {
        FittingFlow term = terms.get(lane);
        evaluator.addLane(sums[term.assignment()], term.amplitude(), lane);
        squares[term.assignment()] += evaluator.squared(term.amplitude(), lane);
      }
    }
    alike.clear();
  }
}
