package org.cortado.generator.integrand;

import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.amplitude.Amplitude;
import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.InterferenceSum;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.Flows;
import org.cortado.processes.model.Field;
import org.cortado.processes.simd.Lanes;
import org.jspecify.annotations.Nullable;

/** The squared amplitude in a channel's weight. */
public sealed interface SquaredAmplitude {
  /** So many points share a sampled colour assignment, and so a plan. */
  int BLOCK = Lanes.MAX;

  /** Writes the square at each point to {@code out}, and to {@code colours} those it sampled. */
  void evaluate(
      Evaluator evaluator,
      Points points,
      UniformRandomProvider random,
      double[] out,
      @Nullable ColourAssignment[] colours);

  /** The work for one point. */
  long cost();

  /**
   * One flow's ordered amplitude, which a second stage corrects to full colour.
   *
   * @param flows how many flows this one stands for
   */
  record Ordered(SubprocessAmplitudes amplitudes, Flow flow, Amplitude amplitude, double flows)
      implements SquaredAmplitude {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        UniformRandomProvider random,
        double[] out,
        @Nullable ColourAssignment[] colours) {
      evaluator.squared(amplitudes, amplitude, points, out);
      for (int i = 0; i < points.size(); i++) {
        out[i] *= flows;
      }
    }

    @Override
    public long cost() {
      return amplitude.cost();
    }
  }

  /** The paper's colour-dressed amplitude for a sampled assignment, with its weight. */
  record Dressed(SubprocessAmplitudes amplitudes, long cost) implements SquaredAmplitude {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        UniformRandomProvider random,
        double[] out,
        @Nullable ColourAssignment[] colours) {
      List<Field> fields = amplitudes.subprocess().fields();
      for (int from = 0; from < points.size(); from += BLOCK) {
        int to = Math.min(points.size(), from + BLOCK);
        ColourAssignment drawn = ColourAssignment.sample(fields, random);
        evaluator.squared(amplitudes, amplitudes.dressed(drawn), points, from, to, out);
        for (int i = from; i < to; i++) {
          out[i] *= drawn.weight();
          colours[i] = drawn;
        }
      }
    }
  }

  /**
   * Terms of the square that may be negative, at full colour.
   *
   * @param flow the class of flows whose share this is; none for the whole
   */
  record Interference(InterferenceSum sum, Optional<Flows.FlowClass> flow)
      implements SquaredAmplitude {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        UniformRandomProvider random,
        double[] out,
        @Nullable ColourAssignment[] colours) {
      if (flow.isEmpty()) {
        sum.evaluate(evaluator, points, out);
        return;
      }
      sum.evaluate(evaluator, points, flow.get().flow(), out);
      for (int i = 0; i < points.size(); i++) {
        out[i] *= flow.get().count();
      }
    }

    @Override
    public long cost() {
      return sum.cost();
    }
  }

  /** The exact colour sum. */
  record ColourSummed(ColourSum sum) implements SquaredAmplitude {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        UniformRandomProvider random,
        double[] out,
        @Nullable ColourAssignment[] colours) {
      sum.evaluate(evaluator, points, out, new double[points.size()]);
    }

    @Override
    public long cost() {
      return sum.cost();
    }
  }
}
