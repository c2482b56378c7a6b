package org.cortado.processes.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.lorentz.BuiltInCouplings;
import org.cortado.processes.lorentz.LegKind;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.lorentz.StructureSample;
import org.cortado.processes.lorentz.Tensors;
import org.cortado.processes.ufo.tensor.TensorExpression;
import org.jspecify.annotations.Nullable;

/**
 * The Lorentz structure of a UFO model's vertex, for one colour wiring and one order. It keeps what
 * has been expanded of it, and equals only itself. Legs count from 0. One that cannot be evaluated
 * equals no other, and is refused once a plan needs it.
 */
public final class VertexStructure {
  /** A structure as the model writes it, with its coupling over i at g_s = 1. */
  public record LorentzTerm(Complex coefficient, TensorExpression lorentz) {}

  private final String name;
  private final List<Field> legs;
  private final List<LorentzTerm> terms;
  private final LorentzStructure lorentz;
  private volatile @Nullable Boolean usable;
  private volatile @Nullable Boolean conservesParity;

  /**
   * Makes a structure, which is not expanded yet.
   *
   * @param legs in the order of the structure's indices, but counted as incoming
   */
  public VertexStructure(String name, List<Field> legs, List<LorentzTerm> terms) {
    this.name = name;
    this.legs = List.copyOf(legs);
    this.terms = List.copyOf(terms);
    lorentz =
        new LorentzStructure(
            "the vertex " + name,
            legs.stream().map(VertexStructure::kindOf).toList(),
            new TensorExpression.TensorSum(
                terms.stream()
                    .map(term -> Tensors.product(Tensors.number(term.coefficient), term.lorentz))
                    .toList()));
  }

  /** How a particle's field transforms. */
  public static LegKind kindOf(Field field) {
    return switch (field.spin()) {
      case SCALAR -> LegKind.SCALAR;
      case SPINOR -> LegKind.SPINOR;
      case VECTOR -> LegKind.VECTOR;
      case SPIN_TWO -> LegKind.SPIN_TWO;
      case TENSOR, PARTIAL -> throw new IllegalArgumentException(field + " is no particle");
    };
  }

  public String name() {
    return name;
  }

  public List<Field> legs() {
    return legs;
  }

  public List<LorentzTerm> terms() {
    return terms;
  }

  public LorentzStructure lorentz() {
    return lorentz;
  }

  /** The number by which another structure gives this one, leg by leg, if there is exactly one. */
  public Optional<Complex> ratioTo(VertexStructure other) {
    return lorentz.kinds().equals(other.lorentz.kinds()) && isUsable() && other.isUsable()
        ? sample().ratioTo(other.sample())
        : Optional.empty();
  }

  private StructureSample sample() {
    return StructureSample.of(lorentz, IntStream.range(0, legs.size()).toArray());
  }

  /** Whether it is even under parity and real, and so under C and T as well. */
  public boolean conservesParity() {
    Boolean known = conservesParity;
    if (known == null) {
      known = isUsable() && StructureSample.conservesParity(lorentz);
      conservesParity = known;
    }
    return known;
  }

  /** The couplings of a fusion of two legs without a joint, if that is the same vertex. */
  public Optional<BuiltInCouplings> builtIn(int first, int second) {
    return isUsable() ? BuiltInCouplings.of(lorentz, first, second) : Optional.empty();
  }

  private boolean isUsable() {
    Boolean known = usable;
    if (known == null) {
      known = StructureSample.exists(lorentz);
      usable = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return name;
  }
}
