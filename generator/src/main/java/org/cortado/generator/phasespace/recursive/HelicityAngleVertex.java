package org.cortado.generator.phasespace.recursive;

import java.util.function.BiFunction;
import org.cortado.generator.phasespace.Angles;
import org.cortado.generator.phasespace.PointsInDraw;
import org.cortado.generator.phasespace.adaptive.AdaptiveTables;
import org.cortado.generator.phasespace.adaptive.VegasGrid;
import org.cortado.processes.kinematics.Momenta;

/**
 * The decay of a resonance into two legs. Its mother is the resonance that it comes from, as for
 * the W boson of a top quark, or else the whole collision. Its polarisation shapes the angle theta
 * between the first leg and the mother's momentum, in the resonance's rest frame. A VEGAS grid v
 * draws u = (1 + cos theta) / 2, and the azimuth is flat:
 *
 * <pre>
 * dPhi_2 = beta du dphi / (16 pi^2),   g = 8 pi v(u) / beta,   beta = 2 |k| / sqrt(s)
 * </pre>
 *
 * <p>The rest frame is that of the light cone, in which a momentum q has q+ = sqrt(s) z and the
 * transverse part qT - z pT, with z its share of the resonance's E + pz. No digits are lost to a
 * boost.
 */
final class HelicityAngleVertex implements Splitting {
  private final PhaseSpaceCurrent first;
  private final PhaseSpaceCurrent second;

  /** Finds the mother's momentum at a batch of points. */
  private final BiFunction<Momenta, ForestRows, CurrentRows> mother;

  private final VegasGrid grid;

  HelicityAngleVertex(
      PhaseSpaceCurrent first,
      PhaseSpaceCurrent second,
      BiFunction<Momenta, ForestRows, CurrentRows> mother,
      AdaptiveTables tables) {
    this.first = first;
    this.second = second;
    this.mother = mother;
    grid = tables.grid();
  }

  @Override
  public PhaseSpaceCurrent first() {
    return first;
  }

  @Override
  public PhaseSpaceCurrent second() {
    return second;
  }

  @Override
  public PointsInDraw generate(CurrentRows parent, PointsInDraw draws, ForestRows rows) {
    CurrentRows a = rows.of(first);
    CurrentRows b = rows.of(second);
    CurrentRows reference = mother.apply(draws.momenta(), rows);
    first.sampleMasses(draws, rows.room, a.s);
    second.sampleMasses(draws, rows.room, b.s);
    double[] n = new double[3];
    for (int i : draws.points()) {
      double mass = Math.sqrt(parent.s[i]);
      double k = 0.5 * mass * velocity(parent.s[i], a.s[i], b.s[i]);
      double cos = 2 * grid.sample(draws.random()) - 1;
      double angle = Angles.uniform(draws.random());
      double across = k * Math.sqrt(1 - cos * cos);
      double u = across * Angles.cos(angle);
      double v = across * Angles.sin(angle);
      direction(parent, reference, i, n);
      // The unit vectors across n are those of Duff et al., J. Comput. Graph. Tech. 6 (2017) 1.
      double sign = Math.copySign(1, n[2]);
      double tilt = (sign * u * n[0] + v * n[1]) / (sign + n[2]);
      double kx = k * cos * n[0] + u - tilt * n[0];
      double ky = k * cos * n[1] + sign * v - tilt * n[1];
      double kz = k * cos * n[2] - sign * u * n[0] - v * n[1];
      double z = (Math.sqrt(k * k + a.s[i]) + kz) / mass;
      draws.require(i, k > 0 && z > 0 && z < 1);
      a.plus[i] = z * parent.plus[i];
      a.px[i] = z * parent.px[i] + kx;
      a.py[i] = z * parent.py[i] + ky;
      b.plus[i] = (1 - z) * parent.plus[i];
      b.px[i] = (1 - z) * parent.px[i] - kx;
      b.py[i] = (1 - z) * parent.py[i] - ky;
    }
    return draws.surviving();
  }

  @Override
  public void evaluate(CurrentRows parent, int[] points, ForestRows rows) {
    CurrentRows a = rows.of(first);
    CurrentRows b = rows.of(second);
    CurrentRows reference = mother.apply(rows.momenta, rows);
    double[] n = new double[3];
    double[] k = new double[3];
    for (int i : points) {
      direction(parent, reference, i, n);
      direction(parent, a, i, k);
      rows.place[i] = 0.5 * (1 + n[0] * k[0] + n[1] * k[1] + n[2] * k[2]);
      double beta = velocity(parent.s[i], a.s[i], b.s[i]);
      rows.term[i] = beta > 0 ? 8 * Math.PI * grid.density(rows.place[i]) / beta : 0;
    }
  }

  @Override
  public void credit(CurrentRows parent, int size, ForestRows rows) {
    for (int i = 0; i < size; i++) {
      grid.density(rows.place[i], rows.term[i]);
    }
  }

  private static double velocity(double s, double a, double b) {
    return Math.sqrt((s - a - b) * (s - a - b) - 4 * a * b) / s;
  }

  /** Writes the unit vector along a momentum, in the rest frame of the parent. */
  private static void direction(CurrentRows parent, CurrentRows momentum, int i, double[] out) {
    double share = momentum.plus[i] / parent.plus[i];
    double x = momentum.px[i] - share * parent.px[i];
    double y = momentum.py[i] - share * parent.py[i];
    double plus = share * Math.sqrt(parent.s[i]);
    double z = 0.5 * (plus - (momentum.s[i] + x * x + y * y) / plus);
    double inverse = 1 / Math.sqrt(x * x + y * y + z * z);
    out[0] = x * inverse;
    out[1] = y * inverse;
    out[2] = z * inverse;
  }
}
