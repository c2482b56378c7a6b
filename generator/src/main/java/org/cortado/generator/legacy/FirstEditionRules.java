package org.cortado.generator.legacy;

import org.cortado.generator.phasespace.MapRules;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.amplitude.SubprocessAmplitudes;

/** The set-up of the first edition, as it differs from the second. */
final class FirstEditionRules extends SecondEditionRules {
  /** The maps build in neither a cut on H_T nor one on the pT of a resonance. */
  @Override
  public MapRules maps() {
    return new SecondEditionMaps() {
      @Override
      public double ptMinOfSum(Region region, int legs) {
        return 0;
      }

      @Override
      public double htCut(Region region) {
        return 0;
      }
    };
  }

  /** The second stage does not halve its helicities by parity. */
  @Override
  public SubprocessAmplitudes polarised(SubprocessAmplitudes amplitudes) {
    return amplitudes.polarised();
  }
}
