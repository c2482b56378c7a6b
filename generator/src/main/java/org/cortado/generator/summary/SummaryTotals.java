package org.cortado.generator.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.cortado.generator.sampling.Integral;

/** Adds up the summaries of the independent samples that one run made, one after the other. */
public final class SummaryTotals {
  /** Turns the central cross section and those under the variation weights into uncertainties. */
  public interface BandRule {
    List<UncertaintyBand> bands(double centre, double[] varied);
  }

  private final List<Summary> samples;
  private final Summary last;
  private final double total;

  private SummaryTotals(List<Summary> samples) {
    this.samples = samples;
    last = samples.get(samples.size() - 1);
    total = sum(Summary::crossSection);
  }

  /** Returns the summary of the whole run, which has this seed and wrote these files. */
  public static Summary of(List<Summary> samples, BandRule bands, long seed, List<Path> files) {
    SummaryTotals totals = new SummaryTotals(samples);
    RunMethod method = totals.last.method();
    return new Summary(
        totals.crossSections(bands),
        totals.counts(),
        totals.cpu(),
        new RunMethod(seed, method.integrator(), method.simdLanes()),
        files,
        samples.stream().flatMap(sample -> sample.warnings().stream()).distinct().toList());
  }

  private CrossSectionTable crossSections(BandRule rule) {
    List<NamedCrossSection> variations =
        IntStream.range(0, last.crossSections().variations().size())
            .mapToObj(this::variation)
            .toList();
    return new CrossSectionTable(
        new Integral(total, quadrature(Summary::error)),
        samples.stream().flatMap(sample -> sample.crossSections().subprocesses().stream()).toList(),
        variations,
        rule.bands(
            total, variations.stream().mapToDouble(NamedCrossSection::crossSection).toArray()));
  }

  private NamedCrossSection variation(int v) {
    Function<Summary, NamedCrossSection> row = sample -> sample.crossSections().variations().get(v);
    return new NamedCrossSection(
        row.apply(last).name(),
        sum(sample -> row.apply(sample).crossSection()),
        quadrature(sample -> row.apply(sample).error()));
  }

  private SampleCounts counts() {
    double absolute = sum(sample -> Math.abs(sample.crossSection()));
    return new SampleCounts(
        count(SampleCounts::events),
        count(SampleCounts::trials),
        count(SampleCounts::rawTrials),
        sum(
            sample ->
                sample.counts().overweightFraction()
                    * (Math.abs(sample.crossSection()) / absolute)),
        samples.size() == 1 ? last.counts().effectiveEvents() : effectiveEvents());
  }

  /** Returns (Σw)² / Σw², once each sample's weights add up to its cross section. */
  private double effectiveEvents() {
    return 1
        / sum(
            sample ->
                Math.pow(sample.crossSection() / total, 2) / sample.counts().effectiveEvents());
  }

  /** The clock runs on from sample to sample, so the last one's times add up to the whole run's. */
  private CpuTimes cpu() {
    double generation = sum(sample -> sample.cpu().generationSeconds());
    return new CpuTimes(
        last.cpu().setupSeconds() + last.cpu().generationSeconds() - generation, generation);
  }

  private long count(ToLongFunction<SampleCounts> value) {
    return samples.stream().map(Summary::counts).mapToLong(value).sum();
  }

  private double sum(ToDoubleFunction<Summary> value) {
    return samples.stream().mapToDouble(value).sum();
  }

  private double quadrature(ToDoubleFunction<Summary> error) {
    return samples.stream().mapToDouble(error).reduce(0, Math::hypot);
  }
}
