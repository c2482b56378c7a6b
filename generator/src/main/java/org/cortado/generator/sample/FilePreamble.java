package org.cortado.generator.sample;

import java.util.List;
import java.util.Optional;
import org.cortado.generator.Version;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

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
    int lhapdfId) {
  LheHeader header(List<String> warnings) {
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
                        rows(integration.named(start.parts()))))
            .toList();
    return new LheHeader(
        "Cortado",
        Version.current(),
        List.of(card.seed()),
        card.toYaml(),
        rows(integration.parts()),
        reweighting.groups(),
        grids,
        warnings);
  }

  private static List<LheHeader.Subprocess> rows(List<NamedCrossSection> parts) {
    return parts.stream()
        .map(part -> new LheHeader.Subprocess(part.name(), part.crossSection(), part.error()))
        .toList();
  }

  LheInit init(boolean signed, double largestWeight) {
    Integral total = integration.sampler().estimate().total();
    return new LheInit(
        beam(card.beams().get(0)),
        beam(card.beams().get(1)),
        signed ? -4 : 4,
        List.of(
            new LheInit.ProcessInfo(
                total.value(), total.error(), largestWeight, Multiplicity.processId(card))));
  }

  private LheInit.Beam beam(Beam beam) {
    return new LheInit.Beam(beam.id(), beam.energy(), 0, beam.resolved() ? lhapdfId : 0);
  }
}
