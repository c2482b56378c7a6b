package org.cortado.processes.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.ufo.tensor.TensorExpression.Tensor;
import org.cortado.processes.ufo.tensor.TensorMonomial;

/**
 * Writes a product of colour tensors as a sum of products of deltas. An octet's index a is
 * contracted with √2 T^a and a sextet's with K6, so each becomes two lines, and every such pair
 * goes through its projector: δδ - δδ/N for an octet, and (δδ + δδ)/2 for a sextet.
 */
final class ColourLines {
  /**
   * One product of deltas, times N to a power.
   *
   * @param partners as in {@link Wiring}, but an octet may be joined to itself
   */
  record Deltas(List<Integer> partners, List<Integer> junction, int power, Complex factor) {}

  /** One term of a tensor or a projector, which joins the ends in pairs. */
  private record Links(double factor, int power, List<Integer> ends) {
    Links(double factor, Integer... ends) {
      this(factor, 0, List.of(ends));
    }
  }

  private static final int MOST_TERMS = 1 << 16;

  /** The dimension of each index of a tensor. */
  private static final Map<String, List<Integer>> DIMENSIONS =
      Map.of(
          "T", List.of(8, 3, 3),
          "f", List.of(8, 8, 8),
          "d", List.of(8, 8, 8),
          "Epsilon", List.of(3, 3, 3),
          "EpsilonBar", List.of(3, 3, 3),
          "K6", List.of(6, 3, 3),
          "K6Bar", List.of(6, 3, 3),
          "T6", List.of(8, 6, 6));

  private final List<Integer> colours;
  private final Map<Integer, Integer> dimensions = new HashMap<>();

  /** For each place that an index has, the first of its two ends. The legs' slots come first. */
  private final Map<Integer, List<Integer>> places = new HashMap<>();

  private final List<List<Links>> factors = new ArrayList<>();
  private final List<Integer> junction = new ArrayList<>();
  private final List<Deltas> terms = new ArrayList<>();
  private int ends;
  private int roots;
  private Complex common;

  private ColourLines(TensorMonomial monomial, List<Integer> colours) {
    this.colours = colours;
    ends = 2 * colours.size();
    common = monomial.coefficient();
  }

  /**
   * Expands a monomial for incoming legs of these representations.
   *
   * @throws ProcessException with the cause, if it does not fit them or is beyond Cortado
   */
  static List<Deltas> of(TensorMonomial monomial, List<Integer> colours) {
    require(monomial.denominators().isEmpty(), "divides by a tensor");
    ColourLines lines = new ColourLines(monomial, colours);
    lines.findDimensions(monomial.tensors());
    monomial.tensors().forEach(lines::addTensor);
    lines.addJunctions(monomial.tensors());
    lines.addProjectors(monomial.tensors());
    require(
        lines.factors.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) <= MOST_TERMS,
        "has too many tensors");
    double roots = Math.scalb(lines.roots % 2 == 0 ? 1 : Math.sqrt(0.5), -(lines.roots / 2));
    lines.multiply(0, IntStream.range(0, lines.ends).toArray(), roots, 0);
    return lines.terms;
  }

  private static void require(boolean condition, String fault) {
    if (!condition) {
      throw new ProcessException("its colour structure " + fault);
    }
  }

  private void findDimensions(List<Tensor> tensors) {
    for (int leg = 0; leg < colours.size(); leg++) {
      dimensions.put(leg + 1, Math.abs(colours.get(leg)));
    }
    // A delta takes its dimension from a neighbour, which may be another delta.
    for (int pass = 0; pass < tensors.size(); pass++) {
      for (Tensor tensor : tensors) {
        List<Integer> own = DIMENSIONS.get(tensor.name());
        if (own == null) {
          require(
              tensor.name().equals("Identity") && tensor.indices().size() == 2,
              "has the unknown tensor " + tensor);
          Integer known = dimensions.getOrDefault(tensor.index(0), dimensions.get(tensor.index(1)));
          own = known == null ? List.of() : List.of(known, known);
        }
        require(own.isEmpty() || own.size() == tensor.indices().size(), "misuses " + tensor);
        for (int i = 0; i < own.size(); i++) {
          int dimension = own.get(i);
          require(
              tensor.index(i) <= colours.size()
                  && dimensions.computeIfAbsent(tensor.index(i), index -> dimension) == dimension,
              "does not fit its particles in " + tensor);
        }
      }
    }
  }

  private int dimension(int index) {
    require(dimensions.containsKey(index), "has an index of no known representation");
    return dimensions.getOrDefault(index, 0);
  }

  /** An octet's first end is its colour, and its second its anticolour. */
  private void addTensor(Tensor tensor) {
    int a = ends;
    int b = a + 2;
    int c = a + 4;
    for (int index : tensor.indices()) {
      places.computeIfAbsent(index, key -> new ArrayList<>()).add(ends);
      ends += 2;
    }
    switch (tensor.name()) {
      case "Identity" -> factors.add(List.of(delta(dimension(tensor.index(0)), a, b)));
      case "K6", "K6Bar" -> factors.add(List.of(new Links(1, a, b, a + 1, c)));
      case "T" -> addOverRootTwo(new Links(1, b, a, a + 1, c));
      case "T6" -> addOverRootTwo(new Links(2, b, a, a + 1, c, b + 1, c + 1));
      case "f", "d" -> {
        boolean odd = tensor.name().equals("f");
        common = odd ? common.multiplyImaginary(-1) : common;
        addOverRootTwo(
            new Links(1, a + 1, b, b + 1, c, c + 1, a),
            new Links(odd ? -1 : 1, a + 1, c, c + 1, b, b + 1, a));
      }
      default -> junction.addAll(List.of(a, b, c));
    }
  }

  private void addOverRootTwo(Links... links) {
    factors.add(List.of(links));
    roots++;
  }

  private static Links delta(int dimension, int a, int b) {
    return switch (dimension) {
      case 1 -> new Links(1);
      case 3 -> new Links(1, a, b);
      default -> new Links(1, a, b + 1, a + 1, b);
    };
  }

  /** An ε and its conjugate are a determinant of deltas. */
  private void addJunctions(List<Tensor> tensors) {
    long bars = tensors.stream().filter(tensor -> tensor.name().equals("EpsilonBar")).count();
    if (junction.size() == 6 && bars == 1) {
      List<Links> determinant = new ArrayList<>();
      for (int shift = 0; shift < 3; shift++) {
        for (int step = 1; step <= 2; step++) {
          List<Integer> joined = new ArrayList<>();
          for (int i = 0; i < 3; i++) {
            joined.addAll(List.of(junction.get(i), junction.get(3 + (shift + step * i) % 3)));
          }
          determinant.add(new Links(step == 1 ? 1 : -1, 0, joined));
        }
      }
      factors.add(determinant);
      junction.clear();
    }
    require(
        junction.isEmpty()
            || (junction.size() == 3 && colours.stream().allMatch(c -> Math.abs(c) <= 3)),
        "has an ε tensor beside another, an octet or a sextet");
  }

  private void addProjectors(List<Tensor> tensors) {
    for (int leg = 0; leg < colours.size(); leg++) {
      int count = places.getOrDefault(leg + 1, List.of()).size();
      require(colours.get(leg) == 1 || count == 1, "does not have each coloured leg once");
    }
    places.forEach(
        (index, at) -> {
          int dimension = dimension(index);
          int a = at.get(0);
          int b = index < 0 ? at.get(1) : 2 * (index - 1);
          // Two tensors meet head to tail, while a tensor's ends run straight on to a leg's.
          int head = index < 0 ? b + 1 : b;
          int tail = index < 0 ? b : b + 1;
          if (dimension == 3) {
            factors.add(
                List.of(new Links(1, a, index > 0 && colours.get(index - 1) < 0 ? tail : b)));
          } else if (dimension == 6) {
            factors.add(
                List.of(
                    new Links(0.5, a, head, a + 1, tail), new Links(0.5, a, tail, a + 1, head)));
          } else if (dimension == 8) {
            Links through = new Links(1, a, head, a + 1, tail);
            boolean traceless =
                tensors.stream().anyMatch(t -> t.name().equals("f") && t.indices().contains(index));
            factors.add(
                traceless
                    ? List.of(through)
                    : List.of(through, new Links(-1, -1, List.of(a, a + 1, b, b + 1))));
          }
        });
  }

  /**
   * Takes each term of the remaining factors; {@code far} has the other end of each line so far.
   */
  private void multiply(int done, int[] far, double factor, int power) {
    if (done == factors.size()) {
      finish(far, factor, power);
      return;
    }
    for (Links links : factors.get(done)) {
      int[] next = far.clone();
      int loops = 0;
      for (int i = 0; i < links.ends().size(); i += 2) {
        int a = next[links.ends().get(i)];
        int b = next[links.ends().get(i + 1)];
        loops += a == links.ends().get(i + 1) ? 1 : 0;
        next[a] = b;
        next[b] = a;
      }
      multiply(done + 1, next, factor * links.factor(), power + links.power() + loops);
    }
  }

  private void finish(int[] far, double factor, int power) {
    int slots = 2 * colours.size();
    List<Integer> partners = new ArrayList<>();
    for (int slot = 0; slot < slots; slot++) {
      boolean joined = far[slot] != slot && far[slot] < slots;
      require(!joined || isColour(slot) != isColour(far[slot]), "joins two like indices");
      partners.add(joined ? far[slot] : Wiring.NONE);
    }
    List<Integer> ending = junction.stream().map(end -> far[end]).toList();
    require(
        ending.stream().allMatch(slot -> slot < slots && slot % 2 == ending.get(0) % 2),
        "has an ε tensor on unlike indices");
    int sign = 1;
    for (int i = 0; i < ending.size(); i++) {
      for (int j = 0; j < i; j++) {
        sign *= Integer.signum(ending.get(i) - ending.get(j));
      }
    }
    terms.add(
        new Deltas(
            partners, ending.stream().sorted().toList(), power, common.multiply(sign * factor)));
  }

  private boolean isColour(int slot) {
    int colour = colours.get(slot / 2);
    return colour == 8 ? slot % 2 == 0 : colour > 0;
  }
}
