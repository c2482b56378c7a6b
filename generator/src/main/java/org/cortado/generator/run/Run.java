package org.cortado.generator.run;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cortado.generator.adaptation.Job;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.parallel.Workers;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.sampling.Sampling;
import org.cortado.generator.sampling.Tally;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;

/** One run of a card: a cross section, or a sample of events. */
public final class Run {
  /** Before events are made, the cross section and the maxima are measured to about this. */
  private static final double FIRST_PRECISION = 0.003;

  private static final double FIRST_BUDGET = 0.7 * Job.SECOND;

  private final RunCard card;
  private final int threads;
  private final Progress progress;
  private final Streams streams;

  public Run(RunCard card, int threads, Progress progress) {
    this.card = card;
    this.threads = threads;
    this.progress = progress;
    streams = new Streams(card.seed());
  }

  /** Integrates until the relative error is reached or the time is up. */
  public Summary integrate(double precision, Optional<Duration> maxTime) {
    long start = System.nanoTime();
    double seconds = maxTime.map(time -> time.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    DoubleSupplier used = () -> (System.nanoTime() - start) / 1e9 / seconds;
    if (card.variations().any()) {
      progress.warn("'variations' are weights of events, so only generate computes them.");
    }
    Setup setup = new Setup(card, progress);
    try (Workers workers = new Workers(threads)) {
      Job job = new Job.Precision(precision, seconds * threads * Job.SECOND);
      Integration integration =
          new Integration(
              card,
              setup,
              card.processes(),
              job,
              workers,
              streams,
              () -> used.getAsDouble() < 0.4,
              progress);
      double ready = cpuSeconds();
      integration.integrate(precision, () -> used.getAsDouble() < 1);
      CrossSection total = integration.sampling().total();
      if (total.relativeError() > precision) {
        progress.warn(
            "The time was up before the precision was reached. Raise --max-time for a smaller error.");
      }
      Tally tally = integration.sampling().tally();
      return new Summary(
          total.value(),
          total.error(),
          0,
          tally.passed(),
          tally.draws(),
          0,
          0,
          ready,
          cpuSeconds() - ready,
          setup.lanes().count(),
          card.seed(),
          integration.method(),
          integration.parts(),
          List.of(),
          List.of(),
          List.of());
    }
  }

  /** Writes exactly the card's number of events. */
  public Summary generate(Output output) {
    Optional<LheTarget> target = output.file().map(file -> LheTarget.of(file, output.force()));
    Setup setup = new Setup(card, progress);
    Reweighting reweighting = new Reweighting(card, setup.set(), setup.couplings());
    try (Workers workers = new Workers(threads)) {
      Job job =
          card.unweighting().isPresent()
              ? new Job.Events(card.events())
              : new Job.Precision(1 / Math.sqrt(card.events()), Double.POSITIVE_INFINITY);
      Integration integration =
          new Integration(
              card, setup, card.processes(), job, workers, streams, () -> true, progress);
      Sampling sampling = integration.sampling();
      // A stream's header cannot be corrected afterwards, so its cross section is measured longer.
      double budget =
          Math.max(FIRST_BUDGET, (target.isPresent() ? 0.1 : 0.5) * integration.jobCost());
      double precision =
          target.isPresent()
              ? FIRST_PRECISION
              : Math.min(FIRST_PRECISION, 0.5 / Math.sqrt(card.events()));
      integration.integrate(precision, () -> sampling.spent() < budget);
      LheWriter.warmUp();
      double ready = cpuSeconds();
      long passed = sampling.tally().passed();
      long draws = sampling.tally().draws();
      Sample sample = new Sample(card, setup, integration, reweighting, 1, progress);
      target.ifPresentOrElse(
          file -> sample.write(file, threads), () -> sample.write(output.stream()));
      CrossSection total = sampling.total();
      SampleSums sums = sample.sums();
      List<String> names = reweighting.names();
      List<Summary.Part> variations =
          IntStream.range(0, names.size())
              .mapToObj(
                  v ->
                      new Summary.Part(
                          names.get(v),
                          sums.varied(v, total).value(),
                          sums.varied(v, total).error()))
              .toList();
      return new Summary(
          total.value(),
          total.error(),
          sums.events(),
          sampling.tally().passed() - passed,
          sampling.tally().draws() - draws,
          sums.overweightFraction(),
          sums.effectiveEvents(),
          ready,
          cpuSeconds() - ready,
          setup.lanes().count(),
          card.seed(),
          integration.method(),
          integration.parts(),
          variations,
          reweighting.bands(
              total.value(), variations.stream().mapToDouble(Summary.Part::crossSection).toArray()),
          output.file().stream().toList());
    }
  }

  /** The whole process's, all threads, the compiler's and the collector's included. */
  private static double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(time -> time.toMillis() / 1e3)
        .orElse(0.0);
  }
}
