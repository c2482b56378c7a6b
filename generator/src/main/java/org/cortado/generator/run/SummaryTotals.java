package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.cortado.generator.event.Reweighting;

/** Adds up the summaries of the independent samples that one run made, one after the other. */
final class SummaryTotals {
  private SummaryTotals() {}

  static Summary of(List<Summary> parts, Reweighting reweighting, long seed, List<Path> files) {
    Summary last = parts.get(parts.size() - 1);
    double total = sum(parts, Summary::crossSection);
    double sampling = sum(parts, Summary::generationCpuSeconds);
    List<Summary.NamedCrossSection> variations =
        IntStream.range(0, last.variations().size()).mapToObj(v -> variation(parts, v)).toList();
    return new Summary(
        total,
        quadrature(parts, Summary::error),
        parts.stream().mapToLong(Summary::events).sum(),
        parts.stream().mapToLong(Summary::trials).sum(),
        parts.stream().mapToLong(Summary::rawTrials).sum(),
        sum(parts, part -> part.overweightFraction() * (part.crossSection() / total)),
        parts.size() == 1 ? last.effectiveEvents() : effectiveEvents(parts, total),
        last.setupCpuSeconds() + last.generationCpuSeconds() - sampling,
        sampling,
        last.simdLanes(),
        seed,
        last.integrator(),
        parts.stream()
            .flatMap(part -> part.subprocesses().stream())
            .sorted(Summary.NamedCrossSection.LARGEST_FIRST)
            .toList(),
        variations,
        reweighting.bands(
            total,
            variations.stream().mapToDouble(Summary.NamedCrossSection::crossSection).toArray()),
        files,
        parts.stream().flatMap(part -> part.warnings().stream()).distinct().toList());
  }

  /** (Σw)² / Σw², once each sample's weights add up to its cross section. */
  private static double effectiveEvents(List<Summary> parts, double total) {
    return 1 / sum(parts, p -> Math.pow(p.crossSection() / total, 2) / p.effectiveEvents());
  }

  private static Summary.NamedCrossSection variation(List<Summary> parts, int v) {
    return new Summary.NamedCrossSection(
        parts.get(0).variations().get(v).name(),
        sum(parts, part -> part.variations().get(v).crossSection()),
        quadrature(parts, part -> part.variations().get(v).error()));
  }

  private static double sum(List<Summary> parts, ToDoubleFunction<Summary> value) {
    return parts.stream().mapToDouble(value).sum();
  }

  private static double quadrature(List<Summary> parts, ToDoubleFunction<Summary> error) {
    return parts.stream().mapToDouble(error).reduce(0, Math::hypot);
  }
}
