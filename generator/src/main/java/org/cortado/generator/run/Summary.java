package org.cortado.generator.run;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;

/**
 * What a run found and what it cost. Cross sections are in pb; CPU times are the whole process's.
 *
 * @param events how many were written; 0 for an integration
 * @param trials phase-space points that passed the cuts
 * @param rawTrials all phase-space points that were drawn
 * @param overweightFraction the ε of arXiv:0808.3674, as measured on the sample
 * @param effectiveEvents (Σw)² / Σw² of the events
 * @param variations the cross section under each variation weight
 * @param bands the uncertainties that the variations add up to
 * @param files all that were written
 * @param warnings the reasons not to trust the result; none for a sound run
 */
public record Summary(
    double crossSection,
    double error,
    long events,
    long trials,
    long rawTrials,
    double overweightFraction,
    double effectiveEvents,
    double setupCpuSeconds,
    double generationCpuSeconds,
    int simdLanes,
    long seed,
    String integrator,
    List<NamedCrossSection> subprocesses,
    List<NamedCrossSection> variations,
    List<Band> bands,
    List<Path> files,
    List<String> warnings) {

  /** A named cross section with its Monte Carlo error. */
  public record NamedCrossSection(String name, double crossSection, double error) {
    public static final Comparator<NamedCrossSection> LARGEST_FIRST =
        Comparator.comparingDouble(part -> -Math.abs(part.crossSection()));
  }

  /** An uncertainty such as "scale": the distances, both positive, down and up from the centre. */
  public record Band(String name, double down, double up) {}

  public Summary {
    subprocesses = List.copyOf(subprocesses);
    variations = List.copyOf(variations);
    bands = List.copyOf(bands);
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }

  /** Events for each trial that passed the cuts. */
  public double efficiency() {
    return trials == 0 ? 0 : (double) events / trials;
  }
}
