package org.cortado.generator.run;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.cortado.generator.adaptation.AdaptationTarget;
import org.cortado.generator.card.RunCard;

/**
 * How far to adapt, and then to integrate.
 *
 * @param events how many are planned; 0 for a cross section alone
 * @param adapts whether there is time for more adaptation
 * @param precision the relative error that ends the integration
 * @param integrates whether more integration is worth its cost
 */
record IntegrationGoal(
    AdaptationTarget target,
    long events,
    BooleanSupplier adapts,
    double precision,
    Predicate<Integration> integrates) {

  /** Before events are made, the cross section and the maxima are measured to about this. */
  private static final double FIRST_PRECISION = 0.003;

  /** The jobs that use a grid add their own draws, so it need never be more precise. */
  private static final double GRID_PRECISION = 0.001;

  static final double FIRST_BUDGET = 0.7 * AdaptationTarget.SECOND;

  /** What even the smallest sample may spend on an error that is in doubt. */
  static final double DOUBT_BUDGET = 5 * AdaptationTarget.SECOND;

  /** The clock starts now. */
  static IntegrationGoal crossSection(double precision, Optional<Duration> maxTime, int threads) {
    long start = System.nanoTime();
    double seconds = maxTime.map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    DoubleSupplier used = () -> (System.nanoTime() - start) / 1e9 / seconds;
    return new IntegrationGoal(
        new AdaptationTarget.Precision(precision, seconds * threads * AdaptationTarget.SECOND),
        0,
        () -> used.getAsDouble() < 0.4,
        precision,
        integration -> used.getAsDouble() < 1);
  }

  static IntegrationGoal file(RunCard card) {
    return forEvents(card, card.events(), FIRST_PRECISION, i -> isWithin(i, 0.1 * i.jobCost()));
  }

  /** A stream's header cannot be corrected afterwards, so its cross section is measured longer. */
  static IntegrationGoal stream(RunCard card) {
    return forEvents(card, card.events(), precisionFor(card), i -> isWithin(i, 0.5 * i.jobCost()));
  }

  /** For a production, whose cost must not all fall on the job that prepares it. */
  static IntegrationGoal grid(RunCard card, GridPart share) {
    return forEvents(
        card,
        Math.max(1, card.events() / share.count()),
        // The errors of the parts add in quadrature.
        Math.max(GRID_PRECISION, precisionFor(card)) * Math.sqrt(share.count()),
        i -> isWithin(i, Math.min(0.1 * i.jobCost(), 2 * i.adaptationCost())));
  }

  private static IntegrationGoal forEvents(
      RunCard card, long events, double precision, Predicate<Integration> integrates) {
    AdaptationTarget target =
        card.unweighting().isPresent()
            ? new AdaptationTarget.Events(events)
            : new AdaptationTarget.Precision(
                1 / Math.sqrt((double) events), Double.POSITIVE_INFINITY);
    return new IntegrationGoal(target, card.events(), () -> true, precision, integrates);
  }

  private static double precisionFor(RunCard card) {
    return Math.min(FIRST_PRECISION, 0.5 / Math.sqrt((double) card.events()));
  }

  private static boolean isWithin(Integration integration, double budget) {
    return integration.sampling().spent() < Math.max(FIRST_BUDGET, budget);
  }
}
