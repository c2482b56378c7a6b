package org.cortado.validation.sweep;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.ModelParameters;

/**
 * Branching ratios from the textbook widths of two-body decays, with all particles on shell. It
 * takes the masses and couplings from the generator's model, and none of its formulas.
 */
final class BranchingRatios {
  private static final int TOP = 6;
  private static final int Z = 23;
  private static final int W = 24;
  private static final int HIGGS = 25;
  private static final List<String> FERMIONS =
      List.of("", "d", "u", "s", "c", "b", "t", "", "", "", "", "e", "ve", "mu", "vm", "ta", "vt");
  private static final Map<String, Integer> BOSONS = Map.of("z", Z, "w", W, "h", HIGGS);
  private static final List<Integer> LIGHT = List.of(1, 2, 3, 4, 5, 11, 12, 13, 14, 15, 16);

  private final ModelParameters model;
  private final int flavours;
  private final Set<String> givenWidths;
  private final double sin2;

  /** G_F / √2, in 1/GeV². */
  private final double fermi;

  /** {@code givenWidths} names the particles whose total width the card sets. */
  BranchingRatios(ModelParameters model, int flavours, Set<String> givenWidths) {
    this.model = model;
    this.flavours = flavours;
    this.givenWidths = givenWidths;
    sin2 = 1 - square(model.mass(W) / model.mass(Z));
    fermi = Math.PI * model.alpha() / (2 * sin2 * square(model.mass(W)));
  }

  /**
   * The branching ratio of one step, without the nested decays. It is above 1 if a given width is
   * too small.
   */
  double of(DrawnDecay decay) {
    int parent = members(decay.parent()).get(0);
    List<String> products = decay.products();
    if (parent == TOP) {
      double ratio = topTo(5) / total(TOP);
      return products.size() == 2 ? ratio : ratio * sum(W, products.subList(1, 3)) / total(W);
    }
    return sum(parent, products) / total(parent);
  }

  /** Γ/m of what decays in this step. The top quark's width depends on the W's line shape. */
  double relativeWidth(DrawnDecay decay) {
    int parent = members(decay.parent()).get(0);
    boolean countsW = parent == TOP && decay.nested().isEmpty();
    return total(parent) / model.mass(parent) + (countsW ? total(W) / model.mass(W) : 0);
  }

  /** The Higgs boson's has four-body decays, for which there is no closed form. */
  double total(int id) {
    if (id == HIGGS || (id == TOP && givenWidths.contains("t"))) {
      return model.width(id);
    }
    return id == TOP ? topTo(1) + topTo(3) + topTo(5) : sum(id, LIGHT, LIGHT);
  }

  /**
   * The factor on a squared Yukawa coupling, which goes as 1 / |m_W² sin²θ|, in the complex-mass
   * scheme. If only one of the W and Z bosons has a width, sin²θ has a phase and this is about
   * 0.996.
   *
   * @param stable the particles that go out undecayed, and so have no width
   */
  double yukawaFactor(List<String> stable) {
    if (!model.complexMass()) {
      return 1;
    }
    Complex w = pole(W, stable.contains("w+") || stable.contains("w-"));
    Complex z = pole(Z, stable.contains("z"));
    return sin2 * square(model.mass(W)) / w.multiply(Complex.ONE.subtract(w.divide(z))).abs();
  }

  private Complex pole(int id, boolean stable) {
    return Complex.ofCartesian(
        square(model.mass(id)), stable ? 0 : -model.mass(id) * model.width(id));
  }

  private double sum(int parent, List<String> pair) {
    return sum(parent, members(pair.get(0)), members(pair.get(1)));
  }

  /** Over the unordered pairs with one member from each list. */
  private double sum(int parent, List<Integer> first, List<Integer> second) {
    return first.stream()
        .flatMap(a -> second.stream().map(b -> List.of(Math.min(a, b), Math.max(a, b))))
        .distinct()
        .mapToDouble(pair -> partial(parent, pair.get(0), pair.get(1)))
        .sum();
  }

  private double partial(int parent, int a, int b) {
    double mass = model.mass(parent);
    double x = square(model.mass(a) / mass);
    double y = square(model.mass(b) / mass);
    double beta = Math.sqrt(square(1 - x - y) - 4 * x * y);
    double unit = fermi * mass * mass * mass / Math.PI;
    double colours = a <= TOP ? 3 : 1;
    if (parent == W) {
      return unit / 6 * colours * mixing(a, b) * beta * (1 - (x + y) / 2 - square(x - y) / 2);
    } else if (a != b) {
      return 0;
    } else if (parent == Z) {
      double charge = a <= TOP ? (a % 2 == 0 ? 2.0 / 3 : 1.0 / 3) : a % 2;
      double vector = 1 - 4 * charge * sin2;
      return unit / 24 * colours * beta * (square(vector) * (1 + 2 * x) + beta * beta);
    } else if (a == W || a == Z) {
      return unit / (a == W ? 8 : 16) * beta * (1 - 4 * x + 12 * x * x);
    }
    return unit / 4 * colours * x * beta * beta * beta;
  }

  /** The squared coupling of a W to two fermions, the lower PDG number first. */
  private double mixing(int a, int b) {
    if (a > TOP || b > TOP) {
      return a > TOP && a % 2 == 1 && b == a + 1 ? 1 : 0;
    }
    int up = a % 2 == 0 ? a : b;
    int down = a + b - up;
    return up % 2 == 0 && down % 2 == 1 ? model.ckm().get(up / 2 - 1, down / 2).norm() : 0;
  }

  private double topTo(int quark) {
    double mass = model.mass(TOP);
    double x = square(model.mass(W) / mass);
    double y = square(model.mass(quark) / mass);
    double beta = Math.sqrt(square(1 - x - y) - 4 * x * y);
    double unit = fermi * mass * mass * mass / (8 * Math.PI);
    return unit * mixing(quark, TOP) * beta * (square(1 - y) + x * (1 + y) - 2 * x * x);
  }

  /** The positive PDG numbers that a name stands for. */
  private List<Integer> members(String name) {
    String bare = name.replaceAll("[+~-]", "");
    return switch (bare) {
      case "j" -> IntStream.rangeClosed(1, flavours).boxed().toList();
      case "l" -> List.of(11, 13);
      case "vl" -> List.of(12, 14, 16);
      default -> List.of(BOSONS.getOrDefault(bare, FERMIONS.indexOf(bare)));
    };
  }

  private static double square(double x) {
    return x * x;
  }
}
