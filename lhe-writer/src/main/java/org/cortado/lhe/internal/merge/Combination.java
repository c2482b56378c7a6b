package org.cortado.lhe.internal.merge;

import java.util.ArrayList;
import java.util.List;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

/** The opening of a merged file. */
public final class Combination {
  private final MergedRun first;
  private final List<RunWeights.RunInput> inputs = new ArrayList<>();
  private final List<Long> seeds = new ArrayList<>();
  private long total;

  /** Starts with no runs; all that they share is taken from this one. */
  public Combination(MergedRun first) {
    this.first = first;
  }

  public void add(MergedRun run, long events) {
    total += events;
    seeds.addAll(run.header().seeds());
    inputs.add(new RunWeights.RunInput(run, events));
  }

  public double crossSection() {
    return whole().value();
  }

  private RunWeights.RunEstimate whole() {
    return new RunWeights(inputs)
        .mean(
            run -> new RunWeights.RunEstimate(run.init().crossSection(), run.init().error()),
            grid -> new RunWeights.RunEstimate(grid.crossSection(), grid.error()));
  }

  public int processId() {
    return first.init().processes().get(0).id();
  }

  public LheInit init(double maxWeight, boolean negativeWeights) {
    RunWeights.RunEstimate whole = whole();
    return new LheInit(
        first.init().first(),
        first.init().second(),
        negativeWeights ? -4 : 4,
        List.of(new LheInit.ProcessInfo(whole.value(), whole.error(), maxWeight, processId())));
  }

  public LheHeader header() {
    RunWeights mixture = new RunWeights(inputs);
    List<LheHeader.Subprocess> parts =
        inputs.stream()
            .flatMap(input -> input.run().header().subprocesses().stream())
            .map(LheHeader.Subprocess::name)
            .distinct()
            .map(name -> part(mixture, name))
            .toList();
    return new LheHeader(
        first.header().generator(),
        first.header().version(),
        seeds,
        card(),
        parts,
        first.header().weightGroups(),
        mixture.grids(),
        inputs.stream()
            .flatMap(input -> input.run().header().warnings().stream())
            .distinct()
            .toList());
  }

  private static LheHeader.Subprocess part(RunWeights mixture, String name) {
    RunWeights.RunEstimate mean =
        mixture.mean(
            run -> named(name, run.header().subprocesses()),
            grid -> named(name, grid.subprocesses()));
    return new LheHeader.Subprocess(name, mean.value(), mean.error());
  }

  /** Parts of one name, which differ in their decays, add up. */
  private static RunWeights.RunEstimate named(String name, List<LheHeader.Subprocess> parts) {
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

  /** No one seed gives the merged events, so the card then names none. */
  private String card() {
    String card = first.header().card().replaceAll("(?m)^events\\s*:.*$", "events: " + total);
    return seeds.size() == 1 ? card : card.replaceAll("(?m)^seed\\s*:.*\\R?", "");
  }
}
