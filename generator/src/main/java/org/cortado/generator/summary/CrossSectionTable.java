package org.cortado.generator.summary;

import java.util.List;
import org.cortado.generator.sampling.Integral;

/**
 * The cross sections of a run, in pb.
 *
 * @param subprocesses one for each group, the largest first
 * @param variations the total under each variation weight
 * @param bands the uncertainties that the variations add up to
 */
public record CrossSectionTable(
    Integral total,
    List<NamedCrossSection> subprocesses,
    List<NamedCrossSection> variations,
    List<UncertaintyBand> bands) {
  public CrossSectionTable {
    subprocesses = subprocesses.stream().sorted(NamedCrossSection.LARGEST_FIRST).toList();
    variations = List.copyOf(variations);
    bands = List.copyOf(bands);
  }

  /** Makes the table of a run without events, which has no variations. */
  public static CrossSectionTable of(Integral total, List<NamedCrossSection> subprocesses) {
    return new CrossSectionTable(total, subprocesses, List.of(), List.of());
  }
}
