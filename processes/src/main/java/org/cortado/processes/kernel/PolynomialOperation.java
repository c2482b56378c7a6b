package org.cortado.processes.kernel;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.cortado.processes.lorentz.Multilinear;
import org.cortado.processes.lorentz.Multilinear.ComponentProduct;
import org.cortado.processes.simd.ComplexValue;

/**
 * The constant times a polynomial. The inputs are contracted one after another, and what is left to
 * contract is computed once for all components that need it, up to a power of i.
 *
 * @param outermost the input that is contracted last; the others follow it in cyclic order
 */
record PolynomialOperation(Multilinear polynomial, int outermost) implements Computation {
  /**
   * The most steps of a kernel. A step has up to 22 bytes of code, and HotSpot never compiles a
   * method of more than 8,000.
   */
  static final int MAX_STEPS = 300;

  /** A monomial in the inputs that are left, outermost first. */
  private record Remainder(List<Integer> components, int re, int im) {
    Remainder timesI() {
      return new Remainder(components, -im, re);
    }
  }

  /** The shortest operations whose sum is a polynomial, each small enough to be compiled. */
  static List<Computation> split(Multilinear polynomial) {
    PolynomialOperation best =
        IntStream.range(0, Math.max(1, polynomial.inputs().size()))
            .mapToObj(outermost -> new PolynomialOperation(polynomial, outermost))
            .map(operation -> Map.entry(operation, operation.steps()))
            .min(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    if (best.steps() <= MAX_STEPS || polynomial.products().size() == 1) {
      return List.of(best);
    }
    return polynomial.halves().stream().flatMap(half -> split(half).stream()).toList();
  }

  /** The length of the formula if everything is complex. */
  int steps() {
    List<NumberDomain> inputs =
        Collections.nCopies(polynomial.inputs().size(), NumberDomain.COMPLEX);
    return new Signature(this, NumberDomain.COMPLEX, inputs).formula().length();
  }

  @Override
  public String name() {
    return "POLYNOMIAL_" + Integer.toHexString(polynomial.hashCode());
  }

  @Override
  public int components() {
    return polynomial.results();
  }

  @Override
  public int inputComponents(int input) {
    return polynomial.inputs().get(input);
  }

  @Override
  public boolean accumulates() {
    return true;
  }

  @Override
  public boolean isReal() {
    return polynomial.isReal();
  }

  @Override
  public ComplexValue[] apply(ComplexValue c, ComplexValue[][] in) {
    List<Integer> order =
        IntStream.range(0, in.length).mapToObj(i -> (outermost + i) % in.length).toList();
    List<ComplexValue[]> inputs = order.stream().map(input -> in[input]).toList();
    Map<List<Remainder>, ComplexValue> known = new HashMap<>();
    ComplexValue[] result = new ComplexValue[components()];
    for (int i = 0; i < result.length; i++) {
      List<Remainder> terms = new ArrayList<>();
      for (ComponentProduct product : polynomial.products()) {
        if (product.result() == i) {
          List<Integer> components = order.stream().map(product::component).toList();
          terms.add(new Remainder(components, product.re(), product.im()));
        }
      }
      terms.sort(Comparator.comparingLong(PolynomialOperation::rank));
      result[i] =
          terms.isEmpty()
              ? ComplexValue.ZERO
              : in.length == 0
                  ? multiple(c, terms.get(0).re(), terms.get(0).im())
                  : c.times(contract(terms, inputs, known));
    }
    return result;
  }

  private static long rank(Remainder term) {
    long rank = 0;
    for (int component : term.components()) {
      rank = 16 * rank + component;
    }
    return rank;
  }

  /** Sums sorted monomials. Components that multiply the same remainder are added first. */
  private static ComplexValue contract(
      List<Remainder> terms,
      List<ComplexValue[]> inputs,
      Map<List<Remainder>, ComplexValue> known) {
    ComplexValue sum = known.get(terms);
    if (sum != null) {
      return sum;
    }
    sum = ComplexValue.ZERO;
    ComplexValue[] input = inputs.get(0);
    if (inputs.size() == 1) {
      for (Remainder term : terms) {
        sum = sum.plus(multiple(input[term.components().get(0)], term.re(), term.im()));
      }
    } else {
      Map<List<Remainder>, ComplexValue> factors = new LinkedHashMap<>();
      byFirstComponent(terms)
          .forEach(
              (component, remainder) -> {
                List<Remainder> turned = remainder;
                ComplexValue factor = input[component];
                while (turned.get(0).re() <= 0 || turned.get(0).im() < 0) {
                  turned = turned.stream().map(Remainder::timesI).toList();
                  factor = factor.timesI().negate();
                }
                factors.merge(turned, factor, ComplexValue::plus);
              });
      List<ComplexValue[]> inner = inputs.subList(1, inputs.size());
      for (Map.Entry<List<Remainder>, ComplexValue> factor : factors.entrySet()) {
        sum = sum.plus(factor.getValue().times(contract(factor.getKey(), inner, known)));
      }
    }
    known.put(terms, sum);
    return sum;
  }

  private static Map<Integer, List<Remainder>> byFirstComponent(List<Remainder> terms) {
    Map<Integer, List<Remainder>> groups = new TreeMap<>();
    for (Remainder term : terms) {
      List<Integer> components = term.components();
      groups
          .computeIfAbsent(components.get(0), key -> new ArrayList<>())
          .add(new Remainder(components.subList(1, components.size()), term.re(), term.im()));
    }
    return groups;
  }

  /** A small Gaussian integer times a value, by additions. */
  private static ComplexValue multiple(ComplexValue value, int re, int im) {
    ComplexValue sum = ComplexValue.ZERO;
    for (int i = 0; i < Math.abs(re); i++) {
      sum = re > 0 ? sum.plus(value) : sum.minus(value);
    }
    return im == 0 ? sum : sum.plus(multiple(value.timesI(), im, 0));
  }
}
