package org.cortado.lhe.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

/** Builds the header and the {@code <init>} block of a merged file. */
public final class Combination {
  private final MergedRun first;
  private final List<RunWeights.RunInput> inputs = new ArrayList<>();
  private final List<Long> seeds = new ArrayList<>();
  private final long totalEvents;

  /**
   * Combines runs. The beams, card and weight groups, which all runs share, come from the first.
   *
   * @param events the number of events in each run
   */
  public Combination(List<MergedRun> runs, long[] events) {
    first = runs.get(0);
    totalEvents = Arrays.stream(events).sum();
    for (int i = 0; i < runs.size(); i++) {
      seeds.addAll(runs.get(i).header().seeds());
      inputs.add(new RunWeights.RunInput(runs.get(i), events[i]));
    }
  }

  public double crossSection() {
    return joint().value();
  }

  private RunWeights.RunEstimate joint() {
    return new RunWeights(inputs)
        .mean(
            run -> new RunWeights.RunEstimate(run.init().crossSection(), run.init().error()),
            grid -> new RunWeights.RunEstimate(grid.crossSection(), grid.error()));
  }

  public int processId() {
    return first.init().processes().get(0).id();
  }

  public LheInit init(double maxWeight, boolean negativeWeights) {
    RunWeights.RunEstimate joint = joint();
    return new LheInit(
        first.init().first(),
        first.init().second(),
        negativeWeights ? -4 : 4,
        List.of(new LheInit.ProcessInfo(joint.value(), joint.error(), maxWeight, processId())));
  }

  public LheHeader header() {
    RunWeights weights = new RunWeights(inputs);
    List<LheHeader.Subprocess> parts =
        inputs.stream()
            .flatMap(input -> input.run().header().subprocesses().stream())
            .map(LheHeader.Subprocess::name)
            .distinct()
            .map(name -> part(weights, name))
            .toList();
    return new LheHeader(
        first.header().generator(),
        first.header().version(),
        seeds,
        card(),
        parts,
        first.header().weightGroups(),
        weights.grids(),
        inputs.stream()
            .flatMap(input -> input.run().header().warnings().stream())
            .distinct()
            .toList());
  }

  private static LheHeader.Subprocess part(RunWeights weights, String name) {
    RunWeights.RunEstimate mean =
        weights.mean(
            run -> sumByName(name, run.header().subprocesses()),
            grid -> sumByName(name, grid.subprocesses()));
    return new LheHeader.Subprocess(name, mean.value(), mean.error());
  }

  /** Sums the subprocesses of one name, which differ only in their decays. */
  private static RunWeights.RunEstimate sumByName(String name, List<LheHeader.Subprocess> parts) {
    double value = 0;
    double error = 0;
    for (LheHeader.Subprocess part : parts) {
      if (part.name().equals(name)) {
        value += part.crossSection();
        error = Math.hypot(error, part.error());
      }
    }
    return new RunWeights.RunEstimate(value, error);
  }

  /**
   * The card of the merged file. No single seed gives the events of several runs, so it then has
   * none.
   */
  private String card() {
    String card = first.header().card().replaceAll("(?m)^events\\s*:.*$", "events: " + totalEvents);
    return seeds.size() == 1 ? card : card.replaceAll("(?m)^seed\\s*:.*\\R?", "");
  }
}
