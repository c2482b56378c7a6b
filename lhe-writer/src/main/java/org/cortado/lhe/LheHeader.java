package org.cortado.lhe;

import java.util.List;

/**
 * How a file was made, and what its variation weights mean. What a file does not say is empty.
 *
 * @param generator the program's name
 * @param version the program's version
 * @param seeds one seed, or one for each run of a merged file
 * @param card the resolved run card: YAML with each top-level key at the start of a line
 */
public record LheHeader(
    String generator,
    String version,
    List<Long> seeds,
    String card,
    List<Subprocess> subprocesses,
    List<WeightGroup> weightGroups) {

  /** A part of the cross section, with a name of one line such as {@code u d~ > e+ ve}. */
  public record Subprocess(String name, double crossSection, double error) {}

  public LheHeader {
    seeds = List.copyOf(seeds);
    subprocesses = List.copyOf(subprocesses);
    weightGroups = List.copyOf(weightGroups);
  }

  /** The ids of all variation weights, in the order in which events hold them. */
  public List<String> weightIds() {
    return weightGroups.stream()
        .flatMap(group -> group.weights().stream())
        .map(WeightGroup.Weight::id)
        .toList();
  }
}
