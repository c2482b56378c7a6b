package org.cortado.lhe.internal.check;

import org.cortado.lhe.LheParticle;

/**
 * Checks one row by itself: its status, particle code, colour tags, spin, lifetime and mass shell.
 */
final class ParticleRules {
  private final Findings findings;

  ParticleRules(Findings findings) {
    this.findings = findings;
  }

  void check(LheParticle p, int row) {
    switch (p.status()) {
      case -9, -2, -1, 1, 2, 3 -> {}
      default -> findings.fault("status", name(p, row) + " has the unknown status " + p.status());
    }
    if (p.pdg() == 0 || p.pdg() == -21 || p.pdg() == -22 || p.pdg() == -23 || p.pdg() == -25) {
      findings.fault("particle", name(p, row) + " is no particle");
    }
    if (QuantumNumbers.known(p.pdg())) {
      checkColour(p, row);
    }
    // Helicities of higher spins are written as they are.
    int highest = QuantumNumbers.known(p.pdg()) ? 1 : 2;
    if (p.spin() != LheParticle.UNKNOWN_SPIN && Math.abs(p.spin()) > highest) {
      findings.add(
          QuantumNumbers.known(p.pdg()),
          "spin",
          name(p, row)
              + " has SPINUP "
              + Findings.brief(p.spin())
              + ", neither 9 nor between -%d and %1$d".formatted(highest));
    }
    if (p.lifetime() < 0) {
      findings.fault("lifetime", name(p, row) + " has a negative lifetime");
    }
    if (p.status() == LheParticle.INCOMING
        || p.status() == LheParticle.OUTGOING
        || p.status() == LheParticle.RESONANCE) {
      checkMass(p, row);
    }
  }

  private void checkColour(LheParticle p, int row) {
    if (Integer.signum(p.colour()) != (QuantumNumbers.hasColour(p.pdg()) ? 1 : 0)
        || Integer.signum(p.anticolour()) != (QuantumNumbers.hasAnticolour(p.pdg()) ? 1 : 0)) {
      findings.fault(
          "colour tags",
          name(p, row) + " cannot have colour " + p.colour() + " and anticolour " + p.anticolour());
    } else if (p.colour() > 0 && p.colour() == p.anticolour()) {
      findings.fault(
          "singlet gluon", name(p, row) + " is a gluon whose colour equals its anticolour");
    }
  }

  private void checkMass(LheParticle p, int row) {
    // A negative mass stands for a negative square.
    double squared =
        p.px() * p.px() + p.py() * p.py() + p.pz() * p.pz() + p.mass() * Math.abs(p.mass());
    double energy = Math.sqrt(Math.max(0, squared));
    double off = Math.abs(energy - p.energy());
    if (off > VertexRules.WARNING * p.energy()) {
      findings.add(
          off > VertexRules.FAULT * p.energy(),
          "mass",
          name(p, row)
              + " has the energy "
              + Findings.brief(p.energy())
              + " GeV, but its momentum and mass give "
              + Findings.brief(energy));
    }
  }

  static String name(LheParticle p, int row) {
    return "row " + row + " (id " + p.pdg() + ")";
  }
}
