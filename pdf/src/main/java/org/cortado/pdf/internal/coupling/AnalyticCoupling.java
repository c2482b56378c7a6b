package org.cortado.pdf.internal.coupling;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.cortado.pdf.internal.numerics.Logarithm;

/**
 * LHAPDF's {@code analytic} coupling: the expansion in 1/t, with t = ln(Q²/Λ²), to four loops at
 * most. It begins α_s = (1 - b1 ln t / (b0² t) + ...) / (b0 t), with the b_k of {@link Beta}.
 */
public final class AnalyticCoupling implements Coupling {
  /** What LHAPDF returns at order 0, whatever else the set says. */
  private static final double WITHOUT_RUNNING = 0.118;

  private final int loops;
  private final FlavourScheme scheme;
  private final int fewest;
  private final int most;
  private final double[] lambda2 = new double[7];

  /** Takes Λ by number of flavours; a gap takes the value below it. */
  public AnalyticCoupling(int loops, FlavourScheme scheme, Map<Integer, Double> lambdas) {
    NavigableMap<Integer, Double> sorted = new TreeMap<>(lambdas);
    this.loops = loops;
    this.scheme = scheme;
    fewest = sorted.firstKey();
    most = sorted.lastKey();
    sorted.forEach((flavours, lambda) -> Arrays.fill(lambda2, flavours, 7, lambda * lambda));
  }

  @Override
  public double at(double q2) {
    int flavours = Math.min(Math.max(scheme.active(q2), fewest), most);
    if (q2 <= lambda2[flavours]) {
      return DIVERGED;
    }
    if (loops == 0) {
      return WITHOUT_RUNNING;
    }
    double b0 = Beta.coefficient(0, flavours);
    double c1 = Beta.coefficient(1, flavours) / b0;
    double c2 = Beta.coefficient(2, flavours) / b0;
    double c3 = Beta.coefficient(3, flavours) / b0;
    double t = Logarithm.of(q2 / lambda2[flavours]);
    if (t <= 0) {
      return DIVERGED;
    }
    double l = Logarithm.of(t);
    double a = 1 / (b0 * t);
    double two = loops < 2 ? 0 : -c1 * l;
    double three = loops < 3 ? 0 : c1 * c1 * (l * l - l - 1) + c2;
    double four =
        loops < 4 ? 0 : c3 / 2 - 3 * c1 * c2 * l - c1 * c1 * c1 * (((l - 2.5) * l - 2) * l + 0.5);
    return a * (1 + a * (two + a * (three + a * four)));
  }
}
