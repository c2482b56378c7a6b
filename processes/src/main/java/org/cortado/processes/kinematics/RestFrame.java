package org.cortado.processes.kinematics;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The boost into the frame in which a momentum Q of mass M is at rest:
 *
 * <pre>E' = p·Q / M,   p' = p - Q (E + E') / (Q⁰ + M)</pre>
 */
public final class RestFrame {
  private RestFrame() {}

  /**
   * Writes one point to a place of {@code target}, in the frame in which these legs are at rest
   * together.
   */
  public static void boost(Momenta source, int point, int legs, Momenta target, int place) {
    double energy = 0;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      int leg = Integer.numberOfTrailingZeros(rest);
      energy += source.energy(leg)[point];
      x += source.px(leg)[point];
      y += source.py(leg)[point];
      z += source.pz(leg)[point];
    }
    double mass = Math.sqrt((energy - z) * (energy + z) - x * x - y * y);
    for (int leg = 0; leg < source.legs(); leg++) {
      double e = source.energy(leg)[point];
      double px = source.px(leg)[point];
      double py = source.py(leg)[point];
      double pz = source.pz(leg)[point];
      double boosted = (e * energy - px * x - py * y - pz * z) / mass;
      double shift = (e + boosted) / (energy + mass);
      target.set(leg, place, boosted, px - shift * x, py - shift * y, pz - shift * z);
    }
  }

  /**
   * The same boost in double-double numbers, in place, for a row of (E, px, py, pz) for each leg.
   */
  public static void boost(DD[][] momenta, int legs) {
    DD[] total = {DD.ZERO, DD.ZERO, DD.ZERO, DD.ZERO};
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      DD[] p = momenta[Integer.numberOfTrailingZeros(rest)];
      Arrays.setAll(total, mu -> total[mu].add(p[mu]));
    }
    DD mass = dot(total, total).sqrt();
    for (DD[] p : momenta) {
      DD boosted = dot(p, total).divide(mass);
      DD shift = p[0].add(boosted).divide(total[0].add(mass));
      Arrays.setAll(p, mu -> mu == 0 ? boosted : p[mu].subtract(shift.multiply(total[mu])));
    }
  }

  private static DD dot(DD[] a, DD[] b) {
    DD sum = a[0].multiply(b[0]);
    for (int mu = 1; mu < 4; mu++) {
      sum = sum.subtract(a[mu].multiply(b[mu]));
    }
    return sum;
  }
}
