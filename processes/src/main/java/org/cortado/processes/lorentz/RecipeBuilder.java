package org.cortado.processes.lorentz;

import static org.cortado.processes.lorentz.VertexRecipe.ONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.lorentz.TensorNetwork.ExpandedNetwork;
import org.cortado.processes.lorentz.TensorNetwork.ScaledInvariant;
import org.cortado.processes.lorentz.VertexRecipe.NodeReciprocal;
import org.cortado.processes.lorentz.VertexRecipe.NodeSum;
import org.cortado.processes.lorentz.VertexRecipe.RecipeNode;
import org.cortado.processes.lorentz.VertexRecipe.RecipeTerm;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;

/**
 * Factors a polynomial of invariants by Horner's scheme, with the commonest factor taken out first
 * (Ceberio and Kreinovich, ACM SIGSAM Bull. 38 (2004) 8). Sums that are equal up to a number are
 * computed once, and that number carries their phase, so that they are real where they can be.
 */
final class RecipeBuilder {
  /** Coefficients that cancel to this share of their sizes are taken to cancel exactly. */
  private static final double ROUNDING = 1e-14;

  private final Function<List<Tensor>, ExpandedNetwork> networks;
  private final int halves;
  private final List<RecipeNode> nodes = new ArrayList<>();
  private final List<Integer> dependencies = new ArrayList<>();
  private final Map<RecipeNode, Integer> places = new HashMap<>();

  private RecipeBuilder(Function<List<Tensor>, ExpandedNetwork> networks, int halves) {
    this.networks = networks;
    this.halves = halves;
  }

  /**
   * The recipe of a sum of products.
   *
   * @param scalars the bits of the scalar legs that are inputs
   */
  static VertexRecipe build(
      List<NetworkProduct> products,
      Function<List<Tensor>, ExpandedNetwork> networks,
      int halves,
      int scalars) {
    RecipeBuilder builder = new RecipeBuilder(networks, halves);
    List<RecipeTerm> result = builder.horner(builder.monomials(products, scalars));
    return new VertexRecipe(List.copyOf(builder.nodes), List.copyOf(builder.dependencies), result);
  }

  /** The coefficients, by the sorted places of their factors. */
  private Map<List<Integer>, Complex> monomials(List<NetworkProduct> products, int scalars) {
    Map<List<Integer>, Complex> sums = new LinkedHashMap<>();
    Map<List<Integer>, Double> sizes = new HashMap<>();
    for (NetworkProduct product : products) {
      List<Integer> factors = new ArrayList<>();
      Complex coefficient = collect(product, factors);
      if (coefficient.abs() != 0) {
        for (int rest = scalars; rest != 0; rest &= rest - 1) {
          int leg = Integer.numberOfTrailingZeros(rest);
          Invariant.LegOperand field = new Invariant.LegOperand(leg, false);
          factors.add(place(new Invariant(Multilinear.copy(1), List.of(field))));
        }
        factors.sort(Comparator.naturalOrder());
        sums.merge(factors, coefficient, Complex::add);
        sizes.merge(factors, coefficient.abs(), Double::sum);
      }
    }
    sums.entrySet()
        .removeIf(sum -> sum.getValue().abs() <= ROUNDING * sizes.getOrDefault(sum.getKey(), 0.0));
    return sums;
  }

  /** Adds a product's factors to a list, and returns its coefficient. */
  private Complex collect(NetworkProduct product, List<Integer> factors) {
    Complex coefficient = product.coefficient();
    for (List<Tensor> tensors : product.networks()) {
      ExpandedNetwork network = networks.apply(tensors);
      ScaledInvariant scaled = network.byHalves().get(halves & network.legs());
      if (scaled == null) {
        return Complex.ZERO;
      }
      coefficient = coefficient.multiply(scaled.factor());
      Invariant invariant = scaled.invariant();
      if (invariant.operands().isEmpty() && invariant.polynomial().results() == 1) {
        coefficient = coefficient.multiply(invariant.polynomial().at(List.of()));
      } else {
        factors.add(place(invariant));
      }
    }
    for (List<NetworkProduct> denominator : product.denominators()) {
      Map<List<Integer>, Complex> monomials = monomials(denominator, 0);
      if (monomials.isEmpty()) {
        throw new ProcessException("it divides by zero");
      }
      RecipeTerm scalar = scaledNode(monomials);
      coefficient = coefficient.divide(scalar.coefficient());
      if (scalar.first() != ONE) {
        factors.add(place(new NodeReciprocal(scalar.first())));
      }
    }
    return coefficient;
  }

  private List<RecipeTerm> horner(Map<List<Integer>, Complex> monomials) {
    List<RecipeTerm> terms = new ArrayList<>();
    Map<List<Integer>, Complex> rest = new LinkedHashMap<>(monomials);
    while (!rest.isEmpty()) {
      Integer factor = bestFactor(rest);
      Map<List<Integer>, Complex> quotient = new LinkedHashMap<>();
      for (Map.Entry<List<Integer>, Complex> monomial : new LinkedHashMap<>(rest).entrySet()) {
        List<Integer> others = new ArrayList<>(monomial.getKey());
        if (others.remove(factor) || factor == ONE) {
          quotient.put(others, monomial.getValue());
          rest.remove(monomial.getKey());
        }
      }
      RecipeTerm inner = scaledNode(quotient);
      terms.add(new RecipeTerm(cleaned(inner.coefficient()), factor, inner.first()));
    }
    return List.copyOf(terms);
  }

  /**
   * A factor with the result's components goes outermost. Of equally common scalars the one of most
   * legs does, so that the inner sums are shared by more helicity configurations.
   */
  private int bestFactor(Map<List<Integer>, Complex> monomials) {
    Map<Integer, Integer> counts = new TreeMap<>();
    for (List<Integer> factors : monomials.keySet()) {
      factors.stream().distinct().forEach(factor -> counts.merge(factor, 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .max(
            Comparator.comparing((Map.Entry<Integer, Integer> count) -> isOpen(count.getKey()))
                .thenComparing(Map.Entry::getValue)
                .thenComparing(count -> Integer.bitCount(legs(count.getKey()))))
        .map(Map.Entry::getKey)
        .orElse(ONE);
  }

  private boolean isOpen(int node) {
    return nodes.get(node) instanceof Invariant invariant && invariant.polynomial().results() > 1;
  }

  /** A scalar polynomial as a number times one node. */
  private RecipeTerm scaledNode(Map<List<Integer>, Complex> monomials) {
    Complex constant = monomials.get(List.<Integer>of());
    if (constant != null && monomials.size() == 1) {
      return new RecipeTerm(constant, ONE, ONE);
    }
    List<RecipeTerm> terms = new ArrayList<>(horner(monomials));
    terms.sort(Comparator.comparingInt(RecipeTerm::first).thenComparingInt(RecipeTerm::second));
    RecipeTerm leading = terms.get(terms.size() - 1);
    if (terms.size() == 1 && leading.second() == ONE) {
      return leading;
    }
    Complex scale = leading.coefficient();
    terms.replaceAll(t -> new RecipeTerm(ratio(t.coefficient(), scale), t.first(), t.second()));
    return new RecipeTerm(scale, place(new NodeSum(List.copyOf(terms))), ONE);
  }

  /** A quotient, which is exactly real, imaginary or whole if only rounding says otherwise. */
  private static Complex ratio(Complex numerator, Complex denominator) {
    Complex ratio = cleaned(numerator.divide(denominator));
    return Complex.ofCartesian(whole(ratio.real()), whole(ratio.imag()));
  }

  private static double whole(double x) {
    return Math.abs(x - Math.rint(x)) <= 2 * Math.ulp(x) ? Math.rint(x) + 0.0 : x;
  }

  private static Complex cleaned(Complex c) {
    double floor = 2 * Math.ulp(c.abs());
    return Complex.ofCartesian(
        Math.abs(c.real()) <= floor ? 0 : c.real(), Math.abs(c.imag()) <= floor ? 0 : c.imag());
  }

  private int place(RecipeNode node) {
    Integer known = places.get(node);
    if (known != null) {
      return known;
    }
    int legs = 0;
    if (node instanceof Invariant invariant) {
      for (Invariant.LegOperand operand : invariant.operands()) {
        legs |= operand.momentum() ? 0 : 1 << operand.leg();
      }
    } else if (node instanceof NodeSum sum) {
      for (RecipeTerm term : sum.terms()) {
        legs |= legs(term.first()) | legs(term.second());
      }
    }
    places.put(node, nodes.size());
    nodes.add(node);
    dependencies.add(legs);
    return nodes.size() - 1;
  }

  private int legs(int node) {
    return node == ONE ? 0 : dependencies.get(node);
  }
}
