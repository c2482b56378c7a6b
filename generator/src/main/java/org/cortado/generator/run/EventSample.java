package org.cortado.generator.run;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.EventMaker;
import org.cortado.generator.event.GeneratedEvent;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.sampling.SelectedPoints;
import org.cortado.generator.shower.Hadronisation;
import org.cortado.generator.store.StoredValues;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;
import org.jspecify.annotations.Nullable;

/** Makes the events of one file or stream, and writes them with the right normalisation. */
final class EventSample {
  /** One chunk's events, shuffled so that any prefix of the file is a fair sample. */
  private record EventBatch(List<GeneratedEvent> events, Optional<LheSpool.Batch> encoded) {}

  /** The section of a grid that the sample starts from. */
  record GridStart(String gridId, GridSection section) {}

  /** The CPU time and the counts of points when the first event was begun. */
  private record Outset(double cpuSeconds, long passed, long draws) {}

  private static final String REPLACING = "Replacing overweights";

  private final RunCard card;
  private final Session session;
  private final Checkpoint checkpoint;
  private final DoubtLog progress;
  private final Reweighting reweighting;
  private final Optional<GridStart> source;
  private final FilePreamble preamble;
  private final Integration integration;
  private final OverweightControl overweights;
  private final Normalisation normalisation;
  private SampleSums sums;
  private @Nullable Outset outset;

  /** Sets up the channels. One call of {@code write} comes next, with what the goal is for. */
  EventSample(
      RunCard card,
      Session session,
      Reweighting reweighting,
      Optional<GridStart> source,
      IntegrationGoal goal) {
    this.card = card;
    this.session = session;
    this.reweighting = reweighting;
    this.source = source;
    checkpoint = session.checkpoint;
    progress = session.progress;
    sums = new SampleSums(reweighting.names().size());
    integration = session.integration(card, goal);
    overweights = new OverweightControl(card, integration, progress);
    normalisation =
        new Normalisation(
            card, integration, session.setup.couplings().pdf().mayBeNegative(), progress);
    preamble =
        new FilePreamble(
            card,
            integration,
            reweighting,
            source.map(GridStart::gridId),
            session.setup.couplings().pdf().lhapdfId());
  }

  /** Spools the events, since the mean of their weights is only known after the last. */
  void write(LheTarget target) {
    Optional<StoredValues> state = checkpoint.restored().flatMap(saved -> saved.optional("sample"));
    LheSpool.Mark mark =
        state
            .map(
                saved -> new LheSpool.Mark(saved.count("spoolBytes"), saved.count("spoolChecksum")))
            .orElse(LheSpool.Mark.EMPTY);
    try (LheSpool spool = LheSpool.resumable(target, mark)) {
      try {
        state.ifPresent(saved -> load(saved, spool));
        checkpoint.begin(durable -> save(spool.mark(durable)));
        fill(spool);
      } catch (RuntimeException e) {
        if (!checkpoint.isOnDisk()) {
          spool.release();
        }
        throw e;
      }
    }
  }

  private void fill(LheSpool spool) {
    prepare(false);
    if (isUnfinished()) {
      String stage = "Generating";
      while (isUnfinished()) {
        if (sums.events() == card.events()) {
          thin(spool);
          stage = REPLACING;
        } else {
          generate(
              stage,
              true,
              (batch, count) -> spool.append(batch.encoded().orElseThrow().first(count)));
        }
      }
      // From here on a full disk loses nothing, and the file is known as this run's.
      checkpoint.save();
    }
    integration.settleDoubts();
    progress.stage("Writing");
    double factor = normalisation.measured(sums);
    raiseDoubts("A checkpoint of an earlier release cannot thin its events; start afresh.");
    checkpoint.pause();
    spool.write(
        preamble.header(progress.list()),
        preamble.init(spool.hasNegativeWeights(), factor * spool.largestWeight()),
        factor,
        session.threads,
        done -> {
          progress.advance(done, "");
          checkpoint.pause();
        });
    checkpoint.finish(StoredSummary.of(conclude()));
    checkpoint.save();
    spool.release();
  }

  private boolean isUnfinished() {
    return sums.events() < card.events() || overweights.needThinning(sums);
  }

  private void thin(LheSpool spool) {
    overweights.thin(spool, sums, Objects.requireNonNull(outset).draws());
    sums = new SampleSums(reweighting.names().size());
    spool.forEach((event, overweight) -> sums.add(new GeneratedEvent(event, overweight)));
  }

  /** Writes events as they come, normalised by the integration so far. */
  void write(OutputStream stream) {
    prepare(true);
    double factor = normalisation.expected();
    boolean signed = card.pdf().isPresent() && session.setup.couplings().pdf().mayBeNegative();
    integration.warnOfTrouble();
    try (LheWriter writer =
        LheWriter.create(
            stream,
            preamble.header(progress.list()),
            preamble.init(signed, Math.abs(integration.sampling().estimate().total().value())))) {
      generateScaled(factor, writer::write);
      writer.finish();
    }
    checkpoint.finish(StoredSummary.of(conclude()));
  }

  /** The same, with no file format between. */
  Summary stream(Consumer<LheEvent> consumer) {
    prepare(true);
    generateScaled(normalisation.expected(), events -> events.forEach(consumer));
    return conclude();
  }

  private void generateScaled(double factor, Consumer<List<LheEvent>> out) {
    generate(
        "Generating",
        false,
        (batch, count) ->
            out.accept(
                batch.events().stream()
                    .limit(count)
                    .map(event -> event.record().scaled(factor))
                    .toList()));
    raiseDoubts(
        "Events that are handed over as they come cannot be thinned; write them to a file.");
  }

  private void raiseDoubts(String mendOfOverweights) {
    integration.warnOfTrouble();
    overweights.doubt(sums, mendOfOverweights);
    if (sums.tooLight() > 0) {
      progress.doubt(Hadronisation.warning(sums.tooLight(), sums.events()));
    }
  }

  /** Gets the maps, the maxima and a first cross section, or takes them from the checkpoint. */
  private void prepare(boolean forStream) {
    if (source.isPresent()) {
      integration.startFrom(source.get().section(), checkpoint.restored());
      if (forStream
          && !integration.isPrecise()
          && integration.jobCost() > 2 * IntegrationGoal.FIRST_BUDGET) {
        integration.integrate();
      }
    } else {
      integration.adapt(checkpoint.restored());
      integration.requireSomething();
      if (outset == null) {
        integration.integrate();
      }
    }
    LheWriter.warmUp();
    if (outset == null) {
      DrawCounts drawCounts = integration.sampling().drawCounts();
      outset = new Outset(checkpoint.cpuSeconds(), drawCounts.passed(), drawCounts.draws());
    }
  }

  private StoredValues save(LheSpool.Mark mark) {
    StoredValues saved = integration.save();
    return outset == null
        ? saved
        : saved.put(
            "sample",
            overweights
                .saveTo(sums.save())
                .put("spoolBytes", mark.bytes())
                .put("spoolChecksum", mark.checksum())
                .putReals("cpuSecondsBefore", outset.cpuSeconds())
                .put("passedBefore", outset.passed())
                .put("drawsBefore", outset.draws()));
  }

  private void load(StoredValues saved, LheSpool spool) {
    sums.load(saved);
    overweights.load(saved);
    saved.require(sums.events() == spool.events() && sums.events() <= card.events(), "events");
    outset =
        new Outset(
            saved.real("cpuSecondsBefore"),
            saved.count("passedBefore"),
            saved.count("drawsBefore"));
  }

  private Summary conclude() {
    Outset before = Objects.requireNonNull(outset);
    Integral total = integration.sampling().estimate().total();
    DrawCounts drawCounts = integration.sampling().drawCounts();
    List<Summary.NamedCrossSection> variations = new ArrayList<>();
    for (String name : reweighting.names()) {
      Integral varied = sums.varied(variations.size(), total);
      variations.add(new Summary.NamedCrossSection(name, varied.value(), varied.error()));
    }
    return new Summary(
        total.value(),
        total.error(),
        sums.events(),
        drawCounts.passed() - before.passed(),
        drawCounts.draws() - before.draws(),
        sums.overweightFraction(),
        sums.effectiveEvents(),
        before.cpuSeconds(),
        checkpoint.cpuSeconds() - before.cpuSeconds(),
        session.setup.lanes().count(),
        card.seed(),
        Integration.method(card),
        integration.parts(),
        variations,
        List.of(),
        List.of(),
        progress.list());
  }

  private void generate(String stage, boolean encode, BiConsumer<EventBatch, Integer> out) {
    progress.stage(stage);
    long before = stage.equals(REPLACING) ? sums.events() : 0;
    EventMaker maker = new EventMaker(card, reweighting, Multiplicity.processId(card));
    integration
        .sampling()
        .generate(
            card.unweighting(),
            card.events(),
            () -> collector(maker, encode),
            batch -> {
              int count = (int) Math.min(batch.events().size(), card.events() - sums.events());
              batch.events().subList(0, count).forEach(sums::add);
              out.accept(batch, count);
              progress.advance(
                  (double) (sums.events() - before) / (card.events() - before),
                  sums.events() + " events");
              overweights.watch(sums);
              return sums.events() < card.events();
            });
  }

  private static RoundSampler.EventCollector<EventBatch> collector(
      EventMaker maker, boolean encode) {
    List<GeneratedEvent> events = new ArrayList<>();
    return new RoundSampler.EventCollector<>() {
      @Override
      public void add(
          SelectedPoints points, ThreadWorkspace workspace, UniformRandomProvider random) {
        maker.make(points, workspace, random, events);
      }

      @Override
      public EventBatch finish(UniformRandomProvider random) {
        ListSampler.shuffle(random, events);
        return new EventBatch(
            events,
            encode
                ? Optional.of(
                    LheSpool.encode(
                        events.stream().map(GeneratedEvent::record).toList(),
                        events.stream().mapToDouble(GeneratedEvent::overweight).toArray()))
                : Optional.empty());
      }
    };
  }
}
