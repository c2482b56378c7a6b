package org.cortado.generator.run;

import java.util.List;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.store.StoredValues;

/** The summary of a finished file, as a checkpoint keeps it until the whole run is done. */
final class StoredSummary {
  private StoredSummary() {}

  static StoredValues of(Summary summary) {
    return new Integral(summary.crossSection(), summary.error())
        .saveTo(new StoredValues())
        .put("events", summary.events())
        .put("trials", summary.trials())
        .put("rawTrials", summary.rawTrials())
        .putReals("overweightFraction", summary.overweightFraction())
        .putReals("effectiveEvents", summary.effectiveEvents())
        .putReals("setupCpuSeconds", summary.setupCpuSeconds())
        .putReals("generationCpuSeconds", summary.generationCpuSeconds())
        .put("simdLanes", summary.simdLanes())
        .put("seed", summary.seed())
        .putTexts("warnings", summary.warnings())
        .put("integrator", summary.integrator())
        .put("subprocesses", summary.subprocesses().stream().map(StoredSummary::of).toList())
        .put("variations", summary.variations().stream().map(StoredSummary::of).toList());
  }

  private static StoredValues of(Summary.NamedCrossSection part) {
    return new Integral(part.crossSection(), part.error())
        .saveTo(new StoredValues().put("name", part.name()));
  }

  static Summary load(StoredValues saved) {
    Integral total = Integral.load(saved);
    return new Summary(
        total.value(),
        total.error(),
        saved.count("events"),
        saved.count("trials"),
        saved.count("rawTrials"),
        saved.real("overweightFraction"),
        saved.real("effectiveEvents"),
        saved.real("setupCpuSeconds"),
        saved.real("generationCpuSeconds"),
        (int) saved.count("simdLanes"),
        saved.count("seed"),
        saved.text("integrator"),
        saved.children("subprocesses").stream().map(StoredSummary::part).toList(),
        saved.children("variations").stream().map(StoredSummary::part).toList(),
        List.of(),
        List.of(),
        saved.texts("warnings"));
  }

  static Summary.NamedCrossSection part(StoredValues saved) {
    Integral part = Integral.load(saved);
    return new Summary.NamedCrossSection(saved.text("name"), part.value(), part.error());
  }
}
