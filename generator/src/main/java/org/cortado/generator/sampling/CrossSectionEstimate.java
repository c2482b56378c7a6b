package org.cortado.generator.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The cross section of a run. Its own n draws Y give the mean ΣY / n with the variance (ΣY² / n −
 * mean²) / n. The integral in its grid, if any, is pooled with that in proportion to the draws;
 * weighting by the errors would favour runs that have missed large weights.
 */
public final class CrossSectionEstimate {
  private static final double LEAST_NET_SHARE = 0.1;

  private final List<GroupStatistics> allStatistics;
  private final Optional<GridIntegral> start;
  private final long draws;

  /** The {@code draws} include those of the grid. */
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

  /** Whether some group is an interference alone, whose weights have both signs. */
  public boolean hasInterference() {
    return allStatistics.stream()
        .anyMatch(statistics -> statistics.group.integrand().subprocess().isInterference());
  }

  /**
   * The error over the cross section. An interference may add up to nothing, so it counts as no
   * less than a share of what it would be without its signs.
   */
  public double relativeError() {
    Integral total = total();
    // A bias is part of the absolute total, which then is no measure of the cross section.
    boolean biased = allStatistics.get(0).group.integrand().isBiased();
    double least = hasInterference() && !biased ? LEAST_NET_SHARE * absoluteTotal() : 0;
    return total.error() / Math.max(Math.abs(total.value()), least);
  }

  /** The cross section with the bias in it, and with every weight taken as positive. */
  public double absoluteTotal() {
    return allStatistics.stream().mapToDouble(a -> a.firstStageMean() * a.secondStage.mean()).sum();
  }

  /** The weight of the grid's integral in the cross section, which is its share of all draws. */
  public double shareOfGrid() {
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
        .map(shared -> shared.times(shareOfGrid()).plus(own.times(1 - shareOfGrid())))
        .orElse(own);
  }
}
