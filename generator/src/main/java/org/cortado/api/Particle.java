package org.cortado.api;

import java.util.List;

/**
 * An outgoing particle, as a cut or scale sees it: in the laboratory, with the first beam along +z.
 */
public final class Particle {
  private final int id;
  private final boolean fromDecay;
  private final double mass;
  private final double energy;
  private final double px;
  private final double py;
  private final double pz;

  Particle(int id, boolean fromDecay, double mass, double energy, double px, double py, double pz) {
    this.id = id;
    this.fromDecay = fromDecay;
    this.mass = mass;
    this.energy = energy;
    this.px = px;
    this.py = py;
    this.pz = pz;
  }

  /** {@return the PDG number, but see {@link Generator.Builder#hideJetFlavours}} */
  public int id() {
    return id;
  }

  /** {@return whether it comes from a decay that the process writes out} */
  public boolean fromDecay() {
    return fromDecay;
  }

  /** {@return the mass in the model} */
  public double mass() {
    return mass;
  }

  /** {@return the energy} */
  public double energy() {
    return energy;
  }

  /** {@return the momentum along x} */
  public double px() {
    return px;
  }

  /** {@return the momentum along y} */
  public double py() {
    return py;
  }

  /** {@return the momentum along the first beam} */
  public double pz() {
    return pz;
  }

  /** {@return the transverse momentum} */
  public double pt() {
    return Math.sqrt(px * px + py * py);
  }

  /** {@return the azimuth, from -π to π} */
  public double phi() {
    return StrictMath.atan2(py, px);
  }

  /** {@return the pseudorapidity, which is infinite along a beam} */
  public double eta() {
    return rapidity(0);
  }

  /** {@return the rapidity} */
  public double rapidity() {
    return rapidity(mass);
  }

  /**
   * Returns sign(pz) ln((E + |pz|) / mT) for the given mass, a form that has no cancellation near a
   * beam. StrictMath keeps the events the same on every machine.
   */
  private double rapidity(double withMass) {
    double transverse = px * px + py * py + withMass * withMass;
    double forward = Math.sqrt(transverse + pz * pz) + Math.abs(pz);
    return Math.copySign(0.5 * StrictMath.log(forward * forward / transverse), pz);
  }

  /**
   * {@return the distance in pseudorapidity and azimuth}
   *
   * @param other the particle to which it is measured
   */
  public double deltaR(Particle other) {
    double turn = StrictMath.atan2(px * other.py - py * other.px, px * other.px + py * other.py);
    double gap = eta() - other.eta();
    return Math.sqrt(gap * gap + turn * turn);
  }

  /**
   * {@return the invariant mass of some particles together}
   *
   * @param particles any number of them
   */
  public static double invariantMass(List<Particle> particles) {
    double e = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (Particle particle : particles) {
      e += particle.energy;
      x += particle.px;
      y += particle.py;
      z += particle.pz;
    }
    return Math.sqrt(Math.max(0, e * e - x * x - y * y - z * z));
  }

  @Override
  public String toString() {
    return id + " (" + energy + ", " + px + ", " + py + ", " + pz + ")";
  }
}
