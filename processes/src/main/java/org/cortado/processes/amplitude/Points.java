package org.cortado.processes.amplitude;

import org.cortado.processes.kinematics.Momenta;

/** A batch of points with all that an amplitude depends on. */
public final class Points {
  /**
   * Stands for the helicity of a gluon that is linearly polarised along the polar angle; one more
   * is along the azimuth. The sign has no meaning, so parity leaves these states as they are.
   */
  static final byte ALONG_THETA = 2;

  private final Momenta momenta;
  private final double[] alphaS;
  private final byte[][] helicities;

  public Points(int legs, int capacity) {
    momenta = new Momenta(legs, capacity);
    alphaS = new double[capacity];
    helicities = new byte[legs][capacity];
  }

  /** One point, from rows of (E, px, py, pz). */
  public static Points of(double[][] momenta, double alphaS) {
    Points points = new Points(momenta.length, 1);
    points.momenta.append(Momenta.of(momenta), 0);
    points.alphaS[0] = alphaS;
    return points;
  }

  public Momenta momenta() {
    return momenta;
  }

  public int size() {
    return momenta.size();
  }

  /** The strong coupling at each point; the live array. */
  public double[] alphaS() {
    return alphaS;
  }

  /**
   * A leg's helicity at each point, from -2 to 2; the live array. Only legs whose helicity is
   * sampled use it. For a massless vector boson 0 is the gauge mode, whose amplitude vanishes.
   */
  public byte[] helicities(int leg) {
    return helicities[leg];
  }

  /** Adds one point of {@code source} at the end, and returns its position. */
  public int append(Points source, int from) {
    int to = size();
    momenta.append(source.momenta, from);
    alphaS[to] = source.alphaS[from];
    for (int leg = 0; leg < helicities.length; leg++) {
      helicities[leg][to] = source.helicities[leg][from];
    }
    return to;
  }
}
