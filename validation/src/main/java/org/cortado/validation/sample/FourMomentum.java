package org.cortado.validation.sample;

import org.cortado.lhe.LheParticle;

/** A four-momentum. It shares no code with the generator's kinematics, which it is to check. */
public record FourMomentum(double energy, double x, double y, double z) {
  public static FourMomentum of(LheParticle row) {
    return new FourMomentum(row.energy(), row.px(), row.py(), row.pz());
  }

  public FourMomentum plus(FourMomentum other) {
    return new FourMomentum(energy + other.energy, x + other.x, y + other.y, z + other.z);
  }

  public double dot(FourMomentum other) {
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

  public double deltaR(FourMomentum other) {
    double phi = Math.atan2(x * other.y - y * other.x, x * other.x + y * other.y);
    return Math.hypot(eta() - other.eta(), phi);
  }

  /** The cosine of the angle between the two directions. */
  public double cosine(FourMomentum other) {
    return spaceDot(other) / Math.sqrt(spaceDot(this) * other.spaceDot(other));
  }

  /** This momentum after the pure boost that brings {@code frame} to rest. */
  public FourMomentum inRestFrameOf(FourMomentum frame) {
    double boosted = dot(frame) / frame.mass();
    double along = (energy + boosted) / (frame.energy + frame.mass());
    return new FourMomentum(boosted, x - along * frame.x, y - along * frame.y, z - along * frame.z);
  }

  private double spaceDot(FourMomentum other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
