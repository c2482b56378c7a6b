package org.cortado.generator.integrand;

import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.Evaluator;
import org.cortado.processes.amplitude.FlowChoice;
import org.cortado.processes.amplitude.InterferenceSum;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.amplitude.SharedColourSum;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.jspecify.annotations.Nullable;

/** The amplitudes of a group for one treatment of helicities, with what is built on them. */
public final class GroupAmplitudes {
  private final SubprocessAmplitudes amplitudes;
  private @Nullable ColourSum colourSum;
  private @Nullable SharedColourSum sharedColourSum;
  private @Nullable InterferenceSum interferenceSum;
  private @Nullable FlowChoice flowChoice;

  public GroupAmplitudes(SubprocessAmplitudes amplitudes) {
    this.amplitudes = amplitudes;
  }

  public SubprocessAmplitudes amplitudes() {
    return amplitudes;
  }

  /** Returns the colour sum. It is made when first needed, which for a rare group may be never. */
  public synchronized ColourSum colourSum() {
    if (colourSum == null) {
      colourSum = new ColourSum(amplitudes);
    }
    return colourSum;
  }

  /** Returns the colour sum for many flows, which is also made when first needed. */
  public synchronized SharedColourSum sharedColourSum() {
    if (sharedColourSum == null) {
      sharedColourSum = new SharedColourSum(amplitudes);
    }
    return sharedColourSum;
  }

  public synchronized InterferenceSum interferenceSum() {
    if (interferenceSum == null) {
      interferenceSum = new InterferenceSum(amplitudes);
    }
    return interferenceSum;
  }

  /** Writes the terms of the squared amplitude that the process keeps, summed over colours. */
  public void squared(Evaluator evaluator, Points points, double[] out) {
    if (amplitudes.subprocess().isInterference()) {
      interferenceSum().evaluate(evaluator, points, out);
    } else {
      colourSum().evaluate(evaluator, points, out, new double[points.size()]);
    }
  }

  public synchronized FlowChoice flowChoice() {
    if (flowChoice == null) {
      flowChoice = new FlowChoice(amplitudes);
    }
    return flowChoice;
  }
}
