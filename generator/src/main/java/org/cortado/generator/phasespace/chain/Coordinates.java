package org.cortado.generator.phasespace.chain;

/** The pT, direction in the transverse plane and rapidity of each object of one point. */
final class Coordinates {
  final double[] pt;
  final double[] cos;
  final double[] sin;
  final double[] y;

  /** The exponential of the rapidity; only set when a density is asked for. */
  final double[] boost;

  /** The transverse momentum that the recoil must have; only set while a point is drawn. */
  double missingX;

  double missingY;

  Coordinates(int objects) {
    pt = new double[objects];
    cos = new double[objects];
    sin = new double[objects];
    y = new double[objects];
    boost = new double[objects];
  }

  /** The cosine of the azimuthal angle between two objects. */
  double cosine(int i, int j) {
    return cos[i] * cos[j] + sin[i] * sin[j];
  }

  /** Points object {@code to} in the direction of {@code from}, turned by an angle. */
  void turn(int from, int to, double cosine, double sine) {
    double x = cos[from] * cosine - sin[from] * sine;
    sin[to] = sin[from] * cosine + cos[from] * sine;
    cos[to] = x;
  }
}
