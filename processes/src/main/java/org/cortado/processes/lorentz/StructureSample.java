package org.cortado.processes.lorentz;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;

/**
 * The values of a structure at some random points, by which structures are compared. Each power of
 * the momenta is kept apart, so that an operator with a tiny coefficient is not taken for rounding.
 */
public final class StructureSample {
  private static final int POINTS = 3;
  private static final double TOLERANCE = 1e-12;

  /** A sum, and the sum of its terms' moduli. */
  private record SizedSum(Complex value, double size) {
    SizedSum plus(SizedSum other) {
      return new SizedSum(value.add(other.value), size + other.size);
    }

    boolean vanishes() {
      return value.abs() <= TOLERANCE * size;
    }
  }

  /** The sums, by their degree times the number of points, plus their point. */
  private final Map<Integer, SizedSum> sums = new TreeMap<>();

  private StructureSample() {}

  /** The sample in which leg {@code order[i]}, from 0, has the i-th random numbers. */
  public static StructureSample of(LorentzStructure structure, int... order) {
    return of(structure, order, UnaryOperator.identity());
  }

  private static StructureSample of(
      LorentzStructure structure, int[] order, UnaryOperator<StructurePoint> image) {
    StructureSample sample = new StructureSample();
    int sign = structure.sign(order);
    for (int point = 0; point < POINTS; point++) {
      StructurePoint at = image.apply(StructurePoint.random(structure.kinds(), point, order));
      for (StructurePoint.MonomialValue monomial : structure.monomialsAt(at)) {
        sample.sums.merge(
            monomial.degree() * POINTS + point,
            new SizedSum(monomial.value().multiply(sign), monomial.value().abs()),
            SizedSum::plus);
      }
    }
    return sample;
  }

  /** Whether a structure is even under parity and real, and so under C and T as well. */
  public static boolean conservesParity(LorentzStructure structure) {
    int[] order = IntStream.range(0, structure.kinds().size()).toArray();
    StructureSample plain = of(structure, order);
    StructureSample conjugate = of(structure, order, StructurePoint::conjugated);
    conjugate.sums.replaceAll((key, sum) -> new SizedSum(sum.value().conj(), sum.size()));
    return Stream.of(conjugate, of(structure, order, StructurePoint::reflected))
        .allMatch(image -> plain.minus(Complex.ONE, image).vanishes());
  }

  /** Whether a structure can be evaluated. */
  public static boolean exists(LorentzStructure structure) {
    int[] order = IntStream.range(0, structure.kinds().size()).toArray();
    try {
      structure.monomialsAt(StructurePoint.random(structure.kinds(), 0, order));
      return true;
    } catch (ProcessException refusal) {
      return false;
    }
  }

  /** Whether the structure is 0 wherever momentum is conserved. */
  public boolean vanishes() {
    return sums.values().stream().allMatch(SizedSum::vanishes);
  }

  /** The number by which another sample gives this one, if there is exactly one. */
  public Optional<Complex> ratioTo(StructureSample other) {
    return other.sums.entrySet().stream()
        .filter(sum -> !sum.getValue().vanishes())
        .max(
            Map.Entry.comparingByValue(Comparator.comparingDouble(s -> s.value().abs() / s.size())))
        .map(
            sum -> {
              SizedSum own = sums.getOrDefault(sum.getKey(), new SizedSum(Complex.ZERO, 0));
              Complex ratio = own.value().divide(sum.getValue().value());
              double floor = TOLERANCE * own.size() / sum.getValue().value().abs();
              return Complex.ofCartesian(
                  Math.abs(ratio.real()) <= floor ? 0 : ratio.real(),
                  Math.abs(ratio.imag()) <= floor ? 0 : ratio.imag());
            })
        .filter(ratio -> minus(ratio, other).vanishes());
  }

  /** This sample less a multiple of another. */
  StructureSample minus(Complex factor, StructureSample other) {
    StructureSample difference = new StructureSample();
    difference.sums.putAll(sums);
    other.sums.forEach(
        (key, sum) ->
            difference.sums.merge(
                key,
                new SizedSum(sum.value().multiply(factor.negate()), sum.size() * factor.abs()),
                SizedSum::plus));
    return difference;
  }
}
