package org.cortado.processes.lorentz;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A sparse polynomial that is linear in the components of each input. Its coefficients are Gaussian
 * integers, so it is exact, and equal polynomials share a kernel.
 */
public final class Multilinear {
  /** A monomial's key has four bits for the result's component, and four for each input's. */
  static final int MAX_INPUTS = 14;

  /** The product of two four-vectors. */
  public static final Multilinear DOT =
      new Multilinear(
          1,
          List.of(4, 4),
          IntStream.range(0, 4)
              .mapToObj(mu -> new ComponentProduct(key(0, mu, mu), mu == 0 ? 1 : -1, 0))
              .toList());

  /**
   * A coefficient times one component of each input, which adds to a component of the result.
   *
   * @param key the result's component, above those of the inputs
   */
  public record ComponentProduct(long key, int re, int im) {
    public int result() {
      return (int) (key >> (4 * MAX_INPUTS));
    }

    public int component(int input) {
      return (int) (key >> shift(input) & 15);
    }
  }

  /** A polynomial, and the number that was divided out of it. */
  record ScaledPolynomial(Complex factor, Multilinear polynomial) {}

  private final int results;
  private final List<Integer> inputs;
  private final List<ComponentProduct> products;
  private final int hash;
  private final boolean real;
  private final boolean copy;

  private Multilinear(int results, List<Integer> inputs, List<ComponentProduct> products) {
    this.results = results;
    this.inputs = List.copyOf(inputs);
    this.products = List.copyOf(products);
    hash = 31 * (31 * results + inputs.hashCode()) + products.hashCode();
    real = products.stream().allMatch(product -> product.im() == 0);
    copy =
        real
            && inputs.equals(List.of(results))
            && products.size() == results
            && products.stream().allMatch(p -> p.result() == p.component(0) && p.re() == 1);
  }

  static long key(int result, int... components) {
    long key = (long) result << (4 * MAX_INPUTS);
    for (int input = 0; input < components.length; input++) {
      key |= (long) components[input] << shift(input);
    }
    return key;
  }

  private static int shift(int input) {
    return 4 * (MAX_INPUTS - 1 - input);
  }

  /**
   * Divides the coefficients by their common divisor, and by the power of i that turns the first
   * into the first quadrant. A polynomial with one phase thus becomes real.
   *
   * @param coefficients Gaussian integers that are not 0, by their monomials' keys
   */
  static ScaledPolynomial normalised(
      int results, List<Integer> inputs, SortedMap<Long, Complex> coefficients) {
    int divisor = 0;
    for (Complex c : coefficients.values()) {
      divisor = gcd(gcd(divisor, (int) c.real()), (int) c.imag());
    }
    Complex first = coefficients.values().iterator().next();
    Complex unit = Complex.ONE;
    while (first.multiply(unit).real() <= 0 || first.multiply(unit).imag() < 0) {
      unit = unit.multiply(Complex.I);
    }
    List<ComponentProduct> products = new ArrayList<>();
    for (Map.Entry<Long, Complex> entry : coefficients.entrySet()) {
      Complex c = entry.getValue().multiply(unit).divide(divisor);
      products.add(new ComponentProduct(entry.getKey(), (int) c.real(), (int) c.imag()));
    }
    return new ScaledPolynomial(
        unit.conj().multiply(divisor), new Multilinear(results, inputs, products));
  }

  private static int gcd(int a, int b) {
    return a == 1 ? 1 : BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).intValue();
  }

  /** The polynomial whose result is its one input. */
  static Multilinear copy(int components) {
    return diagonal(components, List.of(components));
  }

  /** The product of a value of so many components and a scalar. */
  public static Multilinear scaling(int components) {
    return diagonal(components, List.of(components, 1));
  }

  private static Multilinear diagonal(int components, List<Integer> inputs) {
    SortedMap<Long, Complex> coefficients = new TreeMap<>();
    for (int i = 0; i < components; i++) {
      coefficients.put(key(i, i), Complex.ONE);
    }
    return normalised(components, inputs, coefficients).polynomial();
  }

  /** The number of components of the result. */
  public int results() {
    return results;
  }

  /** The number of components of each input. */
  public List<Integer> inputs() {
    return inputs;
  }

  /** The monomials, in the order of their keys. */
  public List<ComponentProduct> products() {
    return products;
  }

  /** Whether the result is the one input. */
  public boolean isCopy() {
    return copy;
  }

  public boolean isReal() {
    return real;
  }

  /** Two polynomials of half as many monomials, whose sum this is. */
  public List<Multilinear> halves() {
    int middle = products.size() / 2;
    return List.of(
        new Multilinear(results, inputs, products.subList(0, middle)),
        new Multilinear(results, inputs, products.subList(middle, products.size())));
  }

  /** The value of a polynomial whose result is a scalar. */
  Complex at(List<Complex[]> values) {
    Complex sum = Complex.ZERO;
    for (ComponentProduct product : products) {
      Complex term = Complex.ofCartesian(product.re(), product.im());
      for (int input = 0; input < values.size(); input++) {
        term = term.multiply(values.get(input)[product.component(input)]);
      }
      sum = sum.add(term);
    }
    return sum;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Multilinear that
            && hash == that.hash
            && results == that.results
            && inputs.equals(that.inputs)
            && products.equals(that.products));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
