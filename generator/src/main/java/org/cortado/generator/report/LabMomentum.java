package org.cortado.generator.report;

import java.util.List;
import org.cortado.lhe.LheParticle;

/** A four-momentum in the laboratory. */
record LabMomentum(double energy, double px, double py, double pz) {
  static final LabMomentum ZERO = new LabMomentum(0, 0, 0, 0);

  static LabMomentum of(LheParticle p) {
    return new LabMomentum(p.energy(), p.px(), p.py(), p.pz());
  }

  static LabMomentum sum(List<LabMomentum> momenta) {
    LabMomentum sum = ZERO;
    for (LabMomentum p : momenta) {
      sum = sum.plus(p);
    }
    return sum;
  }

  LabMomentum plus(LabMomentum p) {
    return new LabMomentum(energy + p.energy, px + p.px, py + p.py, pz + p.pz);
  }

  double pt() {
    return Math.sqrt(px * px + py * py);
  }

  double mass() {
    return Math.sqrt(Math.max(0, energy * energy - px * px - py * py - pz * pz));
  }

  double rapidity() {
    return Math.log((energy + pz) / (energy - pz)) / 2;
  }

  double eta() {
    double pt = pt();
    return Math.copySign(Math.log((Math.sqrt(pt * pt + pz * pz) + Math.abs(pz)) / pt), pz);
  }

  double deltaPhi(LabMomentum p) {
    return Math.abs(Math.atan2(px * p.py - py * p.px, px * p.px + py * p.py));
  }

  double deltaR(LabMomentum p) {
    return Math.hypot(eta() - p.eta(), deltaPhi(p));
  }

  /** The transverse mass of two massless particles. */
  double transverseMass(LabMomentum p) {
    return Math.sqrt(Math.max(0, 2 * (pt() * p.pt() - px * p.px - py * p.py)));
  }
}
