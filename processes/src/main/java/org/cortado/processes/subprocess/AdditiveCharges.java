package org.cortado.processes.subprocess;

import java.util.List;
import org.cortado.processes.model.Pdg;

/** The flavours of some particles of the built-in model, which bound the power of e from below. */
final class AdditiveCharges {
  /** Particles less antiparticles, by PDG number. */
  private final int[] net = new int[Pdg.HIGGS + 1];

  private int leptons;
  private int electroweakBosons;
  private boolean coloured;

  private AdditiveCharges() {}

  static AdditiveCharges of(List<Integer> ids) {
    AdditiveCharges charges = new AdditiveCharges();
    for (int id : ids) {
      charges.net[Math.abs(id)] += Integer.signum(id);
      charges.leptons += Pdg.isLepton(id) ? 1 : 0;
      charges.electroweakBosons += Math.abs(id) > Pdg.GLUON ? 1 : 0;
      charges.coloured |= Pdg.isParton(id);
    }
    return charges;
  }

  /** A power of e below which no diagram leads from these particles to {@code after}. */
  int leastOrder(AdditiveCharges after) {
    int changedFlavours = 0;
    for (int quark = 1; quark <= Pdg.TOP; quark++) {
      changedFlavours += Math.abs(after.net[quark] - net[quark]);
    }
    int allLeptons = leptons + after.leptons;
    int colourless = allLeptons + electroweakBosons + after.electroweakBosons;
    // Each lepton line has a vertex, and so has each change of a quark's flavour.
    return coloured || after.coloured
        ? Math.max(colourless, (changedFlavours + allLeptons) / 2)
        : colourless - 2;
  }
}
