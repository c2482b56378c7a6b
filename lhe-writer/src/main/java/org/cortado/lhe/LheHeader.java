package org.cortado.lhe;

import java.util.List;
import java.util.Map;
import org.cortado.lhe.internal.read.SlhaParticles;

/**
 * How a file was made, and what its variation weights mean. A field that the file lacks is empty.
 *
 * @param generator the program's name
 * @param version the program's version
 * @param seeds one seed, or one for each run of a merged file
 * @param card the resolved run card: YAML with each top-level key at the start of a line
 * @param grids the saved integrations that the cross section rests on
 * @param warnings the reasons not to trust the file, each of one line
 * @param madGraphCards the run in the words of MadGraph5_aMC@NLO; read only from Cortado's files
 */
public record LheHeader(
    String generator,
    String version,
    List<Long> seeds,
    String card,
    List<Subprocess> subprocesses,
    List<WeightGroup> weightGroups,
    List<Grid> grids,
    List<String> warnings,
    MadGraphCards madGraphCards) {

  /**
   * The blocks that MadGraph's neighbours, such as MadSpin and Pythia's matching, read. An empty
   * one is not written.
   *
   * @param parameters the text of {@code <slha>}
   * @param processes the text of {@code <MG5ProcCard>}
   * @param run the text of {@code <MGRunCard>}
   */
  public record MadGraphCards(String parameters, String processes, String run) {
    public static final MadGraphCards NONE = new MadGraphCards("", "", "");
  }

  /**
   * A part of the cross section, with a name of one line such as {@code u d~ > e+ ve}. In a file
   * with several process ids, the name ends in its own, as in {@code u d~ > e+ ve @2}.
   */
  public record Subprocess(String name, double crossSection, double error) {}

  /**
   * A saved integration that other files may rest on too, and which a merger must count only once.
   *
   * @param id one word that identifies the integration
   * @param share the integration's weight in the file's cross section, above 0 and at most 1; the
   *     rest is independent of it
   * @param crossSection the integration's own result, in pb
   */
  public record Grid(
      String id, double share, double crossSection, double error, List<Subprocess> subprocesses) {
    public Grid {
      subprocesses = List.copyOf(subprocesses);
    }
  }

  /** The header of a file that shares no integration with others. */
  public LheHeader(
      String generator,
      String version,
      List<Long> seeds,
      String card,
      List<Subprocess> subprocesses,
      List<WeightGroup> weightGroups) {
    this(generator, version, seeds, card, subprocesses, weightGroups, List.of());
  }

  /** The header of a file that has no warnings. */
  public LheHeader(
      String generator,
      String version,
      List<Long> seeds,
      String card,
      List<Subprocess> subprocesses,
      List<WeightGroup> weightGroups,
      List<Grid> grids) {
    this(generator, version, seeds, card, subprocesses, weightGroups, grids, List.of());
  }

  /** The header of a file that has no blocks for MadGraph's neighbours. */
  public LheHeader(
      String generator,
      String version,
      List<Long> seeds,
      String card,
      List<Subprocess> subprocesses,
      List<WeightGroup> weightGroups,
      List<Grid> grids,
      List<String> warnings) {
    this(
        generator,
        version,
        seeds,
        card,
        subprocesses,
        weightGroups,
        grids,
        warnings,
        MadGraphCards.NONE);
  }

  public LheHeader {
    warnings = List.copyOf(warnings);
    grids = List.copyOf(grids);
    seeds = List.copyOf(seeds);
    subprocesses = List.copyOf(subprocesses);
    weightGroups = List.copyOf(weightGroups);
  }

  /** The particles and antiparticles that {@code <slha>} declares, by their PDG numbers. */
  public Map<Integer, NewParticle> newParticles() {
    return SlhaParticles.of(madGraphCards.parameters());
  }

  /** The ids of all variation weights, in the order in which events hold them. */
  public List<String> weightIds() {
    return weightGroups.stream()
        .flatMap(group -> group.weights().stream())
        .map(WeightGroup.Weight::id)
        .toList();
  }
}
