package org.cortado.generator.clustering;

/**
 * The rest frame of two incoming lines, with its z axis along one of them. Momenta are arrays (E,
 * px, py, pz), which it changes in place.
 */
final class ClusterFrame {
  private final double[] total = new double[4];
  private double inverseMass;
  private double inverseSum;
  private double reflection;

  /** The reflection in the plane at right angles to this vector puts the line on the z axis. */
  private final double[] normal = new double[4];

  /** Takes up the frame of these two lines, unless their squared mass is at most {@code least}. */
  boolean set(double[] line, double[] other, double least) {
    for (int mu = 0; mu < 4; mu++) {
      total[mu] = line[mu] + other[mu];
    }
    double squared = total[0] * total[0] - spaceDot(total, total);
    if (!(squared > least)) {
      return false;
    }
    double mass = Math.sqrt(squared);
    inverseMass = 1 / mass;
    inverseSum = 1 / (total[0] + mass);
    System.arraycopy(line, 0, normal, 0, 4);
    boost(normal, 1);
    // No measure tells left from right or +z from -z, so a reflection serves as well as a rotation.
    normal[3] += Math.copySign(Math.sqrt(spaceDot(normal, normal)), normal[3]);
    reflection = 2 / spaceDot(normal, normal);
    return true;
  }

  void enter(double[] p) {
    boost(p, 1);
    reflect(p);
  }

  void leave(double[] p) {
    reflect(p);
    boost(p, -1);
  }

  private void boost(double[] p, int sign) {
    double energy = (p[0] * total[0] - sign * spaceDot(p, total)) * inverseMass;
    double along = sign * (p[0] + energy) * inverseSum;
    p[0] = energy;
    for (int k = 1; k < 4; k++) {
      p[k] -= along * total[k];
    }
  }

  private void reflect(double[] p) {
    double along = reflection * spaceDot(p, normal);
    for (int k = 1; k < 4; k++) {
      p[k] -= along * normal[k];
    }
  }

  static double spaceDot(double[] a, double[] b) {
    return a[1] * b[1] + a[2] * b[2] + a[3] * b[3];
  }
}
