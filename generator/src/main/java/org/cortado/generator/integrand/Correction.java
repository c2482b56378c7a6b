package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.amplitude.ColourSample;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.Assignment;

/** The second stage: the factor r that takes a channel's weight to full colour. */
public sealed interface Correction {
  /** Writes r for points of these channels; those of one channel are next to each other. */
  void evaluate(
      Evaluator evaluator,
      Points points,
      Channel[] channels,
      UniformRandomProvider random,
      double[] out);

  /** The work for one point. */
  long cost();

  /** The points from {@code from} up to the result share random numbers, and so are correlated. */
  default int endOfBlock(Channel[] channels, int from, int size) {
    return from + 1;
  }

  /** For a weight that is at full colour already. */
  record None() implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      Arrays.fill(out, 0, points.size(), 1);
    }

    @Override
    public long cost() {
      return 0;
    }
  }

  /** The colour sum over the sum of the leading flows' squares, which are the channels. */
  record Summed(Source source, long cost) implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      double[] leading = new double[points.size()];
      source.colourSum().evaluate(evaluator, points, out, leading);
      for (int i = 0; i < leading.length; i++) {
        out[i] = Math.max(0, out[i]) / leading[i];
      }
    }
  }

  /** The mean over some assignments that the channel's flow fits; 1/N flows are channels too. */
  record Sampled(int assignments, long cost) implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      for (int from = 0; from < points.size(); ) {
        int to = endOfBlock(channels, from, points.size());
        Square.Ordered square = (Square.Ordered) channels[from].square();
        List<Assignment> drawn =
            Stream.generate(() -> square.flow().assignAtRandom(random)).limit(assignments).toList();
        ColourSample.ratio(square.scattering(), drawn, evaluator, points, from, to, out);
        from = to;
      }
    }

    @Override
    public int endOfBlock(Channel[] channels, int from, int size) {
      int to = from + 1;
      while (to < Math.min(size, from + Square.BLOCK) && channels[to].equals(channels[from])) {
        to++;
      }
      return to;
    }
  }
}
