package org.cortado.generator.phasespace.forward;

import org.cortado.processes.kinematics.Momenta;

/** A momentum as E + pz, E - pz and pT, with its square as it was drawn. */
record LightCone(double plus, double minus, double px, double py, double square) {
  static LightCone ofBeam(Momenta momenta, int beam, int point, double squaredMass) {
    double large = momenta.energy(beam)[point] + Math.abs(momenta.pz(beam)[point]);
    return onShell(large, beam == 0, 0, 0, squaredMass);
  }

  /** Makes a momentum from its large component: E + pz if {@code forward}, and else E - pz. */
  static LightCone onShell(double large, boolean forward, double px, double py, double square) {
    double small = (square + px * px + py * py) / large;
    return new LightCone(forward ? large : small, forward ? small : large, px, py, square);
  }

  /**
   * Returns this momentum with the smaller of E + pz and E - pz found from the square, since a
   * difference has spoilt its digits.
   */
  LightCone onShell() {
    return onShell(Math.max(plus, minus), plus >= minus, px, py, square);
  }

  void write(Momenta out, int leg, int point) {
    out.set(leg, point, (plus + minus) / 2, px, py, (plus - minus) / 2);
  }
}
