package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Leg;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.model.VertexJoint;
import org.cortado.processes.model.VertexStructure;
import org.cortado.processes.plan.SpinStates.CurrentPart;
import org.cortado.processes.ufo.UfoPropagator;

/**
 * Turns a graph of currents into a plan. Each current is computed once for each helicity
 * configuration of its own legs, and shared by all that contain it (section 3.2).
 */
final class Planner {
  private record Denominator(int legs, Complex pole) {}

  private final Model model;
  private final List<Leg> externalLegs;
  private final LineStructures lines;
  private final InvariantValues invariants;
  private final int[] blocks;

  /** The first bit of each leg's state in a helicity configuration. */
  private final int[] shifts;

  private final Map<Current, SpinStates> expanded = new HashMap<>();
  private final Map<Integer, Value> momenta = new HashMap<>();
  private final Map<Denominator, Value> inverses = new HashMap<>();

  private final List<Plan.LineSlot> lineInputs = new ArrayList<>();

  private Planner(Model model, List<Leg> externalLegs, Kernels kernels, LineStructures lines) {
    this.lines = lines;
    invariants = new InvariantValues(kernels);
    shifts = new int[externalLegs.size() + 1];
    this.model = model;
    this.externalLegs = externalLegs;
    blocks = new int[externalLegs.size() + 1];
    blocks[0] = Plan.COUPLING_SLOT + 1;
    for (int leg = 0; leg < externalLegs.size(); leg++) {
      blocks[leg + 1] = blocks[leg] + layout(leg).slots();
      shifts[leg + 1] = shifts[leg] + layout(leg).bits();
    }
  }

  /**
   * Plans an amplitude. With {@code mixedOrders} each order is multiplied by its power of g_s;
   * otherwise g_s is 1, and the caller supplies the overall power.
   */
  static Plan plan(
      Model model, CurrentGraph graph, boolean mixedOrders, Kernels kernels, LineStructures lines) {
    Planner planner = new Planner(model, graph.legs(), kernels, lines);
    SpinStates amplitudes = planner.close(graph, mixedOrders, planner::source);
    return new Scheduler(kernels, planner.blocks, planner.lineInputs)
        .schedule(amplitudes, graph.isLeading());
  }

  /** Plans amplitudes of the same legs together. A current that they share is computed once. */
  static JointPlan plan(
      Model model,
      List<CurrentGraph> graphs,
      boolean mixedOrders,
      Kernels kernels,
      LineStructures lines) {
    Planner planner = new Planner(model, graphs.get(0).legs(), kernels, lines);
    Map<Current, SpinStates> sources = new HashMap<>();
    List<SpinStates> amplitudes =
        graphs.stream()
            .map(
                g ->
                    planner.close(g, mixedOrders, c -> sources.computeIfAbsent(c, planner::source)))
            .toList();
    Plan plan = new Scheduler(kernels, planner.blocks, planner.lineInputs).schedule(amplitudes);
    return new JointPlan(
        plan,
        IntStream.range(0, graphs.size())
            .mapToObj(
                i ->
                    new JointPlan.FlowOutputs(
                        Scheduler.outputs(amplitudes.get(i)), graphs.get(i).isLeading()))
            .toList());
  }

  private SpinStates close(
      CurrentGraph graph, boolean mixedOrders, Function<Current, SpinStates> sources) {
    Map<Integer, SpinStates> byPower = new TreeMap<>(Comparator.reverseOrder());
    for (CurrentGraph.Closure closure : graph.closures()) {
      int key = mixedOrders ? model.strongPower(closure.ewOrder(), externalLegs.size()) : 0;
      SpinStates sum = byPower.computeIfAbsent(key, power -> new SpinStates());
      Complex factor = Complex.ofCartesian(closure.factor(), 0);
      Contraction.VertexInput current = input(closure.current());
      Contraction.VertexInput source =
          new Contraction.VertexInput(
              closure.source().field().spin(), sources.apply(closure.source()), Value.ZERO);
      if (current.spin() == Spin.SPIN_TWO) {
        new StructureContraction(
                invariants,
                lines.spinTwoClosure(),
                LorentzStructure.CLOSED,
                List.of(current, source))
            .addTo(sum, factor);
      } else {
        new Contraction(Spin.SCALAR, factor, factor).addTo(sum, current, source);
      }
    }
    return mixedOrders
        ? withStrongCoupling(byPower)
        : byPower.values().stream().findFirst().orElseGet(SpinStates::new);
  }

  private SpinStates withStrongCoupling(Map<Integer, SpinStates> byPower) {
    SpinStates sum = new SpinStates();
    Value coupling = Value.input(Plan.COUPLING_SLOT, NumberDomain.REAL);
    byPower.forEach(
        (strongPower, amplitudes) -> {
          Value power = Value.ONE;
          for (int left = strongPower; left > 0; left--) {
            power = Value.of(Operation.SCALAR_SCALAR, Complex.ONE, power, coupling);
          }
          for (CurrentPart part : amplitudes.parts()) {
            sum.add(
                part.helicities(), 0, Operation.SCALAR_SCALAR, Complex.ONE, part.value(), power);
          }
        });
    return sum;
  }

  private LegLayout layout(int leg) {
    return LegLayout.of(externalLegs.get(leg), model);
  }

  private Contraction.VertexInput input(Current current) {
    SpinStates states = expanded.get(current);
    if (states == null) {
      states =
          current.isExternal()
              ? external(Integer.numberOfTrailingZeros(current.legs()))
              : propagate(current, source(current));
      expanded.put(current, states);
    }
    return new Contraction.VertexInput(current.field().spin(), states, momentum(current.legs()));
  }

  private SpinStates external(int leg) {
    LegLayout layout = layout(leg);
    SpinStates states = new SpinStates();
    int halves = layout.spin() == Spin.SPINOR ? 2 : 1;
    boolean chiral = halves == 2 && layout.mass() == 0 && layout.choice() != Leg.States.GIVEN;
    for (int state = 0; state < layout.states(); state++) {
      for (int half = 0; half < halves; half++) {
        if (!chiral || half == (layout.helicity(state) < 0 ? LEFT : RIGHT)) {
          int slot = blocks[leg] + layout.offset(state) + half * LegLayout.HALF_SPINOR_SLOTS;
          states.put(
              state << shifts[leg],
              half,
              layout.spin() == Spin.SCALAR ? Value.ONE : Value.input(slot, layout.domain()));
        }
      }
    }
    return states;
  }

  /** The sum of a current's vertices. */
  private SpinStates source(Current current) {
    SpinStates sum = new SpinStates();
    for (Current.VertexTerm term : current.terms()) {
      Fusion fusion = term.fusion();
      if (fusion.joint().isPresent()) {
        addStructure(sum, current, term);
        continue;
      }
      Complex left = fusion.left().multiply(term.factor());
      Complex right = fusion.right().multiply(term.factor());
      new Contraction(current.field().spin(), left, right)
          .addTo(sum, input(term.first()), input(term.second()));
    }
    return sum;
  }

  /** Adds a whole vertex of a UFO model, whose inputs a chain of partial lines has collected. */
  private void addStructure(SpinStates sum, Current result, Current.VertexTerm last) {
    VertexJoint joint = last.fusion().joint().orElseThrow();
    LorentzStructure structure = joint.vertex().lorentz();
    int[] order = new int[structure.kinds().size()];
    Contraction.VertexInput[] legs = new Contraction.VertexInput[order.length];
    order[0] = Integer.numberOfTrailingZeros(~(joint.first() | joint.second()));
    legs[order[0]] =
        new Contraction.VertexInput(result.field().spin(), sum, momentum(result.legs()));
    Complex coupling = Complex.ONE;
    Current.VertexTerm term = last;
    for (int i = order.length - 1; i > 1; i--) {
      joint = term.fusion().joint().orElseThrow();
      coupling = coupling.multiply(term.fusion().left()).multiply(term.factor());
      order[i] = Integer.numberOfTrailingZeros(joint.second());
      legs[order[i]] = input(term.second());
      term = i > 2 ? term.first().terms().get(0) : term;
    }
    order[1] = Integer.numberOfTrailingZeros(joint.first());
    legs[order[1]] = input(term.first());
    new StructureContraction(invariants, structure, order[0], List.of(legs))
        .addTo(sum, coupling.multiply(structure.sign(order)));
  }

  /** Applies minus a structure of two legs to a source, and multiplies that by a scalar. */
  private SpinStates propagate(
      Current current, SpinStates source, LorentzStructure structure, Value scalar) {
    Contraction.VertexInput line =
        new Contraction.VertexInput(current.field().spin(), source, momentum(current.legs()));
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

  private SpinStates propagate(Current current, SpinStates source) {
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
      return propagate(current, source, structure, gate(current));
    }
    Value k = momentum(current.legs());
    Value inverse = inverse(current);
    if (field.spin() == Spin.SPIN_TWO) {
      return propagate(current, source, lines.spinTwo(model.mass(field.id())), inverse);
    }
    if (polarisation.isLimited()) {
      PolarisedPropagator propagator =
          new PolarisedPropagator(polarisation, inverse, input -> slotOf(current.legs(), input));
      return field.spin() == Spin.SPINOR
          ? propagator.ofSpinor(source, k, mass.real() < 0)
          : propagator.ofVector(source, mass.multiply(mass));
    }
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

  /** The first slot of an input of a line, which is added if it is new. */
  private int slotOf(int legs, LineInput input) {
    int slot = blocks[blocks.length - 1];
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
                    : Value.of(Operation.INVERSE, denominator.pole(), momentum(legs)));
    Value gate = gate(current);
    return gate.isOne() ? inverse : Value.of(Operation.SCALAR_SCALAR, Complex.ONE, inverse, gate);
  }

  /** The number 0 wherever a current's propagator is vetoed, and else 1. */
  private Value gate(Current current) {
    double veto = current.propagation().veto();
    LineInput gate = new LineInput.PeakGate(model.mass(current.field().id()), veto);
    return veto == 0 ? Value.ONE : Value.input(slotOf(current.legs(), gate), NumberDomain.REAL);
  }

  private Value momentum(int legs) {
    Value known = momenta.get(legs);
    if (known == null) {
      known =
          Integer.bitCount(legs) == 1
              ? Value.input(blocks[Integer.numberOfTrailingZeros(legs)], NumberDomain.REAL)
              : addMomenta(legs);
      momenta.put(legs, known);
    }
    return known;
  }

  /**
   * Sums the momenta of these legs, if possible by adding one leg to a sum that is already planned.
   */
  private Value addMomenta(int legs) {
    int last = Integer.highestOneBit(legs);
    for (int rest = legs; rest != 0; rest &= rest - 1) {
      if (momenta.containsKey(legs & ~Integer.lowestOneBit(rest))) {
        last = Integer.lowestOneBit(rest);
      }
    }
    return Value.of(Operation.MOMENTUM_SUM, Complex.ZERO, momentum(legs & ~last), momentum(last));
  }
}
