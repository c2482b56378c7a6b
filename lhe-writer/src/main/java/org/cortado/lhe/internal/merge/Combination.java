package org.cortado.lhe.internal.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheHeader.MadGraphCards;
import org.cortado.lhe.LheInit;

/** Builds the header and the {@code <init>} block of a merged file. */
public final class Combination {
  private static final Pattern PROCESS_ID = Pattern.compile(" @\\d+$");

  private final MergedRun first;

  /** The run whose process ids hold. If some run has no ids of its card's own, none keeps them. */
  private final MergedRun namer;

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
    namer = runs.stream().filter(run -> !run.hasProcessIds()).findFirst().orElse(first);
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

  public List<Integer> processIds() {
    return namer.processIds();
  }

  private RunWeights.RunEstimate joint(int process) {
    if (processIds().size() == 1) {
      return joint();
    }
    String ending = " @" + processIds().get(process);
    return new RunWeights(inputs)
        .mean(
            run -> {
              LheInit.ProcessInfo own = run.init().processes().get(process);
              return new RunWeights.RunEstimate(own.crossSection(), own.error());
            },
            grid -> sum(grid.subprocesses(), name -> name.endsWith(ending)));
  }

  public LheInit init(double maxWeight, boolean negativeWeights) {
    List<LheInit.ProcessInfo> processes = new ArrayList<>();
    for (int id : processIds()) {
      RunWeights.RunEstimate joint = joint(processes.size());
      processes.add(new LheInit.ProcessInfo(joint.value(), joint.error(), maxWeight, id));
    }
    return new LheInit(
        first.init().first(), first.init().second(), negativeWeights ? -4 : 4, processes);
  }

  public LheHeader header() {
    RunWeights weights = new RunWeights(inputs);
    List<LheHeader.Subprocess> parts =
        inputs.stream()
            .flatMap(input -> input.run().header().subprocesses().stream())
            .map(part -> mergedName(part.name()))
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
            .toList(),
        madGraphCards());
  }

  /** The cards of the first run that has any, since files of the first release have none. */
  private MadGraphCards madGraphCards() {
    return inputs.stream()
        .map(input -> input.run().header().madGraphCards())
        .filter(cards -> !cards.equals(MadGraphCards.NONE))
        .findFirst()
        .map(
            cards ->
                new MadGraphCards(
                    cards.parameters(),
                    namer.hasProcessIds()
                        ? cards.processes()
                        : cards.processes().replaceAll("@\\d+", "@" + processIds().get(0)),
                    cards.run().replaceAll("(?m)^\\d+ = nevents$", totalEvents + " = nevents")))
        .orElse(MadGraphCards.NONE);
  }

  private String mergedName(String subprocess) {
    return processIds().size() > 1 ? subprocess : PROCESS_ID.matcher(subprocess).replaceFirst("");
  }

  private LheHeader.Subprocess part(RunWeights weights, String name) {
    Predicate<String> same = other -> mergedName(other).equals(name);
    RunWeights.RunEstimate mean =
        weights.mean(
            run -> sum(run.header().subprocesses(), same), grid -> sum(grid.subprocesses(), same));
    return new LheHeader.Subprocess(name, mean.value(), mean.error());
  }

  /** Sums the subprocesses of some names. Those of one name differ only in their decays. */
  private static RunWeights.RunEstimate sum(
      List<LheHeader.Subprocess> parts, Predicate<String> names) {
    double value = 0;
    double error = 0;
    for (LheHeader.Subprocess part : parts) {
      if (names.test(part.name())) {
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
    String card = namer.header().card().replaceAll("(?m)^events\\s*:.*$", "events: " + totalEvents);
    return seeds.size() == 1 ? card : card.replaceAll("(?m)^seed\\s*:.*\\R?", "");
  }
}
