package org.cortado.processes.amplitude;

import java.util.OptionalInt;
import org.apache.commons.rng.UniformRandomProvider;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.current.ColourContent;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.plan.PlanCache;
import org.cortado.processes.simd.Lanes;
import org.cortado.processes.subprocess.Subprocess;

/**
 * The amplitudes of one subprocess, which an {@link Evaluator} computes. Their squares come out
 * summed over helicities, averaged over the incoming helicities and colours, and divided by the
 * symmetry factor.
 *
 * <p>{@link HelicityPolicy} chooses the spin states that are computed, {@link SubprocessPlans}
 * finds the plans for them, and {@link Normalisation} supplies the averages and couplings.
 */
public final class SubprocessAmplitudes {
  /** Whether helicities are summed or sampled. */
  public enum Helicities {
    SUMMED,
    /**
     * Each point gives a helicity for each vector boson and massive fermion, and its squared
     * amplitude is an estimate of the sum. Massless fermions are still summed, since chirality
     * leaves few of their configurations.
     */
    SAMPLED,
    /**
     * The outgoing legs are sampled as in {@link #SAMPLED}, and the incoming ones are summed. The
     * hardest outgoing particles tend to keep the incoming helicities, so this takes away most of
     * the variance.
     */
    OUTGOING_SAMPLED
  }

  private final Subprocess subprocess;
  private final FlowSpace flowSpace;
  private final HelicityPolicy helicities;
  private final SubprocessPlans plans;
  private final Normalisation normalisation;
  private final boolean extended;

  public SubprocessAmplitudes(Subprocess subprocess, Helicities helicities, PlanCache cache) {
    CurrentGraph graph = subprocess.graph();
    graph.requireUsable();
    this.subprocess = subprocess;
    flowSpace = subprocess.model().isBuiltIn() ? subprocess.flowSpace() : ColourContent.of(graph);
    this.helicities = HelicityPolicy.of(subprocess, helicities, graph);
    plans = SubprocessPlans.of(subprocess, graph, this.helicities, cache);
    normalisation = new Normalisation(subprocess, this.helicities);
    extended = false;
  }

  private SubprocessAmplitudes(
      SubprocessAmplitudes original, HelicityPolicy helicities, boolean extended) {
    this.helicities = helicities;
    this.extended = extended;
    subprocess = original.subprocess;
    flowSpace = original.flowSpace;
    plans = original.plans.with(helicities, extended);
    normalisation = new Normalisation(subprocess, helicities);
  }

  /** These amplitudes at the helicities that each point gives, as in {@link Helicities#SAMPLED}. */
  public SubprocessAmplitudes polarised() {
    return new SubprocessAmplitudes(this, helicities.polarised(), extended);
  }

  /**
   * The {@link #polarised} amplitudes, at half the work where parity allows. One massless fermion
   * then keeps a single helicity, and points must be {@linkplain HelicityChoice#fold folded} to fit
   * it.
   */
  public SubprocessAmplitudes polarisedAndHalved() {
    return new SubprocessAmplitudes(this, helicities.polarisedAndHalved(), extended);
  }

  /**
   * The {@link #polarisedAndHalved} amplitudes, but with each gluon linearly polarised. Currents of
   * gluons are then real, at less than half of the work. Points get their states from a {@link
   * HelicityChoice} among summed helicities. There is no such form in double-double arithmetic.
   */
  public SubprocessAmplitudes linearlyPolarised() {
    return new SubprocessAmplitudes(this, helicities.linearlyPolarised(), false);
  }

  /** Whether no leg's helicity is sampled. */
  public boolean sumsHelicities() {
    return helicities.isSummed();
  }

  /**
   * These amplitudes in double-double arithmetic, for points whose beams lie along z. See {@link
   * org.cortado.processes.kinematics.ExtendedPoint}.
   */
  public SubprocessAmplitudes extended() {
    return new SubprocessAmplitudes(this, helicities, true);
  }

  public boolean isExtended() {
    return extended;
  }

  public Subprocess subprocess() {
    return subprocess;
  }

  /** The colour flows that the diagrams can have. */
  public FlowSpace flowSpace() {
    return flowSpace;
  }

  public Lanes lanes() {
    return plans.lanes();
  }

  /** The colour-ordered amplitude of a flow, with its factors of 1/N. */
  public Amplitude ordered(Flow flow) {
    return plans.ordered(flow);
  }

  /** The part of a flow's amplitude whose diagrams pass a filter. */
  public Amplitude ordered(Flow flow, DiagramFilter filter) {
    return plans.ordered(flow, filter);
  }

  /** The colour-dressed amplitude of an assignment. */
  public Amplitude dressed(ColourAssignment colours) {
    return plans.dressed(colours);
  }

  /** The topologies of all diagrams. */
  public Diagrams diagrams() {
    return new Diagrams(subprocess.graph(), subprocess.model());
  }

  /** The topologies of one flow's diagrams. */
  public Diagrams diagrams(Flow flow) {
    return new Diagrams(plans.graph(flow), subprocess.model());
  }

  /** Draws a helicity uniformly for each sampled leg of each point. */
  public void sampleHelicities(Points points, UniformRandomProvider random) {
    helicities.sample(points, random);
  }

  /** The power of α_s in a squared amplitude; empty if orders are mixed. */
  public OptionalInt alphaSPower() {
    return normalisation.alphaSPower();
  }

  /** The number of helicity configurations, vanishing ones included. */
  public int configurations() {
    return helicities.configurations();
  }

  int legCount() {
    return subprocess.legs();
  }

  HelicityPolicy helicities() {
    return helicities;
  }

  SubprocessPlans plans() {
    return plans;
  }

  Normalisation normalisation() {
    return normalisation;
  }
}
