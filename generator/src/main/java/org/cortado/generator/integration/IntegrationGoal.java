package org.cortado.generator.integration;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.grid.GridPart;

/**
 * How far to adapt, and then to integrate.
 *
 * @param events how many are planned; 0 for a cross section alone
 * @param adapts whether there is time for more adaptation
 * @param precision the relative error that ends the integration
 * @param budget says whether more integration is worth its cost
 */
public record IntegrationGoal(
    AdaptationTarget target,
    long events,
    BooleanSupplier adapts,
    double precision,
    WorkLimit budget) {
  /**
   * Weighs the work spent on integrating against that of the job and of its adaptation, and against
   * the relative error so far.
   */
  public interface WorkLimit {
    boolean allows(double spent, double jobCost, double adaptationCost, double error);
  }

  /** Before events are made, the cross section and the maxima are measured to about this. */
  private static final double FIRST_PRECISION = 0.003;

  /** The jobs that use a grid add their own draws, so it need never be more precise. */
  private static final double GRID_PRECISION = 0.001;

  /**
   * A stream or a grid may spend this much on its first maxima; with less, they are far too
   * cautious.
   */
  public static final double FIRST_BUDGET = 0.7 * AdaptationTarget.SECOND;

  /** A file needs less, since its own draws improve the cross section and it can be thinned. */
  private static final double LEAST_FOR_A_FILE = 0.1 * AdaptationTarget.SECOND;

  /** A file gets the whole first budget while its error is above this, as when signs cancel. */
  private static final double ROUGH_ERROR = 0.01;

  /** Under a time limit, adaptation ends at this share of it, to leave the rest to the estimate. */
  private static final double TIME_FOR_ADAPTATION = 0.4;

  /** The goal of {@code integrate}. The clock of its time limit starts now. */
  public static IntegrationGoal crossSection(
      double precision, Optional<Duration> maxTime, int threads) {
    long start = System.nanoTime();
    double seconds = maxTime.map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    DoubleSupplier used = () -> (System.nanoTime() - start) / 1e9 / seconds;
    return new IntegrationGoal(
        new AdaptationTarget.Precision(precision, seconds * threads * AdaptationTarget.SECOND),
        0,
        () -> used.getAsDouble() < TIME_FOR_ADAPTATION,
        precision,
        (spent, job, adaptation, error) -> used.getAsDouble() < 1);
  }

  /** The goal before the events of a file, whose draws then improve the cross section further. */
  public static IntegrationGoal file(RunCard card) {
    return forEvents(
        card,
        card.events(),
        true,
        FIRST_PRECISION,
        (spent, job, adaptation, error) ->
            spent < Math.max(error > ROUGH_ERROR ? FIRST_BUDGET : LEAST_FOR_A_FILE, 0.04 * job));
  }

  /** A stream's header cannot be corrected afterwards, so its cross section is measured longer. */
  public static IntegrationGoal stream(RunCard card) {
    return forEvents(
        card,
        card.events(),
        false,
        precisionFor(card),
        (spent, job, adaptation, error) -> isWithin(spent, 0.5 * job));
  }

  /**
   * The goal of a grid for a production, whose cost must not all fall on the job that prepares it.
   */
  public static IntegrationGoal grid(RunCard card, GridPart share) {
    return forEvents(
        card,
        Math.max(1, card.events() / share.count()),
        false,
        // The errors of the parts add in quadrature.
        Math.max(GRID_PRECISION, precisionFor(card)) * Math.sqrt(share.count()),
        (spent, job, adaptation, error) -> isWithin(spent, Math.min(0.1 * job, 2 * adaptation)));
  }

  private static IntegrationGoal forEvents(
      RunCard card, long events, boolean thinned, double precision, WorkLimit budget) {
    AdaptationTarget target =
        card.unweighting().isPresent()
            ? new AdaptationTarget.Events(events, thinned)
            : new AdaptationTarget.Precision(
                1 / Math.sqrt((double) events), Double.POSITIVE_INFINITY);
    return new IntegrationGoal(target, card.events(), () -> true, precision, budget);
  }

  private static double precisionFor(RunCard card) {
    return Math.min(FIRST_PRECISION, 0.5 / Math.sqrt((double) card.events()));
  }

  /** Whether the maps and the second stage should suit unweighting. */
  boolean unweights() {
    return target instanceof AdaptationTarget.Events;
  }

  private static boolean isWithin(double spent, double budget) {
    return spent < Math.max(FIRST_BUDGET, budget);
  }
}
