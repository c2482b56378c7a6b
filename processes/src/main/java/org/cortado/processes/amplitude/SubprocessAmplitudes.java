package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.plan.Plan;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The amplitudes of one subprocess. Their squares come out summed over helicities, averaged over
 * the incoming helicities and colours, and divided by the symmetry factor.
 */
public final class SubprocessAmplitudes {
  /** How helicities are dealt with. */
  public enum Helicities {
    SUMMED,
    /**
     * Each point brings one for each vector boson and massive fermion, and its square stands for
     * the sum. Massless fermions are still summed: chirality leaves few of their configurations.
     */
    SAMPLED,
    /**
     * The same, but the incoming legs are summed. The hardest outgoing particles tend to keep their
     * helicities, so this takes away most of the noise.
     */
    OUTGOING_SAMPLED
  }

  private final Subprocess subprocess;
  private final PlanCache plans;
  private final DiagramSelection selection;
  private final List<Leg> legs = new ArrayList<>();
  private final LegLayout[] layouts;
  private final int[] strides;
  private final int[] offsets;
  private final double normalisation;
  private final FlowPlans flowPlans;
  private final Helicities helicities;
  private final boolean extended;

  public SubprocessAmplitudes(Subprocess subprocess, Helicities helicities, PlanCache plans) {
    this(subprocess, helicities, plans, subprocess.graph());
  }

  private SubprocessAmplitudes(
      Subprocess subprocess, Helicities helicities, PlanCache plans, CurrentGraph graph) {
    this(
        subprocess,
        plans,
        selection(subprocess, graph),
        helicities,
        helicities == Helicities.SUMMED && hasMirrorImages(graph),
        false);
  }

  private SubprocessAmplitudes(
      Subprocess subprocess,
      PlanCache plans,
      DiagramSelection selection,
      Helicities helicities,
      boolean mirrors,
      boolean extended) {
    this.helicities = helicities;
    this.extended = extended;
    this.subprocess = subprocess;
    this.plans = plans;
    this.selection = selection;
    layouts = new LegLayout[subprocess.legs()];
    strides = new int[subprocess.legs() + 1];
    offsets = new int[subprocess.legs() + 1];
    strides[0] = 1;
    boolean halve = mirrors;
    double factor = 1 / subprocess.symmetry();
    for (Field field : subprocess.fields()) {
      int leg = legs.size();
      boolean spinor = field.spin() == Field.Spin.SPINOR;
      Leg.States states = Leg.States.ALL;
      if (halve && spinor) {
        states = Leg.States.NEGATIVE;
        halve = false;
      } else if (helicities != Helicities.SUMMED
          && (leg >= 2 || helicities == Helicities.SAMPLED)
          && (!spinor || subprocess.mass(leg) > 0)) {
        states = Leg.States.GIVEN;
      }
      legs.add(new Leg(field, states, 0, 0));
      LegLayout layout = LegLayout.of(legs.get(leg), subprocess.model());
      layouts[leg] = layout;
      strides[leg + 1] = strides[leg] * layout.states();
      offsets[leg + 1] = offsets[leg] + layout.slots();
      factor *= (double) layout.physicalStates() / layout.states();
      factor /= leg < 2 ? incomingStates(field, layout) : 1;
    }
    normalisation = factor;
    flowPlans = flowPlans(DiagramFilter.ALL);
  }

  /** Finds the plans of flows, under a filter that names no legs. */
  FlowPlans flowPlans(DiagramFilter filter) {
    DiagramSelection kept = selection.filtered(filter);
    return new FlowPlans(legs, kept, flow -> LegOrder.of(legs, flow), order -> plan(order, kept));
  }

  /** The same amplitudes, for the helicities that each point brings. */
  public SubprocessAmplitudes polarised() {
    return new SubprocessAmplitudes(
        subprocess, plans, selection, Helicities.SAMPLED, false, extended);
  }

  /**
   * The same amplitudes in double-double arithmetic, for points whose beams lie along z. See {@link
   * org.cortado.processes.kinematics.ExtendedPoint}.
   */
  public SubprocessAmplitudes extended() {
    return new SubprocessAmplitudes(
        subprocess, plans, selection, helicities, halvedLeg().isPresent(), true);
  }

  public boolean isExtended() {
    return extended;
  }

  /**
   * Like {@link #polarised}, at half the work where parity allows: a massless fermion then keeps
   * one helicity, and points must be {@linkplain HelicityChoice#fold folded} to fit it. A fermion
   * with an outgoing twin may not, since a flow stands for all orders of twins.
   */
  public SubprocessAmplitudes polarisedAndHalved() {
    int leg = halvedLeg().orElse(-1);
    List<Integer> outgoing = subprocess.ids().subList(2, legCount());
    boolean halves =
        leg >= 0
            && subprocess.mass(leg) == 0
            && (leg < 2 || Collections.frequency(outgoing, subprocess.ids().get(leg)) == 1);
    return new SubprocessAmplitudes(
        subprocess, plans, selection, Helicities.SAMPLED, halves, extended);
  }

  /** The fermion of which one helicity stands for both, with the others' mirrored. */
  OptionalInt halvedLeg() {
    return IntStream.range(0, layouts.length)
        .filter(leg -> layouts[leg].choice() == Leg.States.NEGATIVE)
        .findFirst();
  }

  /** Crossed subprocesses share their plans, unless these depend on which legs come in. */
  private static DiagramSelection selection(Subprocess subprocess, CurrentGraph graph) {
    DiagramSelection given = subprocess.selection();
    return dependsOnIncoming(graph, subprocess) ? given : given.withIncoming(0);
  }

  private static boolean dependsOnIncoming(CurrentGraph graph, Subprocess subprocess) {
    StandardModel model = subprocess.model();
    return !subprocess.selection().required().isEmpty()
        || !subprocess.selection().excluded().isEmpty()
        || graph.currents().stream().anyMatch(c -> c.width() > model.width(c.field().id(), false));
  }

  /** Whether flipping every fermion's helicity only conjugates the amplitude. */
  private static boolean hasMirrorImages(CurrentGraph graph) {
    return graph.conservesParity()
        && graph.currents().stream()
            .allMatch(
                current ->
                    current.width() == 0
                        && current.terms().stream()
                            .allMatch(term -> term.fusion().left().getImaginary() == 0));
  }

  private static int incomingStates(Field field, LegLayout layout) {
    int colours = field.id() == Pdg.GLUON ? 8 : Pdg.isQuark(field.id()) ? Field.COLOURS : 1;
    return colours * (Pdg.isNeutrino(field.id()) ? 1 : layout.physicalStates());
  }

  public Subprocess subprocess() {
    return subprocess;
  }

  public Lanes lanes() {
    return plans.lanes();
  }

  /** The colour-ordered amplitude of a flow, with its factors of 1/N. */
  public Amplitude ordered(Flow flow) {
    int[] order = new int[layouts.length];
    return new Amplitude(this, flowPlans.find(flow, order), order);
  }

  /** The part of a flow's amplitude whose diagrams pass a filter. */
  public Amplitude ordered(Flow flow, DiagramFilter filter) {
    return bind(LegOrder.of(legs, flow), selection.filtered(filter));
  }

  /** The colour-dressed amplitude of an assignment. */
  public Amplitude dressed(ColourAssignment colours) {
    return bind(LegOrder.of(legs, colours), selection);
  }

  /** The shapes of all diagrams. */
  public Diagrams diagrams() {
    return new Diagrams(subprocess.graph(), subprocess.model());
  }

  /** The shapes of one flow's diagrams. */
  public Diagrams diagrams(Flow flow) {
    return new Diagrams(graph(flow), subprocess.model());
  }

  CurrentGraph graph(Flow flow) {
    ColourAssignment labels = flow.assign(leg -> leg + 1);
    List<Leg> coloured =
        IntStream.range(0, legs.size())
            .mapToObj(i -> legs.get(i).withColours(labels.colour(i), labels.anticolour(i)))
            .toList();
    return Recursion.of(subprocess.model(), coloured, selection);
  }

  /** Gives each point a helicity for each leg that needs one, all equally likely. */
  public void sampleHelicities(Points points, UniformRandomProvider random) {
    for (int leg = 0; leg < layouts.length; leg++) {
      int states = layouts[leg].physicalStates();
      if (layouts[leg].choice() == Leg.States.GIVEN && states > 1) {
        for (int point = 0; point < points.size(); point++) {
          points.helicities(leg)[point] = (byte) (random.nextInt(states) * (4 - states) - 1);
        }
      }
    }
  }

  /** The power of the strong coupling in a squared amplitude; none if orders are mixed. */
  public OptionalInt alphaSPower() {
    return selection.ewOrder() == DiagramSelection.ANY_ORDER
        ? OptionalInt.empty()
        : OptionalInt.of(legs.size() - 2 - selection.ewOrder());
  }

  /** What turns the square of a plan's outputs into the squared amplitude. */
  double normalisation(double alphaS) {
    double factor = normalisation;
    int power =
        selection.ewOrder() == DiagramSelection.ANY_ORDER
            ? 0
            : layouts.length - 2 - selection.ewOrder();
    for (int i = 0; i < power; i++) {
      factor *= 4 * Math.PI * alphaS;
    }
    return factor;
  }

  /** The number of helicity configurations, those that vanish included. */
  public int configurations() {
    return strides[layouts.length];
  }

  int legCount() {
    return layouts.length;
  }

  LegLayout layout(int leg) {
    return layouts[leg];
  }

  /** How much a configuration's number grows with this leg's state. */
  int stride(int leg) {
    return strides[leg];
  }

  /** The slots that the inputs of all earlier legs take. */
  int offset(int leg) {
    return offsets[leg];
  }

  private Amplitude bind(LegOrder order, DiagramSelection diagrams) {
    return new Amplitude(
        this, plan(order, diagrams), order.order().stream().mapToInt(leg -> leg).toArray());
  }

  private Plan plan(LegOrder order, DiagramSelection diagrams) {
    return plans.get(subprocess.model(), order.legs(), diagrams.permuted(order.positions()));
  }
}
