package org.cortado.generator.sample;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.cortado.generator.Version;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integrand.Couplings;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.madgraph.MadGraphHeader;
import org.cortado.generator.progress.DoubtLog;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.cortado.lhe.LheInit;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * Makes the header and the {@code <init>} block of an event file, from the integration as it is
 * when asked.
 *
 * @param gridId of the grid that the integration started from, if any
 */
record FilePreamble(
    RunCard card,
    Integration integration,
    Reweighting reweighting,
    Optional<String> gridId,
    Couplings couplings) {
  LheHeader header(DoubtLog warnings) {
    MadGraphCards cards =
        MadGraphHeader.of(
            card,
            couplings.alphaS(card.model().referenceScale()),
            Multiplicity.processIds(card),
            warnings::warn);
    RoundSampler sampling = integration.sampler();
    List<LheHeader.Grid> grids =
        sampling.gridIntegral().stream()
            .map(
                start ->
                    new LheHeader.Grid(
                        gridId.orElseThrow(),
                        sampling.estimate().shareOfGrid(),
                        start.total().value(),
                        start.total().error(),
                        rows(start.parts())))
            .toList();
    return new LheHeader(
        "Cortado",
        Version.current(),
        List.of(card.seed()),
        card.toYaml(),
        rows(sampling.estimate().parts()),
        reweighting.groups(),
        grids,
        warnings.list(),
        cards);
  }

  /** The process id of each group. */
  private List<Integer> ids() {
    ToIntFunction<ProcessDefinition> ids = Multiplicity.processIds(card);
    return integration.groups().stream()
        .map(group -> ids.applyAsInt(group.integrand().process()))
        .toList();
  }

  /**
   * Names the groups' cross sections. A merger needs their ids to tell each id's share of a grid.
   */
  private List<LheHeader.Subprocess> rows(List<Integral> parts) {
    List<Integer> ids = ids();
    boolean several = Set.copyOf(ids).size() > 1;
    return IntStream.range(0, parts.size())
        .mapToObj(
            g ->
                NamedCrossSection.of(
                    integration.groups().get(g).name() + (several ? " @" + ids.get(g) : ""),
                    parts.get(g)))
        .sorted(NamedCrossSection.LARGEST_FIRST)
        .map(part -> new LheHeader.Subprocess(part.name(), part.crossSection(), part.error()))
        .toList();
  }

  LheInit init(boolean signed, double largestWeight) {
    return new LheInit(
        beam(card.beams().get(0)),
        beam(card.beams().get(1)),
        signed ? -4 : 4,
        byId().entrySet().stream()
            .map(
                id ->
                    new LheInit.ProcessInfo(
                        id.getValue().value(), id.getValue().error(), largestWeight, id.getKey()))
            .toList());
  }

  /** The cross section of each id that the cuts leave something of. */
  private Map<Integer, Integral> byId() {
    List<Integer> ids = ids();
    if (Set.copyOf(ids).size() == 1) {
      return Map.of(ids.get(0), integration.total());
    }
    List<Integral> parts = integration.sampler().estimate().parts();
    Map<Integer, Integral> sums = new TreeMap<>();
    for (int g = 0; g < parts.size(); g++) {
      sums.merge(ids.get(g), parts.get(g), Integral::plus);
    }
    return sums;
  }

  private LheInit.Beam beam(Beam beam) {
    return new LheInit.Beam(
        beam.id(), beam.energy(), 0, beam.resolved() ? couplings.pdf().lhapdfId() : 0);
  }
}
