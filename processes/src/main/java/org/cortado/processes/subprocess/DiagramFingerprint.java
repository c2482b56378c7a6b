package org.cortado.processes.subprocess;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.ToLongFunction;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;

/**
 * The value of a graph with its true couplings, but with a random number for every distinct
 * propagator and Lorentz structure. Two graphs whose values are in the same ratio for two draws of
 * those numbers have the same diagrams, and so the same amplitude, up to that ratio.
 *
 * @param size the value without cancellations
 */
record DiagramFingerprint(Complex first, Complex second, double size) {
  /**
   * The relative difference below which two ratios are equal. It must exceed the rounding of a sum
   * of many diagrams, or groups would split; a much larger one would join different amplitudes.
   */
  private static final double TOLERANCE = 1e-11;

  static final DiagramFingerprint ZERO = new DiagramFingerprint(Complex.ZERO, Complex.ZERO, 0);
  private static final DiagramFingerprint ONE = new DiagramFingerprint(Complex.ONE, Complex.ONE, 1);

  /**
   * The unit, in GeV, of dimensionful couplings. It keeps their diagrams from drowning the others.
   */
  private static final double WEAK_SCALE = 100;

  /** The fingerprint of a graph of the built-in model, whose spins tell its Lorentz structures. */
  static DiagramFingerprint of(CurrentGraph graph, Model model) {
    return of(graph, DiagramFingerprint::vertex, current -> propagator(current, model), order -> 0);
  }

  /**
   * The fingerprint of a graph with these values of its vertices.
   *
   * @param propagator gives equal labels to equal propagators only
   * @param order gives equal labels to the orders of diagrams that enter the square alike
   */
  static DiagramFingerprint of(
      CurrentGraph graph,
      Function<Current.VertexTerm, DiagramFingerprint> vertex,
      ToLongFunction<Current> propagator,
      IntToLongFunction order) {
    Map<Current, DiagramFingerprint> sources = new HashMap<>();
    Map<Current, DiagramFingerprint> propagated = new HashMap<>();
    for (Current current : graph.currents()) {
      DiagramFingerprint sum = current.isExternal() ? ONE : ZERO;
      for (Current.VertexTerm term : current.terms()) {
        DiagramFingerprint inputs =
            known(propagated, term.first()).times(known(propagated, term.second()));
        sum = sum.plus(vertex.apply(term).times(inputs));
      }
      sources.put(current, sum);
      propagated.put(current, sum.times(draw(propagator.applyAsLong(current), Complex.ONE)));
    }
    DiagramFingerprint total = ZERO;
    for (CurrentGraph.Closure closure : graph.closures()) {
      DiagramFingerprint sign =
          draw(order.applyAsLong(closure.ewOrder()), Complex.ofCartesian(closure.factor(), 0));
      total =
          total.plus(
              sign.times(known(propagated, closure.current()))
                  .times(known(sources, closure.source())));
    }
    return total;
  }

  private static DiagramFingerprint known(
      Map<Current, DiagramFingerprint> values, Current current) {
    return Objects.requireNonNull(values.get(current), "a current comes after its parts");
  }

  /** Whether there is no diagram, or the diagrams cancel, as a unitary CKM matrix can make them. */
  boolean vanishes() {
    return first.abs() + second.abs() <= 1e-14 * size;
  }

  boolean isMultipleOf(DiagramFingerprint other) {
    Complex product = first.multiply(other.second);
    return product.subtract(second.multiply(other.first)).abs() < TOLERANCE * product.abs();
  }

  /** The ratio of the squared amplitudes, if this is a multiple of the other. */
  double squaredRatio(DiagramFingerprint other) {
    return first.divide(other.first).norm();
  }

  private static DiagramFingerprint vertex(Current.VertexTerm term) {
    Fusion fusion = term.fusion();
    long label = mix(mix(structure(term.first())) + structure(term.second()));
    boolean dimensionful =
        isBoson(fusion.first())
            && isBoson(fusion.second())
            && isBoson(fusion.result())
            && (isScalar(fusion.first()) || isScalar(fusion.second()) || isScalar(fusion.result()));
    double factor = dimensionful ? term.factor() / WEAK_SCALE : term.factor();
    return draw(label, fusion.left().multiply(factor))
        .plus(draw(label + 1, fusion.right().multiply(factor)));
  }

  private static boolean isBoson(Field field) {
    return !field.isAuxiliary() && field.spin() != Field.Spin.SPINOR;
  }

  private static boolean isScalar(Field field) {
    return field.spin() == Field.Spin.SCALAR;
  }

  private static long structure(Current current) {
    Field field = current.field();
    long flags =
        (field.hasColour() ? 4 : 0)
            | (field.hasAnticolour() ? 2 : 0)
            | (field.isAuxiliary() ? 1 : 0);
    return ((long) current.legs() << 8) + 8L * field.spin().compareTo(Field.Spin.SCALAR) + flags;
  }

  private static long propagator(Current current, Model model) {
    long mass = Double.doubleToLongBits(model.mass(current.field().id()));
    long veto = Double.doubleToLongBits(current.propagation().veto());
    return mix(mix(mix(structure(current)) + mass) + Double.doubleToLongBits(current.width()))
        + veto;
  }

  /** The two random numbers that belong to a label, times a factor. */
  static DiagramFingerprint draw(long label, Complex factor) {
    long bits = mix(label);
    double first = 1 + (int) bits * 0x1p-32;
    double second = 1 + (int) (bits >> 32) * 0x1p-32;
    return new DiagramFingerprint(factor.multiply(first), factor.multiply(second), factor.abs());
  }

  static long mix(long label) {
    return new SplittableRandom(label).nextLong();
  }

  DiagramFingerprint plus(DiagramFingerprint other) {
    return new DiagramFingerprint(
        first.add(other.first), second.add(other.second), size + other.size);
  }

  private DiagramFingerprint times(DiagramFingerprint other) {
    return new DiagramFingerprint(
        first.multiply(other.first), second.multiply(other.second), size * other.size);
  }
}
