package org.cortado.generator.diagnostics;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.integrand.TrialBatch;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.kinematics.Momenta;

/** Tests invariances of a channel's amplitude at some of its points, each with its weight. */
record AmplitudeProbe(ThreadWorkspace workspace, UniformRandomProvider random) {
  private static final int DRAWS = 64;

  /** The angle of the second frame; any that is not special will do. */
  private static final double ANGLE = 0.7;

  /** This boost changes all rounding, but neither a helicity nor, to 16 digits, a mass. */
  private static final double VELOCITY = 1e-9;

  /** The relative change of the squared amplitude in a second frame. */
  double rounding(Channel channel) {
    TrialBatch trials = draw(channel);
    Points points = trials.points();
    double[] before = squares(channel, points);
    turn(points.momenta(), 1, 2);
    if (channel.integrand().amplitudes().isExtended()) {
      // Extended precision needs the beams along z.
      boost(points.momenta());
    } else {
      turn(points.momenta(), 2, 3);
    }
    double[] after = squares(channel, points);
    return mean(trials, i -> before[i] != 0 ? Math.abs(after[i] / before[i] - 1) : 0);
  }

  /** The share of the cross section that a broken Ward identity of almost real photons makes up. */
  double gaugeViolation(Channel channel) {
    if (!WardIdentity.mayBreak(channel.integrand())) {
      return 0;
    }
    TrialBatch trials = draw(channel);
    WardIdentity identity = new WardIdentity(channel, workspace.evaluator());
    return mean(trials, i -> identity.violation(trials.points(), i));
  }

  private TrialBatch draw(Channel channel) {
    TrialBatch trials = workspace.trials(channel.integrand());
    trials.draw(channel, workspace.sampler(channel), DRAWS, random);
    return trials;
  }

  /** The weighted mean of shares, of which none counts as more than 1. */
  private static double mean(TrialBatch trials, IntToDoubleFunction shares) {
    double sum = 0;
    double all = 0;
    for (int i = 0; i < trials.size(); i++) {
      if (trials.weight(i) > 0) {
        double share = shares.applyAsDouble(i);
        sum += trials.weight(i) * (share < 1 ? share : 1);
        all += trials.weight(i);
      }
    }
    return all > 0 ? sum / all : 0;
  }

  private double[] squares(Channel channel, Points points) {
    double[] squares = new double[points.size()];
    UniformRandomProvider sameColours = RandomStreams.Fixed.AMPLITUDE_PROBE_COLOURS.open();
    channel
        .squaredAmplitude()
        .evaluate(
            workspace.evaluator(),
            points,
            sameColours,
            squares,
            new ColourAssignment[points.size()]);
    return squares;
  }

  private static void boost(Momenta momenta) {
    for (int leg = 0; leg < momenta.legs(); leg++) {
      for (int i = 0; i < momenta.size(); i++) {
        double energy = momenta.energy(leg)[i];
        momenta.energy(leg)[i] += VELOCITY * momenta.pz(leg)[i];
        momenta.pz(leg)[i] += VELOCITY * energy;
      }
    }
  }

  private static void turn(Momenta momenta, int from, int to) {
    double cos = StrictMath.cos(ANGLE);
    double sin = StrictMath.sin(ANGLE);
    for (int leg = 0; leg < momenta.legs(); leg++) {
      double[] a = momenta.component(leg, from);
      double[] b = momenta.component(leg, to);
      double[] old = Arrays.copyOf(a, momenta.size());
      for (int i = 0; i < old.length; i++) {
        a[i] = cos * old[i] - sin * b[i];
        b[i] = sin * old[i] + cos * b[i];
      }
    }
  }
}
