package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.amplitude.ColourSample;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.HelicityChoice;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.Scattering;
import org.cortado.processes.colour.Assignment;
import org.cortado.processes.colour.Flow;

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

  /** A first guess at how far above its mean r reaches, as a multiple of that. */
  double spread();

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

    @Override
    public double spread() {
      return 1e-6;
    }
  }

  /** The colour sum over the sum of the leading flows' squares, which are the channels. */
  record Summed(Amplitudes amplitudes, long cost) implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      double[] leading = new double[points.size()];
      amplitudes.colourSum().evaluate(evaluator, points, out, leading);
      for (int i = 0; i < leading.length; i++) {
        out[i] = Math.max(0, out[i]) / leading[i];
      }
    }

    @Override
    public double spread() {
      return 0.5;
    }
  }

  /** The mean over some assignments that the channel's flow fits; 1/N flows are channels too. */
  record Sampled(Scattering scattering, int assignments, long cost) implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      for (int i = 0; i < points.size(); i++) {
        Flow flow = ((Square.Ordered) channels[i].square()).flow();
        List<Assignment> drawn =
            Stream.generate(() -> flow.assignAtRandom(random)).limit(assignments).toList();
        out[i] = ColourSample.ratio(scattering, drawn, evaluator, points, i);
      }
    }

    @Override
    public double spread() {
      return 12 / Math.sqrt(assignments);
    }
  }

  /** Draws helicities by the flow's amplitude first, so that the rest needs only those. */
  record Polarising(Scattering survivors, Correction rest, long cost) implements Correction {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      for (int from = 0; from < points.size(); ) {
        int to = Channel.endOfRun(channels, from, points.size());
        Square.Ordered square = (Square.Ordered) channels[from].square();
        HelicityChoice.draw(
            square.scattering(), square.amplitude(), evaluator, points, from, to, random);
        from = to;
      }
      HelicityChoice.fold(survivors, points);
      rest.evaluate(evaluator, points, channels, random, out);
    }

    @Override
    public double spread() {
      return rest.spread();
    }
  }
}
