package org.cortado.processes.subprocess;

import java.util.Arrays;
import java.util.List;
import org.cortado.processes.model.Pdg;

/** The additive quantum numbers of some particles. */
final class AdditiveCharges {
  /** Particles less antiparticles, by PDG number. */
  private final int[] net = new int[Pdg.HIGGS + 1];

  private int charge3;
  private int leptons;
  private int electroweakBosons;
  private boolean coloured;

  private AdditiveCharges() {}

  static AdditiveCharges of(List<Integer> ids) {
    AdditiveCharges charges = new AdditiveCharges();
    for (int id : ids) {
      charges.net[Math.abs(id)] += Integer.signum(id);
      charges.charge3 += Pdg.charge3(id);
      charges.leptons += Pdg.isLepton(id) ? 1 : 0;
      charges.electroweakBosons += Math.abs(id) > Pdg.GLUON ? 1 : 0;
      charges.coloured |= Pdg.isColoured(id);
    }
    return charges;
  }

  /** Electric charge, quark number and the three lepton numbers. */
  List<Integer> conserved() {
    int quarks = Arrays.stream(net, 1, Pdg.TOP + 1).sum();
    return List.of(charge3, quarks, net[11] + net[12], net[13] + net[14], net[15] + net[16]);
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
