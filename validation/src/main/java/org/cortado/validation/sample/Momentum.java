package org.cortado.validation.sample;

import org.cortado.lhe.LheParticle;

/** A four-momentum. It shares no code with the generator's kinematics, which it is to check. */
public record Momentum(double energy, double x, double y, double z) {
  public static Momentum of(LheParticle row) {
    return new Momentum(row.energy(), row.px(), row.py(), row.pz());
  }

  public Momentum plus(Momentum other) {
    return new Momentum(energy + other.energy, x + other.x, y + other.y, z + other.z);
  }

  public double dot(Momentum other) {
    return energy * other.energy - spaceDot(other);
  }

  public double mass() {
    return Math.sqrt(Math.max(0, dot(this)));
  }

  public double pt() {
    return Math.sqrt(x * x + y * y);
  }

  public double eta() {
    return Math.copySign(Math.log((Math.sqrt(spaceDot(this)) + Math.abs(z)) / pt()), z);
  }

  public double rapidity() {
    return Math.log((energy + z) / (energy - z)) / 2;
  }

  public double deltaR(Momentum other) {
    double phi = Math.atan2(x * other.y - y * other.x, x * other.x + y * other.y);
    return Math.hypot(eta() - other.eta(), phi);
  }

  /** The cosine of the angle between the two directions. */
  public double cosine(Momentum other) {
    return spaceDot(other) / Math.sqrt(spaceDot(this) * other.spaceDot(other));
  }

  /** This momentum after the pure boost that brings {@code frame} to rest. */
  public Momentum inRestFrameOf(Momentum frame) {
    double boosted = dot(frame) / frame.mass();
    double along = (energy + boosted) / (frame.energy + frame.mass());
    return new Momentum(boosted, x - along * frame.x, y - along * frame.y, z - along * frame.z);
  }

  private double spaceDot(Momentum other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
