package org.cortado.generator.sampling;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The cross section of a run: its own draws, pooled with those of the grid that it started from.
 */
public final class Balance {
  private final List<Account> accounts;
  private final Optional<Start> start;
  private final long draws;

  /** The {@code draws} include those of the start. */
  Balance(List<Account> accounts, Optional<Start> start, long draws) {
    this.accounts = accounts;
    this.start = start;
    this.draws = draws;
  }

  public CrossSection total() {
    return pooled(Start::total, ownTotal());
  }

  /** The cross section of each group, in their order. */
  public List<CrossSection> parts() {
    return IntStream.range(0, accounts.size())
        .mapToObj(
            g -> pooled(s -> s.parts().get(g), own(accounts.get(g).sum, accounts.get(g).squares)))
        .toList();
  }

  /** The cross section with the bias in it, and with every parton density taken as positive. */
  public double absoluteTotal() {
    return accounts.stream().mapToDouble(a -> a.firstStageMean() * a.ratios.mean()).sum();
  }

  /** The weight that the start has in the cross section: its share of all draws. */
  public double shareOfStart() {
    return (double) (draws - ownDraws()) / draws;
  }

  /** The cross section by this run's draws alone. */
  public CrossSection ownTotal() {
    return own(
        accounts.stream().mapToDouble(account -> account.sum).sum(),
        accounts.stream().mapToDouble(account -> account.squares).sum());
  }

  public long ownDraws() {
    return draws - start.map(Start::draws).orElse(0L);
  }

  private CrossSection own(double sum, double squares) {
    long count = Math.max(1, ownDraws());
    double mean = sum / count;
    double variance = Math.max(0, squares / count - mean * mean);
    return new CrossSection(mean, Math.sqrt(variance / count));
  }

  private CrossSection pooled(Function<Start, CrossSection> ofStart, CrossSection own) {
    return start
        .map(ofStart)
        .map(shared -> shared.times(shareOfStart()).plus(own.times(1 - shareOfStart())))
        .orElse(own);
  }
}
