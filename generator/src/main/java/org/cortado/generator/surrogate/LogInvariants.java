package org.cortado.generator.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.cortado.processes.amplitude.Points;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.simd.RowArithmetic;

/**
 * The variables of a surrogate, in which a product of poles is linear: the logarithms of α_s, of
 * p_i·p_j for each pair of legs, and of the squared denominator of each resonance.
 */
final class LogInvariants {
  private record Resonance(int legs, double massSquared, double massTimesWidth) {}

  private final int legs;
  private final List<Resonance> resonances;

  LogInvariants(int legs, Diagrams diagrams) {
    this.legs = legs;
    resonances =
        diagrams.timelikeLines().stream()
            .flatMap(
                line ->
                    diagrams.propagators(line).stream()
                        .filter(p -> p.width() > 0)
                        .map(p -> new Resonance(line, p.mass() * p.mass(), p.mass() * p.width())))
            .distinct()
            .toList();
  }

  int count() {
    return 1 + legs * (legs - 1) / 2 + resonances.size();
  }

  /** Hands over each variable in turn, with its number, as a row that is reused for the next. */
  void forEach(Points points, ObjIntConsumer<double[]> action) {
    Momenta momenta = points.momenta();
    double[] row = Arrays.copyOf(points.alphaS(), points.size());
    int number = 0;
    action.accept(logarithms(row), number++);
    for (int second = 1; second < legs; second++) {
      for (int first = 0; first < second; first++) {
        Arrays.fill(row, 0);
        for (int mu = 1; mu < 4; mu++) {
          RowArithmetic.addProduct(
              row, momenta.component(first, mu), momenta.component(second, mu), row.length);
        }
        RowArithmetic.scale(row, -1, row.length);
        RowArithmetic.addProduct(row, momenta.energy(first), momenta.energy(second), row.length);
        action.accept(logarithms(row), number++);
      }
    }
    for (Resonance resonance : resonances) {
      for (int i = 0; i < row.length; i++) {
        double distance = momenta.offShell(resonance.legs, resonance.massSquared, i);
        row[i] = distance * distance + resonance.massTimesWidth * resonance.massTimesWidth;
      }
      action.accept(logarithms(row), number++);
    }
  }

  /**
   * The bits of a double are linear in its logarithm to base 2, within 0.09. A parabola in the
   * mantissa leaves 0.01. The sign, which only rounding can give, is dropped.
   */
  private static double[] logarithms(double[] row) {
    for (int i = 0; i < row.length; i++) {
      long bits = Double.doubleToRawLongBits(row[i]) & Long.MAX_VALUE;
      double mantissa = (double) (bits & ((1L << 52) - 1)) * 0x1p-52;
      row[i] = (double) bits * 0x1p-52 - 1023 + 0.346 * mantissa * (1 - mantissa);
    }
    return row;
  }
}
