package org.cortado.generator.secondstage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.GroupAmplitudes;
import org.cortado.generator.integrand.SquaredAmplitude;
import org.cortado.processes.amplitude.ColourSample;
import org.cortado.processes.amplitude.DressedColourSample;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.HelicityChoice;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;

/**
 * The factor r that takes a channel's weight to full colour. With f_σ the squared ordered amplitude
 * of the flow σ, the sample is exact if
 *
 * <pre>Σ_σ f_σ ⟨r_σ⟩ = |M|²</pre>
 *
 * <p>at every point. Frederix and Vitos (arXiv:2409.12128) use the same two steps with summed
 * colours.
 */
public sealed interface FullColourFactor {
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

  /** The factor 1, for a weight that is at full colour already. */
  record Unity() implements FullColourFactor {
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

  /**
   * The factor r = |M|² / Σ_σ f_σ, with the sum over the leading flows, which are the channels.
   *
   * @param sharesCurrents whether the flows are computed together, or else one by one
   */
  record SummedColours(GroupAmplitudes groupAmplitudes, boolean sharesCurrents, long cost)
      implements FullColourFactor {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      double[] leading = new double[points.size()];
      if (sharesCurrents) {
        groupAmplitudes.sharedColourSum().evaluate(evaluator, points, out, leading);
      } else {
        groupAmplitudes.colourSum().evaluate(evaluator, points, out, leading);
      }
      for (int i = 0; i < leading.length; i++) {
        out[i] = Math.max(0, out[i]) / leading[i];
      }
    }

    @Override
    public double spread() {
      return 0.5;
    }
  }

  /**
   * The mean of 3^lines |M(c)|² / Σ f_σ' over some assignments c that the channel's flow fits, with
   * the sum over all flows σ' that fit c. Flows with U(1) gluons are channels too.
   *
   * @param dressed whether M(c) comes from the colour-dressed recursion, and the sum is estimated
   */
  record SampledColours(
      SubprocessAmplitudes amplitudes, boolean dressed, int assignments, long cost)
      implements FullColourFactor {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      for (int i = 0; i < points.size(); i++) {
        Flow flow = ((SquaredAmplitude.Ordered) channels[i].squaredAmplitude()).flow();
        if (dressed) {
          out[i] =
              DressedColourSample.ratio(
                  amplitudes, flow, assignments, evaluator, points, i, random);
        } else {
          List<ColourAssignment> drawn =
              Stream.generate(() -> flow.assignAtRandom(random)).limit(assignments).toList();
          out[i] = ColourSample.ratio(amplitudes, drawn, evaluator, points, i);
        }
      }
    }

    @Override
    public double spread() {
      return 12 / Math.sqrt(assignments);
    }
  }

  /**
   * Draws helicities by the flow's amplitude first, so that the rest needs only those. Any basis of
   * spin states will do, so gluons get linear polarisations if {@code survivors} have those.
   */
  record AtOneHelicity(SubprocessAmplitudes survivors, FullColourFactor rest, long cost)
      implements FullColourFactor {
    @Override
    public void evaluate(
        Evaluator evaluator,
        Points points,
        Channel[] channels,
        UniformRandomProvider random,
        double[] out) {
      for (int from = 0; from < points.size(); ) {
        int to = Channel.endOfRun(channels, from, points.size());
        SquaredAmplitude.Ordered square =
            (SquaredAmplitude.Ordered) channels[from].squaredAmplitude();
        HelicityChoice.draw(
            square.amplitudes(),
            square.amplitude(),
            survivors,
            evaluator,
            points,
            from,
            to,
            random);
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
