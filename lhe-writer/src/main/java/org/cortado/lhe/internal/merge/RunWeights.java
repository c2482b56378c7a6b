package org.cortado.lhe.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.cortado.lhe.LheHeader;

/**
 * The weight of each run in the joint cross section.
 *
 * <p>Runs count in proportion to their events: weighting by estimated errors would favour the runs
 * that missed a peak, and so pull the mean down. Runs that started from one grid are correlated,
 * and first pool their draws. If the grid's integral G has the share a_i in the result s_i of run
 * i, then s_i / a_i - G stands for that run's own draws, and n runs give
 *
 * <pre>
 * s = (sum_i s_i / a_i - (n - 1) G) / (sum_i 1 / a_i - (n - 1)),
 * </pre>
 *
 * <p>in which G counts once.
 */
final class RunWeights {
  record RunInput(MergedRun run, long events) {}

  record RunEstimate(double value, double error) {}

  private record WeightedEstimate(MergedRun run, double weight) {}

  private final List<WeightedEstimate> terms = new ArrayList<>();

  /** The grids by id, each with the share that it has in the joint result. */
  private final Map<String, LheHeader.Grid> grids = new LinkedHashMap<>();

  RunWeights(List<RunInput> inputs) {
    double total = inputs.stream().mapToDouble(RunInput::events).sum();
    Map<String, List<RunInput>> families = new LinkedHashMap<>();
    for (RunInput input : inputs) {
      List<LheHeader.Grid> used = input.run().header().grids();
      if (used.size() == 1) {
        families.computeIfAbsent(used.get(0).id(), id -> new ArrayList<>()).add(input);
      } else {
        add(input.run(), input.events() / total);
      }
    }
    for (List<RunInput> family : families.values()) {
      int repeats = family.size() - 1;
      double draws = family.stream().mapToDouble(input -> 1 / grid(input).share()).sum() - repeats;
      double unit = family.stream().mapToDouble(RunInput::events).sum() / total / draws;
      family.forEach(input -> add(input.run(), unit / grid(input).share()));
      addShare(grid(family.get(0)), -repeats * unit);
    }
  }

  private static LheHeader.Grid grid(RunInput input) {
    return input.run().header().grids().get(0);
  }

  private void add(MergedRun run, double weight) {
    terms.add(new WeightedEstimate(run, weight));
    run.header().grids().forEach(grid -> addShare(grid, weight * grid.share()));
  }

  private void addShare(LheHeader.Grid grid, double share) {
    LheHeader.Grid before = grids.get(grid.id());
    grids.put(
        grid.id(),
        new LheHeader.Grid(
            grid.id(),
            share + (before == null ? 0 : before.share()),
            grid.crossSection(),
            grid.error(),
            grid.subprocesses()));
  }

  List<LheHeader.Grid> grids() {
    return List.copyOf(grids.values());
  }

  /**
   * The joint estimate of a cross section, total or partial, from its value in each run and each
   * grid.
   */
  RunEstimate mean(
      Function<MergedRun, RunEstimate> ofRun, Function<LheHeader.Grid, RunEstimate> ofGrid) {
    double value = 0;
    // Equal estimates stem from one integration, so their errors add up linearly.
    Map<RunEstimate, Double> ownErrors = new LinkedHashMap<>();
    for (WeightedEstimate term : terms) {
      RunEstimate estimate = ofRun.apply(term.run());
      double own = estimate.value();
      double variance = estimate.error() * estimate.error();
      for (LheHeader.Grid grid : term.run().header().grids()) {
        RunEstimate shared = ofGrid.apply(grid);
        own -= grid.share() * shared.value();
        variance -= Math.pow(grid.share() * shared.error(), 2);
      }
      value += term.weight() * own;
      ownErrors.merge(estimate, term.weight() * Math.sqrt(Math.max(0, variance)), Double::sum);
    }
    double variance = ownErrors.values().stream().mapToDouble(error -> error * error).sum();
    for (LheHeader.Grid grid : grids.values()) {
      RunEstimate shared = ofGrid.apply(grid);
      value += grid.share() * shared.value();
      variance += Math.pow(grid.share() * shared.error(), 2);
    }
    return new RunEstimate(value, Math.sqrt(variance));
  }
}
