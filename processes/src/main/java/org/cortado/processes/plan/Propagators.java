package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.Current;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.model.VertexStructure;
import org.cortado.processes.plan.SpinStates.CurrentPart;
import org.cortado.processes.ufo.UfoPropagator;

/** Plans the propagators that turn the sources of one plan into currents. */
final class Propagators {
  private record Denominator(int legs, Complex pole) {}

  private final Model model;
  private final LineStructures lines;
  private final InvariantValues invariants;
  private final IntFunction<Value> momenta;
  private final int firstSlot;
  private final Map<Denominator, Value> inverses = new HashMap<>();
  private final List<Plan.LineSlot> lineInputs = new ArrayList<>();

  /**
   * Starts with no inputs of lines.
   *
   * @param momenta gives the momentum of a set of legs
   * @param firstSlot where the inputs of lines begin
   */
  Propagators(
      Model model,
      LineStructures lines,
      InvariantValues invariants,
      IntFunction<Value> momenta,
      int firstSlot) {
    this.model = model;
    this.lines = lines;
    this.invariants = invariants;
    this.momenta = momenta;
    this.firstSlot = firstSlot;
  }

  /** The inputs that the propagators have needed so far. */
  List<Plan.LineSlot> lineInputs() {
    return lineInputs;
  }

  SpinStates apply(Current current, SpinStates source) {
    Field field = current.field();
    if (field.isAuxiliary()) {
      return source;
    }
    Complex mass = model.couplingMass(field.id());
    Polarisation polarisation = current.propagation().polarisation();
    Optional<UfoPropagator> custom = model.propagator(field.id());
    if (polarisation.isLimited() && custom.isPresent()) {
      throw new ProcessException(
          model.particles().name(field.id())
              + " has a propagator of its own, so it cannot be both polarised and"
              + " decayed. Leave out its polarisation or its decay.");
    }
    if (custom.isPresent()) {
      LorentzStructure structure =
          lines.custom(custom.get(), VertexStructure.kindOf(field), mass.real(), current.width());
      return byStructure(current, source, structure, gate(current));
    }
    Value k = momenta.apply(current.legs());
    Value inverse = inverse(current);
    if (field.spin() == Spin.SPIN_TWO) {
      return byStructure(current, source, lines.spinTwo(model.mass(field.id())), inverse);
    }
    if (polarisation.isLimited()) {
      PolarisedPropagator propagator =
          new PolarisedPropagator(polarisation, inverse, input -> slotOf(current.legs(), input));
      return field.spin() == Spin.SPINOR
          ? propagator.ofSpinor(source, k, mass.real() < 0)
          : propagator.ofVector(source, mass.multiply(mass));
    }
    return byKernels(field, source, k, inverse);
  }

  private SpinStates byKernels(Field field, SpinStates source, Value k, Value inverse) {
    Complex mass = model.couplingMass(field.id());
    boolean massive = model.mass(field.id()) > 0;
    SpinStates result = new SpinStates();
    for (CurrentPart part : source.parts()) {
      int h = part.helicities();
      if (field.spin() == Spin.SPINOR) {
        for (int half : new int[] {LEFT, RIGHT}) {
          Value opposite = source.get(h, half == LEFT ? RIGHT : LEFT);
          Value same = massive ? source.get(h, half) : Value.ZERO;
          if (!opposite.isZero() || !same.isZero()) {
            Operation operation =
                half == LEFT ? Operation.LEFT_PROPAGATOR : Operation.RIGHT_PROPAGATOR;
            result.put(h, half, Value.of(operation, mass, opposite, same, inverse, k));
          }
        }
      } else if (field.spin() == Spin.SCALAR) {
        result.add(h, 0, Operation.SCALAR_SCALAR, Complex.ONE.negate(), part.value(), inverse);
      } else if (massive) {
        Complex factor = Complex.ONE.divide(mass.multiply(mass));
        result.add(h, 0, Operation.MASSIVE_PROPAGATOR, factor, part.value(), inverse, k);
      } else {
        result.add(h, 0, Operation.MASSLESS_PROPAGATOR, Complex.ONE, part.value(), inverse);
      }
    }
    return result;
  }

  /** Applies minus a structure of two legs to a source, and multiplies that by a scalar. */
  private SpinStates byStructure(
      Current current, SpinStates source, LorentzStructure structure, Value scalar) {
    Contraction.VertexInput line =
        new Contraction.VertexInput(current.field().spin(), source, momenta.apply(current.legs()));
    int end = current.field().id() > 0 ? 1 : 0;
    SpinStates product = new SpinStates();
    new StructureContraction(invariants, structure, end, List.of(line, line))
        .addTo(product, Complex.ofCartesian(-structure.sign(end, 1 - end), 0));
    if (scalar.isOne()) {
      return product;
    }
    SpinStates result = new SpinStates();
    for (CurrentPart part : product.parts()) {
      invariants.addScaled(
          result.sum(part.helicities(), part.half()),
          Complex.ONE,
          structure.kinds().get(end).components(),
          part.value(),
          scalar);
    }
    return result;
  }

  /** The first slot of an input of a line, which is added if it is new. */
  private int slotOf(int legs, LineInput input) {
    int slot = firstSlot;
    for (Plan.LineSlot known : lineInputs) {
      if (known.legs() == legs && known.input().equals(input)) {
        return known.slot();
      }
      slot = known.end();
    }
    lineInputs.add(new Plan.LineSlot(legs, input, slot));
    return slot;
  }

  /** The inverse denominator of a current's propagator, which is 0 wherever that is vetoed. */
  private Value inverse(Current current) {
    int legs = current.legs();
    int id = current.field().id();
    Value inverse =
        inverses.computeIfAbsent(
            new Denominator(legs, model.pole(id, current.width())),
            denominator ->
                Model.isNarrow(model.mass(id), current.width())
                    ? Value.input(
                        slotOf(legs, new LineInput.NarrowPole(denominator.pole())),
                        NumberDomain.COMPLEX)
                    : Value.of(Operation.INVERSE, denominator.pole(), momenta.apply(legs)));
    Value gate = gate(current);
    return gate.isOne() ? inverse : Value.of(Operation.SCALAR_SCALAR, Complex.ONE, inverse, gate);
  }

  /** The number 0 wherever a current's propagator is vetoed, and else 1. */
  private Value gate(Current current) {
    double veto = current.propagation().veto();
    LineInput gate = new LineInput.PeakGate(model.mass(current.field().id()), veto);
    return veto == 0 ? Value.ONE : Value.input(slotOf(current.legs(), gate), NumberDomain.REAL);
  }
}
