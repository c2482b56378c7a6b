package org.cortado.generator.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The cross section of a run: its own draws, pooled with those of the grid that it started from.
 */
public final class CrossSectionEstimate {
  private final List<GroupStatistics> allStatistics;
  private final Optional<GridIntegral> start;
  private final long draws;

  /** The {@code draws} include those of the start. */
  CrossSectionEstimate(
      List<GroupStatistics> allStatistics, Optional<GridIntegral> start, long draws) {
    this.allStatistics = allStatistics;
    this.start = start;
    this.draws = draws;
  }

  public Integral total() {
    return pooled(GridIntegral::total, ownTotal());
  }

  /** The cross section of each group, in their order. */
  public List<Integral> parts() {
    return IntStream.range(0, allStatistics.size())
        .mapToObj(
            g ->
                pooled(
                    s -> s.parts().get(g),
                    own(allStatistics.get(g).sum, allStatistics.get(g).squares)))
        .toList();
  }

  /** The cross section with the bias in it, and with every parton density taken as positive. */
  public double absoluteTotal() {
    return allStatistics.stream().mapToDouble(a -> a.firstStageMean() * a.ratios.mean()).sum();
  }

  /** The weight that the start has in the cross section: its share of all draws. */
  public double shareOfStart() {
    return (double) (draws - ownDraws()) / draws;
  }

  /** The cross section by this run's draws alone. */
  public Integral ownTotal() {
    return own(
        allStatistics.stream().mapToDouble(statistics -> statistics.sum).sum(),
        allStatistics.stream().mapToDouble(statistics -> statistics.squares).sum());
  }

  public long ownDraws() {
    return draws - start.map(GridIntegral::draws).orElse(0L);
  }

  private Integral own(double sum, double squares) {
    long count = Math.max(1, ownDraws());
    double mean = sum / count;
    double variance = Math.max(0, squares / count - mean * mean);
    return new Integral(mean, Math.sqrt(variance / count));
  }

  private Integral pooled(Function<GridIntegral, Integral> ofStart, Integral own) {
    return start
        .map(ofStart)
        .map(shared -> shared.times(shareOfStart()).plus(own.times(1 - shareOfStart())))
        .orElse(own);
  }
}
