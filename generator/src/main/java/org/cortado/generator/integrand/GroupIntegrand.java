package org.cortado.generator.integrand;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.clustering.ClusterWorkspace;
import org.cortado.generator.clustering.ClusteredPoint;
import org.cortado.generator.cuts.BoundCuts;
import org.cortado.generator.expression.ExpressionWorkspace;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.UndecayedState;
import org.cortado.generator.phasespace.Collider;
import org.cortado.generator.phasespace.MapRules;
import org.cortado.generator.phasespace.RapidityProfile;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.amplitude.SubprocessAmplitudes;
import org.cortado.processes.current.Diagrams;
import org.cortado.processes.current.Pole;
import org.cortado.processes.kinematics.Momenta;
import org.cortado.processes.subprocess.Subprocess;
import org.cortado.processes.subprocess.SubprocessGroup;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * A group of subprocesses with all that its weight needs: amplitudes, cuts, scales and parton
 * densities. Threads share it.
 */
public final class GroupIntegrand {
  private final ProcessDefinition process;
  private final SubprocessGroup group;
  private final GroupAmplitudes groupAmplitudes;
  private final Couplings couplings;
  private final BoundCuts cuts;
  private final Region region;
  private final Diagrams diagrams;
  private final PartonLuminosity luminosity;
  private final DecayWindows windows;
  private final GroupScales scales;
  private final Optional<EventBias> bias;
  private final Optional<HistoryWeights> historyWeights;
  private final WeightChoice central;

  /** The cuts are given apart from the card, since a merging cut applies to some processes only. */
  public GroupIntegrand(
      RunCard card,
      BoundCuts cuts,
      ProcessDefinition process,
      SubprocessGroup group,
      SubprocessAmplitudes amplitudes,
      Couplings couplings,
      MapRules rules) {
    this.process = process;
    this.group = group;

    this.couplings = couplings;
    Subprocess subprocess = group.subprocess();
    FinalState state = finalState(subprocess, card);
    this.cuts = cuts;
    Collider collider = new Collider(card.beams(), subprocess.masses().subList(0, 2));
    diagrams = amplitudes.diagrams();
    luminosity = new PartonLuminosity(group, collider);
    Region bare =
        new Region(
            subprocess,
            collider,
            this.cuts.bounds(),
            card.decayWindow(),
            RapidityProfile.FLAT,
            rules);
    region =
        collider.isHadronic()
            ? bare.with(
                luminosity.rapidityProfile(couplings.pdf(), bare.lowestMass(bare.outgoing())))
            : bare;
    groupAmplitudes =
        new GroupAmplitudes(
            rules.followsLightPoles(region, diagrams) ? amplitudes.extended() : amplitudes);
    windows = new DecayWindows(region, diagrams);
    scales = new GroupScales(card, region, state);
    bias = card.bias().map(expression -> new EventBias(expression, state));
    historyWeights = HistoryWeights.of(card, process, amplitudes.alphaSPower(), group, collider);
    central = WeightChoice.central(couplings);
  }

  /** Describes a subprocess as the cuts and scales of a card see it. */
  public static FinalState finalState(Subprocess subprocess, RunCard card) {
    FinalState state = finalState(subprocess);
    return card.decays() == RunCard.Decays.MADSPIN && state.fromDecay() != 0
        ? state.seenAs(UndecayedState.of(subprocess))
        : state;
  }

  /** Describes the legs of a subprocess. */
  public static FinalState finalState(Subprocess subprocess) {
    int fromDecay =
        subprocess.selection().decays().stream().mapToInt(Pole::legs).reduce(0, (a, b) -> a | b);
    return new FinalState(subprocess.ids(), fromDecay, subprocess.model());
  }

  public ProcessDefinition process() {
    return process;
  }

  public SubprocessGroup group() {
    return group;
  }

  public Subprocess subprocess() {
    return group.subprocess();
  }

  public SubprocessAmplitudes amplitudes() {
    return groupAmplitudes.amplitudes();
  }

  /** The amplitudes of the first stage. */
  public GroupAmplitudes groupAmplitudes() {
    return groupAmplitudes;
  }

  public Couplings couplings() {
    return couplings;
  }

  public BoundCuts cuts() {
    return cuts;
  }

  public Region region() {
    return region;
  }

  /** The diagrams of all colour flows together. */
  public Diagrams diagrams() {
    return diagrams;
  }

  public boolean isBiased() {
    return bias.isPresent();
  }

  Optional<EventBias> bias() {
    return bias;
  }

  public PartonLuminosity luminosity() {
    return luminosity;
  }

  /** Clears {@code pass} for the points that fail a cut, or lie outside a decay's window. */
  void select(Momenta momenta, boolean[] pass, ThreadWorkspace workspace) {
    select(momenta, pass, workspace.scratch(), workspace::clusters);
  }

  /** Applies the cuts to a few points, outside a run's batches. */
  public void select(Momenta momenta, boolean[] pass, ExpressionWorkspace scratch) {
    select(momenta, pass, scratch, ClusterWorkspace::new);
  }

  private void select(
      Momenta momenta,
      boolean[] pass,
      ExpressionWorkspace scratch,
      Supplier<ClusterWorkspace> clusters) {
    windows.apply(momenta, pass);
    cuts.apply(momenta, pass, scratch);
    scales.clustering().ifPresent(histories -> histories.select(momenta, pass, clusters));
  }

  /** Writes the scales and the bias of a batch to the worker's rows, and looks up its densities. */
  public void prepare(Momenta momenta, ThreadWorkspace workspace) {
    if (bias.isPresent()) {
      bias.get().evaluate(momenta, workspace);
    } else {
      Arrays.fill(workspace.biases(), 0, momenta.size(), 1);
    }
    scales.evaluate(momenta, workspace);
    lookUp(momenta, central, workspace);
  }

  /**
   * Looks up the densities of a prepared batch for one weight, with the weights of its histories.
   */
  public void lookUp(Momenta momenta, WeightChoice choice, ThreadWorkspace workspace) {
    PartonLuminosity.Densities densities = workspace.densities();
    if (historyWeights.isPresent()) {
      HistoryWeights weights = historyWeights.get();
      double[][] first = weights.evaluate(momenta, choice, scales.factorisationFactor(), workspace);
      luminosity.lookUp(choice.pdf(), momenta, first, densities);
      HistoryWeights.HistoryFactors factors = workspace.historyFactors();
      densities.weigh((member, point) -> weights.of(member, factors, point));
    } else {
      luminosity.lookUp(
          choice.pdf(), momenta, workspace.factorisationScales(choice.factorisation()), densities);
    }
  }

  /** Whether the strong coupling enters the weights of {@link #lookUp}. */
  public boolean hasHistoryWeights() {
    return historyWeights.isPresent();
  }

  /** The scales of a point of the prepared batch; the card must cluster its points. */
  public ClusteredPoint history(int point, ThreadWorkspace workspace) {
    return workspace.clusters().result(point);
  }

  /**
   * The one coupling whose powers equal those of a point's amplitude times its emissions' weights.
   */
  public double meanAlphaS(int point, ThreadWorkspace workspace) {
    double scale = workspace.renormalisationScales()[point];
    double factor =
        historyWeights
            .orElseThrow()
            .couplingFactor(history(point, workspace), central.coupling(), scale);
    return couplings.alphaS(scale)
        * Math.pow(factor, 1.0 / Math.max(1, amplitudes().alphaSPower().orElseThrow()));
  }
}
