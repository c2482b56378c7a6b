package org.cortado.generator.shower;

import java.util.Locale;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheParticle;
import org.cortado.processes.model.Pdg;

/** Finds events whose partons weigh less than the hadrons that their flavours must make. */
public final class Hadronisation {
  /** The mass in GeV of the lightest meson with each quark, by its PDG number. */
  private static final double[] MESONS = {0, 0.14, 0.14, 0.5, 1.87, 5.28};

  private Hadronisation() {}

  /** A coloured beam leaves a remnant, from which a shower can take the missing mass. */
  public static boolean lacksMass(LheEvent event) {
    double needed = 0;
    double[] sum = new double[4];
    for (LheParticle p : event.particles()) {
      if (p.colour() != 0 || p.anticolour() != 0) {
        if (p.status() != LheParticle.OUTGOING
            || !Pdg.isParton(p.pdg())
            || Math.abs(p.pdg()) == Pdg.TOP) {
          return false;
        }
        needed += Pdg.isQuark(p.pdg()) ? MESONS[Math.abs(p.pdg())] : 0;
        sum[0] += p.energy();
        sum[1] += p.px();
        sum[2] += p.py();
        sum[3] += p.pz();
      }
    }
    return sum[0] * sum[0] - sum[1] * sum[1] - sum[2] * sum[2] - sum[3] * sum[3] < needed * needed;
  }

  /** The warning for a sample that has such events. */
  public static String warning(long lacking, long events) {
    return String.format(
        Locale.ROOT,
        "In %d of the %d events the quarks weigh less than the mesons of their flavours, so a shower may drop them. Give the heavy quarks their masses with fewer 'flavours', or cut on the mass of the jets.",
        lacking,
        events);
  }
}
