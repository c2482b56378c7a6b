package org.cortado.lhe.internal.merge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;

/**
 * The opening of a merged file. Runs count in proportion to their events: weighting by estimated
 * errors would favour the runs that missed a peak, and so pull the mean down.
 */
public final class Combination {

  /**
   * A mean of estimates. Equal estimates stem from one integration, so their errors add up
   * linearly.
   */
  private static final class Mean {
    private record Estimate(double value, double error) {}

    private final Map<Estimate, Long> events = new LinkedHashMap<>();

    void add(double value, double error, long count) {
      events.merge(new Estimate(value, error), count, Long::sum);
    }

    double value(long total) {
      return events.entrySet().stream().mapToDouble(e -> e.getKey().value() * e.getValue()).sum()
          / total;
    }

    double error(long total) {
      return Math.sqrt(
              events.entrySet().stream()
                  .mapToDouble(e -> e.getKey().error() * e.getValue())
                  .map(x -> x * x)
                  .sum())
          / total;
    }
  }

  private final Run first;
  private final Mean crossSection = new Mean();
  private final Map<String, Mean> subprocesses = new LinkedHashMap<>();
  private final List<Long> seeds = new ArrayList<>();
  private long total;

  /** Starts with no runs; all that they share is taken from this one. */
  public Combination(Run first) {
    this.first = first;
  }

  public void add(Run run, long events) {
    total += events;
    seeds.addAll(run.header().seeds());
    crossSection.add(run.init().crossSection(), run.init().error(), events);
    for (LheHeader.Subprocess part : run.header().subprocesses()) {
      subprocesses
          .computeIfAbsent(part.name(), name -> new Mean())
          .add(part.crossSection(), part.error(), events);
    }
  }

  public double crossSection() {
    return crossSection.value(total);
  }

  public int processId() {
    return first.init().processes().get(0).id();
  }

  public LheInit init(double maxWeight, boolean negativeWeights) {
    return new LheInit(
        first.init().first(),
        first.init().second(),
        negativeWeights ? -4 : 4,
        List.of(
            new LheInit.ProcessInfo(
                crossSection(), crossSection.error(total), maxWeight, processId())));
  }

  public LheHeader header() {
    List<LheHeader.Subprocess> parts =
        subprocesses.entrySet().stream()
            .map(
                e ->
                    new LheHeader.Subprocess(
                        e.getKey(), e.getValue().value(total), e.getValue().error(total)))
            .toList();
    return new LheHeader(
        first.header().generator(),
        first.header().version(),
        seeds,
        card(),
        parts,
        first.header().weightGroups());
  }

  /** No one seed gives the merged events, so the card then names none. */
  private String card() {
    String card = first.header().card().replaceAll("(?m)^events\\s*:.*$", "events: " + total);
    return seeds.size() == 1 ? card : card.replaceAll("(?m)^seed\\s*:.*\\R?", "");
  }
}
