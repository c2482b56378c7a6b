package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.model.ColourLines.Deltas;
import org.cortado.processes.model.Wiring.ColourTraits;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/**
 * One term of a colour structure in the basis of colour flows.
 *
 * <p>A structure is traceless in each octet. So its terms that join an octet's two lines to each
 * other, times -N, are the vertices of that octet's trace field, whose propagator has the factor
 * -1/N. For T^a this gives the U(1) gluon's coupling, and for the δ^ab of H g g the factor -N.
 *
 * @param traces the bits of the legs that are trace fields
 */
record WeightedWiring(Wiring wiring, int traces, Complex factor) {
  /** The factors are small rational numbers, but for a common root, so less than this is 0. */
  private static final double ROUNDING = 1e-12;

  /** Expands a structure for incoming legs of these representations. */
  static List<WeightedWiring> expand(TensorExpression structure, List<Integer> colours) {
    List<TensorMonomial> monomials = structure.expand();
    Map<Deltas, Complex> sums = new LinkedHashMap<>();
    for (TensorMonomial monomial : monomials) {
      for (Deltas term : ColourLines.of(monomial, colours)) {
        Deltas key = new Deltas(term.partners(), term.junction(), term.power(), Complex.ONE);
        sums.merge(key, term.factor(), Complex::add);
      }
    }
    double largest = monomials.stream().mapToDouble(m -> m.coefficient().abs()).max().orElse(0);
    sums.values().removeIf(sum -> sum.abs() < ROUNDING * largest);
    ColourTraits traits = traits(monomials, List.copyOf(sums.keySet()), colours);
    int leading =
        sums.keySet().stream().filter(d -> traces(d) == 0).mapToInt(Deltas::power).max().orElse(0);
    List<WeightedWiring> terms = new ArrayList<>();
    sums.forEach(
        (deltas, sum) -> {
          int traces = traces(deltas);
          List<Integer> partners =
              IntStream.range(0, 2 * colours.size())
                  .mapToObj(
                      s -> (traces >> (s / 2) & 1) != 0 ? Wiring.NONE : deltas.partners().get(s))
                  .toList();
          int count = Integer.bitCount(traces);
          boolean suppressed = traces == 0 && deltas.power() < leading;
          terms.add(
              new WeightedWiring(
                  new Wiring(partners, deltas.junction(), suppressed, traits),
                  traces,
                  sum.multiply(
                      Math.pow(-1, count) * Math.pow(Field.COLOURS, deltas.power() + count))));
        });
    return terms;
  }

  private static int traces(Deltas deltas) {
    return IntStream.range(0, deltas.partners().size() / 2)
        .filter(leg -> deltas.partners().get(2 * leg) == 2 * leg + 1)
        .map(leg -> 1 << leg)
        .sum();
  }

  private static ColourTraits traits(
      List<TensorMonomial> monomials, List<Deltas> terms, List<Integer> colours) {
    long octets = colours.stream().filter(colour -> colour == 8).count();
    long singlets = colours.stream().filter(colour -> colour == 1).count();
    if (singlets == colours.size()) {
      return ColourTraits.COLOURLESS;
    }
    if (terms.stream().allMatch(term -> longestTrace(term, colours) < 2)) {
      return ColourTraits.CHAINS;
    }
    boolean commutators =
        octets + singlets == colours.size()
            && monomials.stream().allMatch(monomial -> isTreeOfF(monomial, octets))
            && terms.stream().allMatch(t -> octets == 2 || longestTrace(t, colours) == octets);
    if (!commutators) {
      return ColourTraits.TRACES;
    }
    return singlets == 0 ? ColourTraits.COMMUTATORS : ColourTraits.COMMUTATORS_AND_SINGLETS;
  }

  /** Whether a monomial, if it is connected, is a tree of f tensors. */
  private static boolean isTreeOfF(TensorMonomial monomial, long octets) {
    List<String> names =
        monomial.tensors().stream().map(t -> t.name()).filter(n -> !n.equals("Identity")).toList();
    return names.size() == octets - 2 && names.stream().allMatch("f"::equals);
  }

  /** The most octets that the lines join in a closed ring. */
  private static int longestTrace(Deltas term, List<Integer> colours) {
    int longest = 0;
    for (int start = 0; start < colours.size(); start++) {
      int leg = start;
      int length = 0;
      while (colours.get(leg) == 8 && (length == 0 || leg != start)) {
        leg = term.partners().get(2 * leg) / 2;
        length++;
      }
      longest = leg == start ? Math.max(longest, length) : longest;
    }
    return longest;
  }
}
