package org.cortado.generator.legacy;

import java.util.List;
import org.cortado.generator.cuts.AllowedRange;
import org.cortado.generator.cuts.RecoilBound;
import org.cortado.generator.integrand.GroupIntegrand;
import org.cortado.generator.phasespace.MapRules;
import org.cortado.generator.setup.SetupRules;
import org.cortado.processes.subprocess.Subprocess;

/** The set-up of the second edition, as it differs from the third. */
class SecondEditionRules extends SetupRules {
  @Override
  public MapRules maps() {
    return new SecondEditionMaps();
  }

  @Override
  public RecoilBound recoilBound() {
    return (limits, state, widestGap) -> AllowedRange.ALL;
  }

  @Override
  protected boolean sumsHelicitiesOfDecays(Subprocess subprocess) {
    return false;
  }

  @Override
  protected boolean hasFewHelicities(Subprocess subprocess) {
    return false;
  }

  @Override
  protected boolean sharesCurrents(Subprocess subprocess) {
    return false;
  }

  @Override
  public double biasUnit(List<GroupIntegrand> integrands) {
    return 1;
  }
}
