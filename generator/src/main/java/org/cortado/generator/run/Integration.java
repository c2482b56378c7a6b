package org.cortado.generator.run;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.Adaptation;
import org.cortado.generator.adaptation.Estimate;
import org.cortado.generator.adaptation.Job;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.integrand.Channels;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.parallel.Workers;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.sampling.Sampling;
import org.cortado.generator.sampling.Tally;
import org.cortado.processes.syntax.ProcessDefinition;

/** Some processes of a card, with adapted maps and a running estimate of their cross section. */
final class Integration {
  /** An error from fewer points than this may be far too small. */
  private static final long LEAST_POINTS = 20_000;

  private final RunCard card;
  private final Progress progress;
  private final List<Channels> groups;
  private final Sampling sampling;
  private final double jobCost;

  /** Sets up the channels and adapts them, as far as the job warrants and {@code time} lasts. */
  Integration(
      RunCard card,
      Setup setup,
      List<ProcessDefinition> processes,
      Job job,
      Workers workers,
      Streams streams,
      BooleanSupplier time,
      Progress progress) {
    this.card = card;
    this.progress = progress;
    groups = setup.channels(processes, workers, streams, progress);
    progress.note(
        "%s subprocesses in %s groups and %s channels; %s"
            .formatted(
                groups.stream().mapToInt(group -> group.source().group().members().size()).sum(),
                groups.size(),
                groups.stream().mapToInt(group -> group.list().size()).sum(),
                method()));
    progress.stage("Adapting");
    Supplier<Worker> worker = ThreadLocal.withInitial(() -> new Worker(setup.lanes()))::get;
    List<Estimate> estimates =
        new Adaptation(groups, workers, worker, streams)
            .run(
                job,
                done -> {
                  progress.advance(done, "");
                  return time.getAsBoolean();
                });
    requireSomething(estimates);
    jobCost = job.cost(estimates);
    sampling = new Sampling(groups, estimates, job, workers, worker, streams);
  }

  private void requireSomething(List<Estimate> estimates) {
    if (estimates.stream().allMatch(estimate -> estimate.points() == 0)) {
      throw new BadInputException(
          "The cuts leave nothing: none of a million points passed them. Loosen one of: "
              + String.join("; ", card.cuts().lines()));
    }
    if (estimates.stream().allMatch(estimate -> estimate.mean() == 0)) {
      throw new BadInputException(
          "The cross section is 0 at every point. Check that 'pdf' has the incoming partons, at the"
              + " values of 'scale'.");
    }
  }

  String method() {
    return switch (card.integrator()) {
      case RPG -> "rpg";
      case RAMBO -> "rambo";
      default -> "csi";
    };
  }

  Sampling sampling() {
    return sampling;
  }

  /** The work that the job is expected to take. */
  double jobCost() {
    return jobCost;
  }

  /** Samples until the relative error is reached, or until {@code more} says no. */
  void integrate(double precision, BooleanSupplier more) {
    progress.stage("Integrating");
    sampling.integrate(
        card.unweighting().map(Unweighting::staged).orElse(true),
        () -> {
          CrossSection total = sampling.total();
          double done =
              Math.min(
                  Math.pow(precision / total.relativeError(), 2),
                  (double) sampling.tally().passed() / LEAST_POINTS);
          progress.advance(
              Math.min(1, done),
              String.format(Locale.ROOT, "%.6g +- %.2g pb", total.value(), total.error()));
          return !(done >= 1) && (more.getAsBoolean() || total.value() == 0);
        });
  }

  /** The groups' cross sections, the largest first. */
  List<Summary.Part> parts() {
    Tally tally = sampling.tally();
    if (tally.failures() > 1e-5 * tally.passed()) {
      progress.warn(
          "Rounding left %s of %s points without a finite weight, and they count as 0. Tighter cuts avoid this."
              .formatted(tally.failures(), tally.passed()));
    }
    List<CrossSection> parts = sampling.parts();
    return IntStream.range(0, parts.size())
        .mapToObj(
            i ->
                new Summary.Part(
                    groups.get(i).source().group().name(),
                    parts.get(i).value(),
                    parts.get(i).error()))
        .sorted(Comparator.comparingDouble(part -> -Math.abs(part.crossSection())))
        .toList();
  }
}
