package org.cortado.generator.card;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.cortado.generator.cuts.Cuts;
import org.cortado.generator.cuts.MergingCut;
import org.cortado.generator.expression.Expression;
import org.cortado.pdf.Backend;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * A resolved and checked run card; {@link CardBuilder} makes one. Two are equal if they write the
 * same YAML.
 *
 * @param processTexts the processes in their clean spelling, with ranges as they were written
 * @param processes one for each process and multiplicity
 * @param particles the groups that the card defines
 * @param beams the two beams, the one that moves towards +z first
 * @param pdf empty if no beam is resolved, unless the card is for a matrix element of partons
 * @param alphaS empty if it runs as the PDF's, or without a PDF as the built-in set's
 * @param fermiConstant in 1/GeV², if the model's alpha follows from it
 * @param model with the widths of all unstable particles, outgoing ones too
 * @param cuts without the merging cut
 * @param defaultCuts whether they are those that the preset gives this collider
 * @param unweighting empty for weighted events
 * @param merging the cut of CKKW-L merging
 * @param clustersCoupling whether that merging has each emission's α_s at its clustering scale
 * @param matching MLM's cut and weights, which exclude {@code merging}
 */
public record RunCard(
    String preset,
    List<String> processTexts,
    List<ProcessDefinition> processes,
    ProcessIds processIds,
    Map<String, List<Integer>> particles,
    SubprocessSelection subprocesses,
    EwOrder ewOrder,
    PolarisationFrame polarisationFrame,
    List<Beam> beams,
    Optional<String> pdf,
    Backend pdfBackend,
    OptionalDouble alphaS,
    Expression renormalisationScale,
    Expression factorisationScale,
    DiagramDraw clusteringDiagrams,
    int flavours,
    OptionalDouble fermiConstant,
    ModelParameters model,
    Optional<UfoSource> ufoSource,
    Cuts cuts,
    boolean defaultCuts,
    Integrator integrator,
    CsiMap csiMap,
    Summation helicities,
    Summation colours,
    Optional<Unweighting> unweighting,
    Variations variations,
    Optional<MergingCut> merging,
    boolean clustersCoupling,
    Optional<Matching> matching,
    DecayWindow decayWindow,
    Decays decays,
    Optional<Expression> bias,
    long events,
    long seed) {

  /** How the clustering draws the diagram that a history must fit. */
  public enum DiagramDraw {
    SQUARES,
    DENOMINATORS,
    ANY
  }

  /** What the written decays mean for the cross section, the cuts and the scales. */
  public enum Decays {
    /** The process is the whole chain. */
    CHAIN,
    /** The decays are added to a production that knows nothing of them. */
    MADSPIN
  }

  /** How phase space is sampled. */
  public enum Integrator {
    AUTO,
    CSI,
    RPG,
    RAMBO
  }

  /** The map that the colour-sampling integrator uses. */
  public enum CsiMap {
    AUTO,
    CHAIN,
    HAAG,
    RECURSIVE
  }

  /** How the sum over helicities or colours is done. */
  public enum Summation {
    AUTO,
    SUM,
    SAMPLE
  }

  public RunCard {
    processTexts = List.copyOf(processTexts);
    processes = List.copyOf(processes);
    particles = Collections.unmodifiableMap(new LinkedHashMap<>(particles));
    beams = List.copyOf(beams);
  }

  /** Reads a card from YAML text and assignments as for {@code --set}, and drops its warnings. */
  public static RunCard parse(String yaml, String... assignments) {
    CardBuilder builder = new CardBuilder().text(yaml, "the card");
    List.of(assignments).forEach(builder::set);
    return builder.build(warning -> {});
  }

  /**
   * A copy of this card with other cuts and scales. If they hold Java code, its YAML cannot be read
   * back.
   */
  public RunCard with(Cuts otherCuts, Expression renormalisation, Expression factorisation) {
    return with(processIds, otherCuts, renormalisation, factorisation);
  }

  private RunCard with(
      ProcessIds ids, Cuts otherCuts, Expression renormalisation, Expression factorisation) {
    return new RunCard(
        preset,
        processTexts,
        processes,
        ids,
        particles,
        subprocesses,
        ewOrder,
        polarisationFrame,
        beams,
        pdf,
        pdfBackend,
        alphaS,
        renormalisation,
        factorisation,
        clusteringDiagrams,
        flavours,
        fermiConstant,
        model,
        ufoSource,
        otherCuts,
        defaultCuts,
        integrator,
        csiMap,
        helicities,
        colours,
        unweighting,
        variations,
        merging,
        clustersCoupling,
        matching,
        decayWindow,
        decays,
        bias,
        events,
        seed);
  }

  /** The cuts, with the plain ones that MLM matching adds. */
  public Cuts cutsWithMatching() {
    return matching
        .map(mlm -> cuts.withMatching(mlm.scale(), flavours, mlm.jetCuts()))
        .orElse(cuts);
  }

  /** This card as the first release resolved it, which dropped the tags of processes. */
  public RunCard withoutProcessIds() {
    return with(ProcessIds.NONE, cuts, renormalisationScale, factorisationScale);
  }

  /** Whether events above the maximum are written with the same weight as all others. */
  public boolean capsOverweights() {
    return unweighting.filter(u -> u.overweights() == Unweighting.OverweightPolicy.CAP).isPresent();
  }

  /** Whether a cut or scale is Java code, of which the YAML has only the name. */
  public boolean hasUserCode() {
    return cuts.hasUserCode()
        || renormalisationScale.isUserCode()
        || factorisationScale.isUserCode();
  }

  /** The collider's centre-of-mass energy in GeV, with the beams' masses neglected. */
  public double sqrtS() {
    return 2 * Math.sqrt(beams.get(0).energy() * beams.get(1).energy());
  }

  /** The keys with their resolved values, in a fixed order. Read back, it gives an equal card. */
  public String toYaml() {
    return CardWriter.yaml(this);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof RunCard card && toYaml().equals(card.toYaml());
  }

  @Override
  public int hashCode() {
    return toYaml().hashCode();
  }

  @Override
  public String toString() {
    return toYaml();
  }
}
