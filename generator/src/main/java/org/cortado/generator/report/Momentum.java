package org.cortado.generator.report;

import java.util.List;
import org.cortado.lhe.LheParticle;

/** A four-momentum in the laboratory. */
record Momentum(double energy, double px, double py, double pz) {
  static final Momentum ZERO = new Momentum(0, 0, 0, 0);

  static Momentum of(LheParticle p) {
    return new Momentum(p.energy(), p.px(), p.py(), p.pz());
  }

  static Momentum sum(List<Momentum> momenta) {
    Momentum sum = ZERO;
    for (Momentum p : momenta) {
      sum = sum.plus(p);
    }
    return sum;
  }

  Momentum plus(Momentum p) {
    return new Momentum(energy + p.energy, px + p.px, py + p.py, pz + p.pz);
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

  double deltaPhi(Momentum p) {
    return Math.abs(Math.atan2(px * p.py - py * p.px, px * p.px + py * p.py));
  }

  double deltaR(Momentum p) {
    return Math.hypot(eta() - p.eta(), deltaPhi(p));
  }

  /** The transverse mass of two massless particles. */
  double transverseMass(Momentum p) {
    return Math.sqrt(Math.max(0, 2 * (pt() * p.pt() - px * p.px - py * p.py)));
  }
}
