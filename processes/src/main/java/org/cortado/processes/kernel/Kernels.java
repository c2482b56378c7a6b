package org.cortado.processes.kernel;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.cortado.processes.lorentz.Multilinear;
import org.cortado.processes.simd.DoubleDouble;
import org.cortado.processes.simd.ExtendedKernel;
import org.cortado.processes.simd.Kernel;
import org.cortado.processes.simd.KernelFormula;
import org.cortado.processes.simd.Lanes;
import org.jspecify.annotations.Nullable;

/**
 * The kernels of one vector width, each compiled when it is first needed. They are kept for the
 * life of the JVM, since a new kernel runs slowly until the JIT compiler has seen it.
 */
public final class Kernels {
  /**
   * A kernel and its cost.
   *
   * @param steps loads, stores and arithmetic in one operation
   */
  public record Compiled(Kernel kernel, Signature signature, int steps) {}

  private static final List<Kernels> SHARED =
      IntStream.of(1, 2, 4, Lanes.MAX).mapToObj(count -> new Kernels(new Lanes(count))).toList();

  private final Lanes lanes;
  private final Map<Signature, Compiled> compiled = new ConcurrentHashMap<>();

  private final Map<Signature, ExtendedKernel> extended = new ConcurrentHashMap<>();
  private final Map<Multilinear, List<Computation>> polynomials = new ConcurrentHashMap<>();
  private @Nullable DoubleDouble arithmetic;

  private Kernels(Lanes lanes) {
    this.lanes = lanes;
  }

  /** The instance that all runs in this JVM use. */
  public static Kernels shared(Lanes lanes) {
    return SHARED.get(Integer.numberOfTrailingZeros(lanes.count()));
  }

  public Lanes lanes() {
    return lanes;
  }

  public Compiled get(Signature signature) {
    return compiled.computeIfAbsent(signature, this::compile);
  }

  /** The operations whose sum is a constant times a polynomial. Mostly there is one. */
  public List<Computation> computations(Multilinear polynomial) {
    return polynomials.computeIfAbsent(
        polynomial,
        key ->
            key.equals(Multilinear.DOT)
                ? List.of(Operation.VECTOR_VECTOR)
                : PolynomialOperation.split(key));
  }

  /** The kernel of a signature in double-double arithmetic. */
  public ExtendedKernel extended(Signature signature) {
    return extended.computeIfAbsent(
        signature, key -> new ExtendedKernel(key.formula(), arithmetic()));
  }

  /** The signatures of the double-precision kernels that have been compiled so far. */
  Set<Signature> compiledSignatures() {
    return Set.copyOf(compiled.keySet());
  }

  private synchronized DoubleDouble arithmetic() {
    if (arithmetic == null) {
      arithmetic = DoubleDouble.compile(lanes);
    }
    return arithmetic;
  }

  private Compiled compile(Signature signature) {
    KernelFormula formula = signature.formula();
    return new Compiled(lanes.compile(signature.name(), formula), signature, formula.length());
  }
}
