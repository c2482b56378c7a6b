package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.Field;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.simd.Lanes;

/**
 * Estimates a flow's share of the colour sum by sampling colour assignments c that the flow fits.
 *
 * <p>|M(c)|² is divided among all flows σ that fit c, in proportion to their squared ordered
 * amplitudes f_σ. The shares of all flows, the 1/N flows included, then add up to the exact colour
 * sum. A flow's share, divided by its own f, is
 *
 * <pre>r = 3^lines × mean over c of |M(c)|² / Σ_σ f_σ</pre>
 *
 * <p>Few points reach this stage, and many flows fit an assignment. So the lanes of a vector here
 * hold flows that share a plan, all at one point.
 */
public final class ColourSample {
  private record FittingFlow(int assignment, Amplitude amplitude) {}

  private final SubprocessAmplitudes amplitudes;
  private final Evaluator evaluator;
  private final Map<Plan, List<FittingFlow>> waiting = new LinkedHashMap<>();

  /** The amplitude M(c) of each assignment: a real and an imaginary part for each configuration. */
  private final double[][] sums;

  /** The sum Σ_σ f_σ of each assignment. */
  private final double[] squares;

  private ColourSample(SubprocessAmplitudes amplitudes, Evaluator evaluator, int assignments) {
    this.amplitudes = amplitudes;
    this.evaluator = evaluator;
    sums = new double[assignments][2 * amplitudes.configurations()];
    squares = new double[assignments];
  }

  /** Estimates r at one point. The assignments should be drawn by {@link Flow#assignAtRandom}. */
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
      amplitudes
          .flowSpace()
          .forEachFitting(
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
      // Flows are run in fixed numbers, so that the order of the sums does not depend on the
      // machine's vector width.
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
        evaluator.place(
            amplitudes, terms.get(Math.min(lane, terms.size() - 1)).amplitude(), 0, lane);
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
