package org.cortado.processes.subprocess;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.OrderSelection;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.VertexJoint;
import org.cortado.processes.model.VertexStructure;
import org.cortado.processes.model.Wiring;

/**
 * The two {@link DiagramFingerprint}s of a graph in a UFO model. A vertex is known by its colour
 * wiring, its Lorentz structures as the model writes them, and the currents at their legs.
 *
 * <p>The first has the true couplings, and gives the ratio of two amplitudes. But a coupling of
 * 10⁻¹² would drown in it, though a high energy or a narrow peak can make it matter. So the second
 * has each coupling's modulus r replaced by the phase r^i. That keeps products and their ratios,
 * and gives every diagram the same size.
 */
final class UfoFingerprints {
  private final Map<VertexStructure, long[]> structures = new ConcurrentHashMap<>();
  private final Map<Wiring, Long> wirings = new ConcurrentHashMap<>();

  /** The fingerprints of a subprocess's graph; none if its diagrams cancel in pairs. */
  List<DiagramFingerprint> of(Subprocess subprocess, CurrentGraph graph) {
    DiagramFingerprint levelled = of(subprocess, graph, UfoFingerprints::levelled);
    return levelled.vanishes() ? List.of() : List.of(of(subprocess, graph, c -> c), levelled);
  }

  /**
   * Whether the charge conjugate of a graph has the same square. By CPT it has that of the mirror
   * image with conjugate couplings, so it does if all couplings are real and conserve parity.
   */
  static boolean equalsConjugate(CurrentGraph graph, Model model) {
    return graph.currents().stream()
            .allMatch(
                current ->
                    Math.abs(current.field().colour()) != 6
                        && model.propagator(current.field().id()).isEmpty()
                        && current.terms().stream().allMatch(term -> isReal(term.fusion())))
        && graph.conservesParity();
  }

  private static boolean isReal(Fusion fusion) {
    return fusion.left().getImaginary() == 0
        && fusion.wiring().filter(wiring -> wiring.junctionKind() != 0).isEmpty();
  }

  private static Complex levelled(Complex coupling) {
    double modulus = coupling.abs();
    return modulus == 0
        ? coupling
        : coupling.divide(modulus).multiply(Complex.ofCis(Math.log(modulus)));
  }

  private DiagramFingerprint of(
      Subprocess subprocess, CurrentGraph graph, UnaryOperator<Complex> coupling) {
    OrderSelection orders = subprocess.selection().orders();
    return DiagramFingerprint.of(
        graph,
        term -> vertex(term, coupling),
        current -> propagator(current, subprocess.model()),
        orders::outcome);
  }

  private DiagramFingerprint vertex(Current.VertexTerm term, UnaryOperator<Complex> coupling) {
    Fusion fusion = term.fusion();
    long label =
        label(
            term.first().legs(),
            term.second().legs(),
            kind(term.first().field()),
            kind(term.second().field()),
            kind(fusion.result()),
            fusion
                .wiring()
                .map(wiring -> wirings.computeIfAbsent(wiring, UfoFingerprints::ofText))
                .orElse(0L));
    Complex left = fusion.left().multiply(term.factor());
    if (fusion.joint().isEmpty()) {
      return DiagramFingerprint.draw(label, coupling.apply(left))
          .plus(
              DiagramFingerprint.draw(
                  label + 1, coupling.apply(fusion.right().multiply(term.factor()))));
    }
    VertexJoint joint = fusion.joint().get();
    long place = label(label, joint.first(), joint.second());
    if (fusion.result().spin() == Field.Spin.PARTIAL) {
      return DiagramFingerprint.draw(place, coupling.apply(left));
    }
    List<VertexStructure.LorentzTerm> terms = joint.vertex().terms();
    long[] written =
        structures.computeIfAbsent(
            joint.vertex(),
            vertex -> terms.stream().mapToLong(one -> ofText(one.lorentz())).toArray());
    DiagramFingerprint sum = DiagramFingerprint.ZERO;
    for (int i = 0; i < written.length; i++) {
      Complex value = coupling.apply(left.multiply(terms.get(i).coefficient()));
      sum = sum.plus(DiagramFingerprint.draw(label(place, written[i]), value));
    }
    return sum;
  }

  /** A particle with a width may be written as a mother, so it is known by its number too. */
  private static long propagator(Current current, Model model) {
    int id = current.field().id();
    boolean named = current.width() > 0 || model.propagator(id).isPresent();
    return label(
        current.legs(),
        kind(current.field()),
        Double.doubleToLongBits(model.couplingMass(id).getReal()),
        Double.doubleToLongBits(current.width()),
        Double.doubleToLongBits(current.propagation().veto()),
        named && !current.isExternal() ? id : 0);
  }

  private static long kind(Field field) {
    return label(
        field.spin().compareTo(Field.Spin.SCALAR), field.colour(), field.isAuxiliary() ? 1 : 0);
  }

  private static long ofText(Object written) {
    return label(written.toString().chars().asLongStream().toArray());
  }

  private static long label(long... parts) {
    long label = parts.length;
    for (long part : parts) {
      label = DiagramFingerprint.mix(label) + part;
    }
    return DiagramFingerprint.mix(label);
  }
}
