package org.cortado.generator.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Judges whether a run's error can be trusted, by the weights of its own draws. */
public final class ConvergenceCheck {
  /** An error above this share of the cross section rests on fewer than 100 effective points. */
  private static final double ROUGH = 0.1;

  /** Fewer points than this cannot show that the weights have no mean. */
  private static final long POINTS_FOR_DIVERGENCE = 10_000_000;

  /** A group is unsettled if so many points leave it an error above this share of its value. */
  private static final long GROUP_POINTS = 2000;

  private static final double GROUP_ERROR = 0.45;

  /**
   * A group is unsettled only above this Pareto k. Its largest weights then span more than three
   * decades, which one outlier does not do.
   */
  private static final double WILD = 1.75;

  /** Maps that miss a peak have been seen to give an estimate 1e4 times too low. */
  private static final double UNDERRATED = 1e4;

  /** A tail below this k has a variance, however small the error of almost equal weights is. */
  private static final double LIGHT = 0.4;

  private final List<GroupStatistics> allStatistics;
  private final CrossSectionEstimate estimate;
  private final EstimateHistory history;
  private final WeightTail tail = new WeightTail();

  ConvergenceCheck(
      List<GroupStatistics> allStatistics, CrossSectionEstimate estimate, EstimateHistory history) {
    this.allStatistics = allStatistics;
    this.estimate = estimate;
    this.history = history;
    allStatistics.forEach(statistics -> tail.addAll(statistics.tail.save()));
  }

  /** The part of the cross section, in pb, that is likely to lie in weights not yet seen. */
  private double unseen() {
    return tail.unseen() * (1 - estimate.shareOfGrid()) / Math.max(1, estimate.ownDraws());
  }

  /** The k of the weights' tail if more of it is unseen than the error allows for, and else 0. */
  double heavyTail() {
    return tail.shape() > LIGHT && unseen() > estimate.total().error() ? tail.shape() : 0;
  }

  /** Whether the weights have shown, over many draws, no sign of a finite mean. */
  public boolean diverges() {
    return history.neverConverges()
        && allStatistics.stream().mapToLong(statistics -> statistics.passed).sum()
            > POINTS_FOR_DIVERGENCE;
  }

  /** The message for weights that do not converge, with what to do. */
  public String divergence() {
    return "The weights of %s do not converge, so its cross section is probably infinite. Add cuts that keep massless particles from being soft or collinear, and leave 'integrator' and 'csi_map' at auto."
        .formatted(worst().name());
  }

  private GroupStatistics worst() {
    return allStatistics.stream()
        .max(Comparator.comparingDouble(statistics -> statistics.tail.largest()))
        .orElseThrow();
  }

  /** The reasons not to trust the error, each with what to do; none if it is sound. */
  public List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    ofTotal().ifPresent(doubts::add);
    if (doubts.isEmpty()) {
      unsettledGroup().ifPresent(doubts::add);
    }
    return doubts;
  }

  private Optional<String> ofTotal() {
    String mend =
        " The largest weights are those of %s. Run longer. Check that the cuts leave no soft or collinear pole, that 'integrator' and 'csi_map' are auto, and that any 'bias' is mild."
            .formatted(worst().name());
    Integral total = estimate.total();
    if (diverges()) {
      return Optional.of(divergence());
    }
    if (heavyTail() > 0) {
      return Optional.of(
          String.format(
                  Locale.ROOT,
                  "The error may be too small: the weights have a heavy tail (Pareto k = %.2f), and the cross section may be low by %.1f%% or more.",
                  tail.shape(),
                  100 * unseen() / Math.abs(total.value()))
              + mend);
    }
    if (!(estimate.relativeError() < ROUGH)) {
      return Optional.of("The error may be too small: it rests on a few large weights." + mend);
    }
    return history.climbsTo(estimate.ownTotal()) && estimate.shareOfGrid() < 0.5
        ? Optional.of("The error may be too small: the cross section was still climbing." + mend)
        : Optional.empty();
  }

  private Optional<String> unsettledGroup() {
    List<Integral> parts = estimate.parts();
    for (int g = 0; g < parts.size(); g++) {
      Integral part = parts.get(g);
      if (allStatistics.get(g).passed > GROUP_POINTS
          && part.relativeError() > GROUP_ERROR
          && UNDERRATED * Math.abs(part.value()) > estimate.total().error()
          && allStatistics.get(g).tail.shape() > WILD) {
        return Optional.of(
            "The share of %s may be far too small: a few of its weights outweigh all others. Run longer, or run that subprocess alone."
                .formatted(allStatistics.get(g).name()));
      }
    }
    return Optional.empty();
  }
}
