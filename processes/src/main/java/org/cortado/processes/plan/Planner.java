package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import java.util.Comparator;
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
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.model.Field.Spin;
import org.cortado.processes.model.Fusion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.VertexJoint;
import org.cortado.processes.plan.SpinStates.CurrentPart;

/**
 * Turns a graph of currents into a plan. Each current is computed once for each helicity
 * configuration of its own legs, and shared by all that contain it (section 3.2).
 */
final class Planner {
  private final Model model;
  private final List<Leg> externalLegs;
  private final LineStructures lines;
  private final InvariantValues invariants;
  private final int[] blocks;

  /** The first bit of each leg's state in a helicity configuration. */
  private final int[] shifts;

  private final Map<Current, SpinStates> expanded = new HashMap<>();
  private final Map<Integer, Value> momenta = new HashMap<>();
  private final Propagators propagators;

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
    propagators =
        new Propagators(model, lines, invariants, this::momentum, blocks[externalLegs.size()]);
  }

  /**
   * Plans an amplitude. With {@code mixedOrders} each order is multiplied by its power of g_s;
   * otherwise g_s is 1, and the caller supplies the overall power.
   */
  static Plan plan(
      Model model, CurrentGraph graph, boolean mixedOrders, Kernels kernels, LineStructures lines) {
    Planner planner = new Planner(model, graph.legs(), kernels, lines);
    SpinStates amplitudes = planner.close(graph, mixedOrders, planner::source);
    return new Scheduler(kernels, planner.blocks, planner.propagators.lineInputs())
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
    Plan plan =
        new Scheduler(kernels, planner.blocks, planner.propagators.lineInputs())
            .schedule(amplitudes);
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
              : propagators.apply(current, source(current));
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
