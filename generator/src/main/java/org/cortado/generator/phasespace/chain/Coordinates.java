package org.cortado.generator.phasespace.chain;

/**
 * The pT, direction in the transverse plane and rapidity of each object of the point being drawn.
 */
final class Coordinates {
  final double[] pt;
  final double[] cos;
  final double[] sin;
  final double[] y;

  /** The transverse momentum that the recoil must have. */
  double missingX;

  double missingY;

  /** What {@link Remainder} has drawn. */
  double share;

  Coordinates(int objects) {
    pt = new double[objects];
    cos = new double[objects];
    sin = new double[objects];
    y = new double[objects];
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

  /** Sets one object's rapidity so that the second's exceeds the first's by a gap. */
  void separate(int first, int second, boolean reversed, double gap) {
    if (reversed) {
      y[first] = y[second] - gap;
    } else {
      y[second] = y[first] + gap;
    }
  }

  /** Gives an object this transverse momentum. */
  void aim(int object, double px, double py) {
    pt[object] = Math.sqrt(px * px + py * py);
    cos[object] = px / pt[object];
    sin[object] = py / pt[object];
  }
}
