package org.cortado.pdf.internal.format;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cortado.pdf.internal.coupling.AnalyticCoupling;
import org.cortado.pdf.internal.coupling.Coupling;
import org.cortado.pdf.internal.coupling.FlavourScheme;
import org.cortado.pdf.internal.coupling.RunningEquation;
import org.cortado.pdf.internal.coupling.TabulatedCoupling;

/** Makes a member's α_s from its {@code AlphaS_} keys. */
final class CouplingKeys {
  private static final List<String> QUARKS =
      List.of("Down", "Up", "Strange", "Charm", "Bottom", "Top");

  private enum Type {
    IPOL,
    ODE,
    ANALYTIC
  }

  private final Metadata keys;

  CouplingKeys(Metadata keys) {
    this.keys = keys;
  }

  Coupling coupling() {
    return switch (keys.choice("AlphaS_Type", Type.class)) {
      case IPOL -> tabulated();
      case ODE -> solved();
      case ANALYTIC -> analytic();
    };
  }

  private Coupling tabulated() {
    double[] q2 = knots();
    double[] values = keys.numbers("AlphaS_Vals");
    if (values.length != q2.length || Arrays.stream(values).anyMatch(value -> value <= 0)) {
      throw keys.wrong("AlphaS_Vals", q2.length + " positive numbers, one for each of AlphaS_Qs");
    }
    return new TabulatedCoupling(q2, values);
  }

  private Coupling solved() {
    RunningEquation equation = new RunningEquation(loops(), scheme());
    double z = keys.positive("MZ");
    double[] q2 = keys.has("AlphaS_Qs") ? knots() : equation.defaultKnots(z);
    if (q2[q2.length - 1] < z * z) {
      q2 = Arrays.copyOf(q2, q2.length + 1);
      q2[q2.length - 1] = z * z;
    }
    if (keys.has("AlphaS_Reference") || keys.has("AlphaS_MassReference")) {
      double scale = keys.positive("AlphaS_MassReference");
      return equation.solve(q2, scale * scale, keys.positive("AlphaS_Reference"));
    }
    return equation.solve(q2, z * z, keys.positive("AlphaS_MZ"));
  }

  private Coupling analytic() {
    FlavourScheme scheme = scheme();
    Map<Integer, Double> lambdas = new HashMap<>();
    for (int flavours = 3; flavours <= 5; flavours++) {
      boolean wanted = scheme.fixed() ? flavours == scheme.most() : flavours <= scheme.most();
      if (wanted && keys.has("AlphaS_Lambda" + flavours)) {
        lambdas.put(flavours, keys.positive("AlphaS_Lambda" + flavours));
      }
    }
    if (lambdas.isEmpty()) {
      throw keys.missing(
          ("the key AlphaS_Lambda%s, which an analytic alpha_s needs (the kind is chosen by"
                  + " AlphaS_Type: ipol, ode or analytic)")
              .formatted(scheme.fixed() ? scheme.most() : Math.min(scheme.most(), 5)));
    }
    return new AnalyticCoupling(loops(), scheme, lambdas);
  }

  private double[] knots() {
    double[] q = keys.numbers("AlphaS_Qs");
    boolean ascending = q[0] >= 1e-100 && q[q.length - 1] > q[0] && q[q.length - 1] <= 1e100;
    for (int i = 1; i < q.length; i++) {
      ascending &= q[i] >= q[i - 1];
    }
    if (!ascending) {
      throw keys.wrong("AlphaS_Qs", "a list of positive scales in ascending order");
    }
    return Arrays.stream(q).map(scale -> scale * scale).toArray();
  }

  /**
   * The number of loops. For the types analytic and ode, LHAPDF takes the order to be that number.
   */
  private int loops() {
    return keys.has("AlphaS_OrderQCD") ? keys.integer("AlphaS_OrderQCD", 0, 5) : 5;
  }

  private FlavourScheme scheme() {
    List<Double> masses = perQuark("AlphaS_M").or(() -> perQuark("M")).orElseThrow();
    List<Double> thresholds =
        perQuark("AlphaS_Threshold").or(() -> perQuark("Threshold")).orElse(masses);
    String kind = keys.text("AlphaS_FlavorScheme", keys.text("FlavorScheme", "variable"));
    boolean fixed = kind.equalsIgnoreCase("fixed");
    String key = keys.has("AlphaS_NumFlavors") ? "AlphaS_NumFlavors" : "NumFlavors";
    boolean counted = keys.has(key) && (fixed || kind.equalsIgnoreCase("variable"));
    return new FlavourScheme(masses, thresholds, fixed, counted ? keys.integer(key, 0, 6) : 5);
  }

  /**
   * The values of the keys with this prefix, one for each quark; empty unless all six are there.
   */
  private Optional<List<Double>> perQuark(String prefix) {
    return QUARKS.stream().allMatch(quark -> keys.has(prefix + quark))
        ? Optional.of(QUARKS.stream().map(quark -> keys.number(prefix + quark)).toList())
        : Optional.empty();
  }
}
