package org.cortado.generator.integrand;

import org.cortado.processes.amplitude.ColourSum;
import org.cortado.processes.amplitude.FlowChoice;
import org.cortado.processes.amplitude.Scattering;
import org.jspecify.annotations.Nullable;

/** The amplitudes of a group for one treatment of helicities, with what is built on them. */
public final class Amplitudes {
  private final Scattering scattering;
  private @Nullable ColourSum colourSum;
  private @Nullable FlowChoice flowChoice;

  Amplitudes(Scattering scattering) {
    this.scattering = scattering;
  }

  public Scattering scattering() {
    return scattering;
  }

  /** Made when first needed, which for a rare group may be never. */
  public synchronized ColourSum colourSum() {
    if (colourSum == null) {
      colourSum = new ColourSum(scattering);
    }
    return colourSum;
  }

  public synchronized FlowChoice flowChoice() {
    if (flowChoice == null) {
      flowChoice = new FlowChoice(scattering);
    }
    return flowChoice;
  }
}
