package org.cortado.validation.bias;

import java.io.IOException;
import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.validation.results.ResultTable;
import org.cortado.validation.results.Results;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sample.ReadSample;
import org.cortado.validation.sample.Runs;

/**
 * Tests samples from staged unweighting: their tails against weighted RPG runs, their overweights,
 * and the independence of successive events.
 */
final class TailsPart {
  private static final List<String> PROCESSES =
      List.of("p p > 3j", "p p > e+ ve 2j", "p p > t t~ 2j");

  private static final List<String> TAILS =
      List.of(
          "Process",
          "Tail",
          "Events in it",
          "Edge",
          "Staged share",
          "Weighted rpg share",
          "Pull",
          "Passes");

  private static final List<String> WEIGHTS =
      List.of(
          "Process",
          "Events",
          "Overweight share / ε",
          "Effective events (%)",
          "Largest correlation (σ)",
          "Faults",
          "Passes");

  /**
   * The largest pull that passes. Each process has many comparisons, so a limit of 3 would too
   * often fail a correct sample.
   */
  private static final double LIMIT = 4;

  private TailsPart() {}

  static boolean run(BiasCommand options) throws IOException {
    boolean all = true;
    for (String process : options.processesOr(PROCESSES)) {
      RunCard card = Runs.with(options.card(process), "events=" + options.events);
      ReadSample staged = ReadSample.of(card);
      all &= weights(options.results, process, staged, card.unweighting().orElseThrow().epsilon());
      ReadSample weighted =
          ReadSample.of(
              Runs.with(
                  IntegrationMethod.RPG.applyTo(card),
                  "unweighting=off",
                  "events=" + 3 * options.events));
      for (TailObservable tail : TailObservable.values()) {
        for (double share : new double[] {0.1, 0.01, 0.001}) {
          double edge = tail.edge(staged, share);
          Measurement ours = tail.beyond(staged, edge);
          Measurement plain = tail.beyond(weighted, edge);
          boolean passes = Math.abs(ours.pull(plain)) < LIMIT;
          all &= passes;
          options.results.put(
              "tails",
              TAILS,
              3,
              List.of(
                  process,
                  tail.label(),
                  ResultTable.fixed(100 * share, 1) + "%",
                  ResultTable.digits(edge, 4),
                  text(ours),
                  text(plain),
                  ResultTable.fixed(ours.pull(plain), 1),
                  BiasCommand.verdict(passes)));
        }
      }
    }
    return all;
  }

  private static String text(Measurement share) {
    return ResultTable.fixed(share.value(), 5) + " ± " + ResultTable.fixed(share.error(), 5);
  }

  private static boolean weights(Results results, String process, ReadSample sample, double epsilon)
      throws IOException {
    double overweights = sample.overweightShare() / epsilon;
    double effective = sample.effectiveEvents() / sample.events().size();
    double correlation = 0;
    for (int lag : new int[] {1, 2, 8}) {
      for (TailObservable tail : TailObservable.values()) {
        Measurement found = sample.autocorrelation(event -> Math.log(tail.of(event)), lag);
        correlation = Math.max(correlation, Math.abs(found.value()) / found.error());
      }
    }
    boolean passes =
        overweights <= 1.5
            && effective > 0.99
            && correlation < LIMIT
            && sample.findings().isEmpty();
    results.put(
        "weights",
        WEIGHTS,
        1,
        List.of(
            process,
            String.valueOf(sample.events().size()),
            ResultTable.fixed(overweights, 2),
            ResultTable.fixed(100 * effective, 2),
            ResultTable.fixed(correlation, 1),
            String.valueOf(sample.findings().size()),
            BiasCommand.verdict(passes)));
    return passes;
  }
}
