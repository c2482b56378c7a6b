package org.cortado.processes.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.complex.Complex;

/**
 * Total widths at tree level, from the model's own masses, couplings and CKM matrix, so that the
 * branching ratios of decay chains add up to one. There are no QCD corrections and no loop-induced
 * modes. The vector bosons in t → b W and H → V V are off shell, with fixed widths.
 */
public final class Widths {
  /** The particles that have a width, each after those that it decays to. */
  public static final List<Integer> UNSTABLE = List.of(Pdg.W, Pdg.Z, Pdg.TOP, Pdg.HIGGS);

  private static final int[] FERMIONS = {1, 2, 3, 4, 5, 6, 11, 12, 13, 14, 15, 16};

  /**
   * The nodes of an integral over a line shape. Far fewer would not resolve the peak, and the time
   * for the Higgs width grows as the square of this number.
   */
  private static final int NODES = 64;

  private final ModelParameters model;
  private final double sin2;

  // Masses and mixings are kept in arrays, since the Higgs width reads them some 100,000 times at
  // the start of every run.
  private final double[] masses = new double[Pdg.HIGGS + 1];
  private final double[][] mixing = new double[3][3];

  /** The squared SU(2) coupling, e² / sin²θ. */
  private final double g2;

  private Widths(ModelParameters model) {
    this.model = model;
    Arrays.setAll(masses, model::mass);
    for (int up = 0; up < 3; up++) {
      List<Complex> row = model.ckm().rows().get(up);
      Arrays.setAll(mixing[up], down -> row.get(down).norm());
    }
    sin2 = 1 - square(masses[Pdg.W] / masses[Pdg.Z]);
    g2 = 4 * Math.PI * model.alpha() / sin2;
  }

  /** The model with a computed width for each of W, Z, t and H that its widths leave out. */
  public static ModelParameters complete(ModelParameters given) {
    ModelParameters model = given;
    for (int id : UNSTABLE) {
      if (!model.widths().containsKey(id)) {
        Map<Integer, Double> widths = new HashMap<>(model.widths());
        widths.put(id, new Widths(model).total(id));
        model = model.withWidths(widths);
      }
    }
    return model;
  }

  private double total(int id) {
    if (masses[id] == 0) {
      return 0;
    }
    return switch (id) {
      case Pdg.W -> wToFermions(masses[Pdg.W], true);
      case Pdg.Z -> zToFermions(masses[Pdg.Z]);
      case Pdg.TOP -> top();
      default -> higgsToFermions() + higgsToBosons(Pdg.W) + higgsToBosons(Pdg.Z) / 2;
    };
  }

  private double wToFermions(double mass, boolean withTop) {
    double sum = 0;
    for (int family = 0; family < 3; family++) {
      sum += chargedPair(mass, 11 + 2 * family, 12 + 2 * family);
      for (int down = 0; down < 3 && (withTop || family < 2); down++) {
        sum += 3 * mixing[family][down] * chargedPair(mass, 2 + 2 * family, 1 + 2 * down);
      }
    }
    return g2 * mass / (48 * Math.PI) * sum;
  }

  private double chargedPair(double mass, int first, int second) {
    double x = square(masses[first] / mass);
    double y = square(masses[second] / mass);
    return velocity(x, y) * (1 - (x + y) / 2 - square(x - y) / 2);
  }

  private double zToFermions(double mass) {
    double sum = 0;
    for (int id : FERMIONS) {
      double x = square(masses[id] / mass);
      double axial = id % 2 == 0 ? 0.5 : -0.5;
      double vector = axial - 2 * sin2 * Pdg.charge3(id) / 3;
      sum +=
          colours(id)
              * velocity(x, x)
              * (square(vector) * (1 + 2 * x) + square(axial) * (1 - 4 * x));
    }
    return g2 / (1 - sin2) * mass / (48 * Math.PI) * sum;
  }

  private double top() {
    double mass = masses[Pdg.TOP];
    double sum = 0;
    for (int down = 0; down < 3; down++) {
      double quark = masses[1 + 2 * down];
      double y = square(quark / mass);
      DoubleUnaryOperator twoBody =
          s -> {
            double x = s / square(mass);
            return velocity(x, y) * (square(1 - y) + x * (1 + y) - 2 * x * x) / x;
          };
      sum += mixing[2][down] * offShell(Pdg.W, mass - quark, twoBody);
    }
    return g2 * mass / (64 * Math.PI) * sum;
  }

  private double higgsToFermions() {
    double mass = masses[Pdg.HIGGS];
    double sum = 0;
    for (int id : FERMIONS) {
      double x = square(masses[id] / mass);
      sum += colours(id) * square(model.yukawa(id)) * velocity(x, x) * (1 - 4 * x);
    }
    return g2 * mass / (32 * Math.PI * square(masses[Pdg.W])) * sum;
  }

  /**
   * The width of H → V V with both bosons off shell. The interference of identical final fermions
   * is left out. The integral is twice that over s2 &lt; s1, which has no sharp edge where the
   * second boson reaches its peak.
   */
  private double higgsToBosons(int boson) {
    double mass = masses[Pdg.HIGGS];
    double sum =
        offShell(
            boson,
            mass,
            s1 ->
                offShell(
                    boson,
                    Math.min(Math.sqrt(s1), mass - Math.sqrt(s1)),
                    s2 -> {
                      double x = s1 / square(mass);
                      double y = s2 / square(mass);
                      return velocity(x, y) * (square(velocity(x, y)) + 12 * x * y) / (x * y);
                    }));
    double coupling = g2 * square(square(masses[boson])) / square(masses[Pdg.W]);
    return coupling / (32 * Math.PI * mass) * sum;
  }

  /**
   * The integral of f(s) over the boson's line shape √s Γ(√s) / π / ((s − m²)² + m² Γ²), up to a
   * mass of {@code limit}. As in the amplitudes, the numerator has the boson's tree-level width and
   * the denominator has the model's.
   */
  private double offShell(int boson, double limit, DoubleUnaryOperator f) {
    double pole = square(masses[boson]);
    if (limit <= 0) {
      return 0;
    }
    if (model.width(boson) == 0) {
      // A peak without width lies above the limit, below it, or half on each side.
      return limit < masses[boson] ? 0 : f.applyAsDouble(pole) / (limit > masses[boson] ? 1 : 2);
    }
    // The substitution s = m² + m Γ sinh u resolves the peak and its tails alike.
    double spread = masses[boson] * model.width(boson);
    double low = asinh(-pole / spread);
    double span = asinh((square(limit) - pole) / spread) - low;
    // A very narrow peak is a small part of the span, and must still have several nodes.
    int nodes = span < NODES / 2.0 ? NODES : (int) (4 * span);
    double sum = 0;
    for (int node = 0; node < nodes; node++) {
      // The smooth step crowds the nodes at the ends, where phase space closes as a square root.
      double t = (node + 0.5) / nodes;
      double sinh = StrictMath.sinh(low + span * t * t * (3 - 2 * t));
      double s = pole + spread * sinh;
      double mass = Math.sqrt(s);
      double decay = boson == Pdg.W ? wToFermions(mass, false) : zToFermions(mass);
      sum += 6 * t * (1 - t) * mass * decay * f.applyAsDouble(s) / Math.sqrt(1 + sinh * sinh);
    }
    return sum * span / (nodes * Math.PI * spread);
  }

  /** The Källén factor √λ(1, x, y) for squared mass ratios x and y, and 0 below threshold. */
  private static double velocity(double x, double y) {
    double lambda = square(1 - x - y) - 4 * x * y;
    return x + y < 1 && lambda > 0 ? Math.sqrt(lambda) : 0;
  }

  private static int colours(int id) {
    return Pdg.isQuark(id) ? 3 : 1;
  }

  private static double asinh(double x) {
    return Math.copySign(StrictMath.log(Math.abs(x) + Math.sqrt(1 + x * x)), x);
  }

  private static double square(double x) {
    return x * x;
  }
}
