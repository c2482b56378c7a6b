package org.cortado.generator.summary;

import java.util.List;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.StoredValues;

/** The summary of a finished file, as a checkpoint keeps it until the whole run is done. */
public final class StoredSummary {
  private StoredSummary() {}

  /** Saves all but the bands and the files, which belong to the whole run. */
  public static StoredValues of(Summary summary) {
    CrossSectionTable table = summary.crossSections();
    SampleCounts counts = summary.counts();
    return table
        .total()
        .saveTo(new StoredValues())
        .put("events", counts.events())
        .put("trials", counts.trials())
        .put("rawTrials", counts.rawTrials())
        .putReals("overweightFraction", counts.overweightFraction())
        .putReals("effectiveEvents", counts.effectiveEvents())
        .putReals("setupCpuSeconds", summary.cpu().setupSeconds())
        .putReals("generationCpuSeconds", summary.cpu().generationSeconds())
        .put("simdLanes", summary.method().simdLanes())
        .put("seed", summary.method().seed())
        .putTexts("warnings", summary.warnings())
        .put("integrator", summary.method().integrator())
        .put("subprocesses", table.subprocesses().stream().map(NamedCrossSection::save).toList())
        .put("variations", table.variations().stream().map(NamedCrossSection::save).toList());
  }

  public static Summary load(StoredValues saved) {
    return new Summary(
        new CrossSectionTable(
            Integral.load(saved),
            rows(saved, "subprocesses"),
            rows(saved, "variations"),
            List.of()),
        new SampleCounts(
            saved.count("events"),
            saved.count("trials"),
            saved.count("rawTrials"),
            saved.real("overweightFraction"),
            saved.real("effectiveEvents")),
        new CpuTimes(saved.real("setupCpuSeconds"), saved.real("generationCpuSeconds")),
        new RunMethod(
            saved.count("seed"), saved.text("integrator"), (int) saved.count("simdLanes")),
        List.of(),
        saved.texts("warnings"));
  }

  private static List<NamedCrossSection> rows(StoredValues saved, String name) {
    return saved.children(name).stream().map(NamedCrossSection::load).toList();
  }
}
