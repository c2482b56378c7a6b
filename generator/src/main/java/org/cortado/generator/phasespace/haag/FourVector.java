package org.cortado.generator.phasespace.haag;

import org.cortado.processes.kinematics.Momenta;

/** A momentum that is overwritten for each point. */
final class FourVector {
  double e;
  double x;
  double y;
  double z;

  void set(double newE, double newX, double newY, double newZ) {
    e = newE;
    x = newX;
    y = newY;
    z = newZ;
  }

  void read(Momenta momenta, int leg, int point) {
    set(
        momenta.energy(leg)[point],
        momenta.px(leg)[point],
        momenta.py(leg)[point],
        momenta.pz(leg)[point]);
  }

  void add(FourVector other) {
    set(e + other.e, x + other.x, y + other.y, z + other.z);
  }

  void subtract(FourVector other) {
    set(e - other.e, x - other.x, y - other.y, z - other.z);
  }

  /** Twice the Minkowski product: for two massless momenta, their squared mass. */
  double twiceDot(FourVector other) {
    return 2 * (e * other.e - spatialDot(other));
  }

  double squared() {
    return e * e - spatialDot(this);
  }

  /** Becomes the unit vector along {@code p} in the rest frame of {@code frame}. */
  void directionAtRest(FourVector p, FourVector frame, double mass) {
    double shift = (p.e + p.twiceDot(frame) / (2 * mass)) / (frame.e + mass);
    set(0, p.x - shift * frame.x, p.y - shift * frame.y, p.z - shift * frame.z);
    normalise();
  }

  /** Becomes the unit vector along the cross product. */
  void normalTo(FourVector a, FourVector b) {
    set(0, a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    normalise();
  }

  /** Takes a massless momentum from the rest frame of {@code frame} to the laboratory. */
  void boost(FourVector frame, double mass) {
    double shift = (e + (e * frame.e + spatialDot(frame)) / mass) / (frame.e + mass);
    set(0, x + shift * frame.x, y + shift * frame.y, z + shift * frame.z);
    e = Math.sqrt(spatialDot(this));
  }

  private void normalise() {
    double factor = 1 / Math.sqrt(spatialDot(this));
    set(0, factor * x, factor * y, factor * z);
  }

  private double spatialDot(FourVector other) {
    return x * other.x + y * other.y + z * other.z;
  }
}
