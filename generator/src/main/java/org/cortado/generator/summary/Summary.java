package org.cortado.generator.summary;

import java.nio.file.Path;
import java.util.List;

/**
 * What a run found and what it cost.
 *
 * @param files all that the run wrote
 * @param warnings the reasons not to trust the result; none for a sound run
 */
public record Summary(
    CrossSectionTable crossSections,
    SampleCounts counts,
    CpuTimes cpu,
    RunMethod method,
    List<Path> files,
    List<String> warnings) {
  public Summary {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }

  public Summary withFiles(List<Path> written) {
    return new Summary(crossSections, counts, cpu, method, written, warnings);
  }

  /** The total cross section in pb. */
  public double crossSection() {
    return crossSections.total().value();
  }

  /** The Monte Carlo error of the total cross section in pb. */
  public double error() {
    return crossSections.total().error();
  }
}
