package org.cortado.generator.run;

import java.io.OutputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.Job;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.parallel.Streams;
import org.cortado.generator.parallel.Workers;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.sampling.Sampling;
import org.cortado.generator.sampling.Tally;
import org.cortado.generator.shower.CommandFile;
import org.cortado.generator.shower.PythiaSettings;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;

/** One run of a card: a cross section, or a sample of events. */
public final class Run {
  /** Before events are made, the cross section and the maxima are measured to about this. */
  private static final double FIRST_PRECISION = 0.003;

  private static final double FIRST_BUDGET = 0.7 * Job.SECOND;

  /** The events of one file, or of the stream. */
  private record Part(RunCard card, Optional<LheTarget> target) {}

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

  /**
   * Writes exactly the card's number of events to each file, and a Pythia command file beside it.
   */
  public Summary generate(Output output) {
    List<Part> parts = parts(output);
    Setup setup = new Setup(card, progress);
    Reweighting reweighting = new Reweighting(card, setup.set(), setup.couplings());
    List<CommandFile> commands = commandFiles(parts, setup, output.force());
    if (parts.size() > 1) {
      // A multiplicity that diverges or is empty must not stop the run after hours on the others.
      try (Workers workers = new Workers(threads)) {
        parts.forEach(p -> setup.channels(p.card().processes(), workers, streams, Progress.SILENT));
      }
    }
    List<Summary> summaries = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Part part = parts.get(i);
      if (output.split()) {
        progress.note(
            String.join("; ", part.card().processTexts())
                + " to "
                + part.target().orElseThrow().path());
      }
      summaries.add(
          new Run(part.card(), threads, progress)
              .sample(setup, reweighting, part.target(), output.stream()));
      part.target().ifPresent(target -> files.add(target.path()));
      if (!commands.isEmpty()) {
        files.add(commands.get(i).write());
      }
    }
    return Totals.of(summaries, reweighting, card.seed(), files);
  }

  private List<Part> parts(Output output) {
    if (!output.split()) {
      return List.of(new Part(card, output.file().map(file -> LheTarget.of(file, output.force()))));
    }
    Path whole =
        output
            .file()
            .orElseThrow(
                () -> new BadInputException("--split writes several files; give -o a file name"));
    return Multiplicity.of(card).stream()
        .map(m -> new Part(m.card(), Optional.of(LheTarget.of(m.file(whole), output.force()))))
        .toList();
  }

  /** One for each part, or none at all. */
  private List<CommandFile> commandFiles(List<Part> parts, Setup setup, boolean force) {
    List<Path> files =
        parts.stream().flatMap(p -> p.target().stream()).map(LheTarget::path).toList();
    if (files.isEmpty()) {
      return List.of();
    }
    return PythiaSettings.of(card, setup.set(), progress::warn).stream()
        .flatMap(settings -> files.stream().map(file -> CommandFile.beside(file, settings, force)))
        .toList();
  }

  private Summary sample(
      Setup setup, Reweighting reweighting, Optional<LheTarget> target, OutputStream stream) {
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
      Sample sample =
          new Sample(card, setup, integration, reweighting, Multiplicity.processId(card), progress);
      target.ifPresentOrElse(file -> sample.write(file, threads), () -> sample.write(stream));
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
          List.of(),
          List.of());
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
