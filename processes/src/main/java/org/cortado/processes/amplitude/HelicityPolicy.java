package org.cortado.processes.amplitude;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.amplitude.SubprocessAmplitudes.Helicities;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.Leg;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.plan.LegLayout;
import org.cortado.processes.subprocess.Subprocess;

/**
 * Decides which spin states of each leg are computed: all of them, one that is sampled for each
 * point, or one from which parity gives the other. A polarised particle always has all that the
 * process allows it. The numbering of the helicity configurations and the layout of the external
 * states follow from that choice.
 */
final class HelicityPolicy {
  private final Subprocess subprocess;
  private final List<Leg> legs;
  private final LegLayout[] layouts;
  private final int[] strides;
  private final int[] offsets;

  /** If {@code halved} is set, the first fermion keeps its negative helicity alone. */
  private HelicityPolicy(Subprocess subprocess, Helicities helicities, boolean halved) {
    this(subprocess, chooseStates(subprocess, helicities, halved));
  }

  private HelicityPolicy(Subprocess subprocess, List<Leg> legs) {
    this.subprocess = subprocess;
    this.legs = legs;
    layouts = new LegLayout[legs.size()];
    strides = new int[legs.size() + 1];
    offsets = new int[legs.size() + 1];
    strides[0] = 1;
    for (int leg = 0; leg < layouts.length; leg++) {
      layouts[leg] = LegLayout.of(legs.get(leg), subprocess.model());
      strides[leg + 1] = strides[leg] * layouts[leg].states();
      offsets[leg + 1] = offsets[leg] + layouts[leg].slots();
    }
  }

  /** The policy for a subprocess with this graph. A helicity sum is halved if parity allows. */
  static HelicityPolicy of(Subprocess subprocess, Helicities helicities, CurrentGraph graph) {
    return new HelicityPolicy(
        subprocess,
        helicities,
        helicities == Helicities.SUMMED
            && !subprocess.isPolarised()
            && hasMirrorImages(subprocess.model(), graph));
  }

  private static List<Leg> chooseStates(
      Subprocess subprocess, Helicities helicities, boolean halved) {
    List<Leg> legs = new ArrayList<>();
    boolean halve = halved;
    for (Field field : subprocess.fields()) {
      int leg = legs.size();
      boolean spinor = field.spin() == Field.Spin.SPINOR;
      Leg.States states = Leg.States.ALL;
      Polarisation polarisation = subprocess.polarisations().ofLegs().get(leg);
      if (polarisation.isLimited()) {
        states = Leg.States.of(polarisation, leg < 2);
      } else if (halve && spinor) {
        states = Leg.States.NEGATIVE;
        halve = false;
      } else if (helicities != Helicities.SUMMED
          && (leg >= 2 || helicities == Helicities.SAMPLED)
          && (!spinor || subprocess.mass(leg) > 0)) {
        states = Leg.States.GIVEN;
      }
      legs.add(new Leg(field, states, 0, 0));
    }
    return legs;
  }

  /** Whether flipping every fermion's helicity only conjugates the amplitude. */
  private static boolean hasMirrorImages(Model model, CurrentGraph graph) {
    return graph.conservesParity()
        && graph.currents().stream()
            .allMatch(
                current ->
                    current.width() == 0
                        && (current.field().isAuxiliary()
                            || model.propagator(current.field().id()).isEmpty())
                        && current.terms().stream()
                            .allMatch(term -> term.fusion().left().getImaginary() == 0));
  }

  /** The policy in which each point gives the helicities of all legs but massless fermions. */
  HelicityPolicy polarised() {
    return new HelicityPolicy(subprocess, Helicities.SAMPLED, false);
  }

  /**
   * The {@link #polarised} policy, in which this policy's halved fermion stays halved if it is
   * massless. An outgoing fermion that is identical to another does not, since a flow stands for
   * all orders of identical particles.
   */
  HelicityPolicy polarisedAndHalved() {
    int leg = halvedLeg().orElse(-1);
    List<Integer> outgoing = subprocess.ids().subList(2, layouts.length);
    boolean halved =
        leg >= 0
            && subprocess.mass(leg) == 0
            && (leg < 2 || Collections.frequency(outgoing, subprocess.ids().get(leg)) == 1);
    return new HelicityPolicy(subprocess, Helicities.SAMPLED, halved);
  }

  /** The {@link #polarisedAndHalved} policy, but with a linear polarisation for each gluon. */
  HelicityPolicy linearlyPolarised() {
    return new HelicityPolicy(
        subprocess,
        polarisedAndHalved().legs.stream()
            .map(
                leg ->
                    leg.field().id() == Pdg.GLUON && leg.states() == Leg.States.GIVEN
                        ? new Leg(leg.field(), Leg.States.LINEAR, 0, 0)
                        : leg)
            .toList());
  }

  /** Whether no leg's state is sampled. */
  boolean isSummed() {
    return legs.stream()
        .noneMatch(leg -> leg.states() == Leg.States.GIVEN || leg.states() == Leg.States.LINEAR);
  }

  /** The fermion of which only one helicity is computed, because parity gives the other. */
  OptionalInt halvedLeg() {
    return IntStream.range(0, layouts.length)
        .filter(leg -> layouts[leg].choice() == Leg.States.NEGATIVE)
        .findFirst();
  }

  /** Draws a helicity uniformly for each sampled leg of each point. */
  void sample(Points points, UniformRandomProvider random) {
    for (int leg = 0; leg < layouts.length; leg++) {
      int states = layouts[leg].physicalStates();
      int highest = layouts[leg].spin() == Field.Spin.SPIN_TWO ? 2 : 1;
      if (layouts[leg].choice() == Leg.States.GIVEN && states > 1) {
        for (int point = 0; point < points.size(); point++) {
          // A massless particle has the two highest helicities, and a massive boson has all.
          int step = states == 2 ? 2 * highest : 1;
          points.helicities(leg)[point] = (byte) (random.nextInt(states) * step - highest);
        }
      }
    }
  }

  /** The legs with their chosen states, and without colour labels. */
  List<Leg> legs() {
    return legs;
  }

  LegLayout layout(int leg) {
    return layouts[leg];
  }

  /** The number of helicity configurations, vanishing ones included. */
  int configurations() {
    return strides[layouts.length];
  }

  /** The number of a helicity configuration is the sum over the legs of state times stride. */
  int stride(int leg) {
    return strides[leg];
  }

  /** The number of slots that the momenta and states of all earlier legs take. */
  int offset(int leg) {
    return offsets[leg];
  }
}
