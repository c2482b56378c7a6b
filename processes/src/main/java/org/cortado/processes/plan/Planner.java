package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.current.Current;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Leg;
import org.cortado.processes.kernel.Kernels;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.plan.SpinStates.CurrentPart;

/**
 * Turns a graph of currents into a plan. Each current is computed once for each helicity
 * configuration of its own legs, and shared by all that contain it (section 3.2).
 */
final class Planner {
  private record Denominator(int legs, Complex pole) {}

  private final Model model;
  private final List<Leg> externalLegs;
  private final int[] blocks;
  private final Map<Current, SpinStates> expanded = new HashMap<>();
  private final Map<Integer, Value> momenta = new HashMap<>();
  private final Map<Denominator, Value> inverses = new HashMap<>();

  private final List<Plan.LineSlot> lineInputs = new ArrayList<>();

  private Planner(Model model, List<Leg> externalLegs) {
    this.model = model;
    this.externalLegs = externalLegs;
    blocks = new int[externalLegs.size() + 1];
    blocks[0] = Plan.COUPLING_SLOT + 1;
    for (int leg = 0; leg < externalLegs.size(); leg++) {
      blocks[leg + 1] = blocks[leg] + layout(leg).slots();
    }
  }

  /**
   * Plans an amplitude. With {@code mixedOrders} each order is multiplied by its power of g_s;
   * otherwise g_s is 1, and the caller supplies the overall power.
   */
  static Plan plan(Model model, CurrentGraph graph, boolean mixedOrders, Kernels kernels) {
    Planner planner = new Planner(model, graph.legs());
    SpinStates amplitudes = planner.close(graph, mixedOrders, planner::source);
    return new Scheduler(kernels, planner.blocks, planner.lineInputs)
        .schedule(amplitudes, graph.isLeading());
  }

  /** Plans amplitudes of the same legs together. A current that they share is computed once. */
  static JointPlan plan(
      Model model, List<CurrentGraph> graphs, boolean mixedOrders, Kernels kernels) {
    Planner planner = new Planner(model, graphs.get(0).legs());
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
    Map<Integer, SpinStates> byOrder = new TreeMap<>();
    for (CurrentGraph.Closure closure : graph.closures()) {
      Complex factor = Complex.ofCartesian(closure.factor(), 0);
      new Contraction(Spin.SCALAR, factor, factor)
          .addTo(
              byOrder.computeIfAbsent(
                  mixedOrders ? closure.ewOrder() : 0, order -> new SpinStates()),
              input(closure.current()),
              new Contraction.VertexInput(
                  closure.source().field().spin(), sources.apply(closure.source()), Value.ZERO));
    }
    return mixedOrders
        ? withStrongCoupling(byOrder)
        : byOrder.values().stream().findFirst().orElseGet(SpinStates::new);
  }

  private SpinStates withStrongCoupling(Map<Integer, SpinStates> byOrder) {
    SpinStates sum = new SpinStates();
    Value coupling = Value.input(Plan.COUPLING_SLOT, NumberDomain.REAL);
    byOrder.forEach(
        (order, amplitudes) -> {
          Value power = Value.input(Plan.ONE_SLOT, NumberDomain.REAL);
          for (int left = model.strongPower(order, externalLegs.size()); left > 0; left--) {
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
          states.put(state << (2 * leg), half, Value.input(slot, layout.domain()));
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
      Complex left = fusion.left().multiply(term.factor());
      Complex right = fusion.right().multiply(term.factor());
      new Contraction(current.field().spin(), left, right)
          .addTo(sum, input(term.first()), input(term.second()));
    }
    return sum;
  }

  private SpinStates propagate(Current current, SpinStates source) {
    Field field = current.field();
    if (field.isAuxiliary()) {
      return source;
    }
    Value k = momentum(current.legs());
    Value inverse = inverse(current);
    Complex mass = model.couplingMass(field.id());
    Polarisation polarisation = current.propagation().polarisation();
    if (polarisation.isLimited()) {
      PolarisedPropagator propagator =
          new PolarisedPropagator(polarisation, inverse, input -> slotOf(current.legs(), input));
      return field.spin() == Spin.SPINOR
          ? propagator.ofSpinor(source, k)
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
    double veto = current.propagation().veto();
    if (veto == 0) {
      return inverse;
    }
    Value gate =
        Value.input(slotOf(legs, new LineInput.PeakGate(model.mass(id), veto)), NumberDomain.REAL);
    return Value.of(Operation.SCALAR_SCALAR, Complex.ONE, inverse, gate);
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
