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
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.event.Event;
import org.cortado.generator.event.EventMaker;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.sampling.Sampling;
import org.cortado.generator.sampling.Selected;
import org.cortado.generator.sampling.Tally;
import org.cortado.generator.store.Saved;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;
import org.jspecify.annotations.Nullable;

/** Makes the events of one file or stream, and writes them with the right normalisation. */
final class Sample {
  /** One chunk's events, shuffled so that any prefix of the file is a fair sample. */
  private record Crop(List<Event> events, Optional<LheSpool.Batch> encoded) {}

  /** The section of a grid that the sample starts from. */
  record Source(String gridId, Section section) {}

  /** The CPU time and the counts of points when the first event was begun. */
  private record Outset(double cpuSeconds, long passed, long draws) {}

  private final RunCard card;
  private final Session session;
  private final Checkpoint checkpoint;
  private final Progress progress;
  private final Reweighting reweighting;
  private final Optional<Source> source;
  private final Preamble preamble;
  private final SampleSums sums;
  private final Integration integration;
  private @Nullable Outset outset;

  /** Sets up the channels. One call of {@code write} comes next, with what the goal is for. */
  Sample(
      RunCard card, Session session, Reweighting reweighting, Optional<Source> source, Goal goal) {
    this.card = card;
    this.session = session;
    this.reweighting = reweighting;
    this.source = source;
    checkpoint = session.checkpoint;
    progress = session.progress;

    sums = new SampleSums(reweighting.names().size());
    integration = session.integration(card, goal);
    preamble =
        new Preamble(
            card,
            integration,
            reweighting,
            source.map(Source::gridId),
            session.setup.couplings().pdf().lhapdfId());
  }

  /** Spools the events, since the mean of their weights is only known after the last. */
  void write(LheTarget target) {
    Optional<Saved> state = checkpoint.restored().flatMap(saved -> saved.optional("sample"));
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
    if (sums.events() < card.events()) {
      generate(true, (crop, count) -> spool.append(crop.encoded().orElseThrow().first(count)));
      // From here on a full disk loses nothing, and the file is known as this run's.
      checkpoint.save();
    }
    progress.stage("Writing");
    double factor = integration.sampling().balance().total().value() / sums.meanWeight();
    if (!(factor > 0 && Double.isFinite(factor))) {
      // So few events of both signs that their mean says nothing.
      factor = expectedFactor();
    }
    checkpoint.pause();
    spool.write(
        preamble.header(),
        preamble.init(spool.hasNegativeWeights(), factor * spool.largestWeight()),
        factor,
        session.threads,
        done -> {
          progress.advance(done, "");
          checkpoint.pause();
        });
    checkpoint.finish(SavedSummary.of(conclude()));
    checkpoint.save();
    spool.release();
  }

  /** Writes events as they come, normalised by the integration so far. */
  void write(OutputStream stream) {
    prepare(true);
    double factor = expectedFactor();
    boolean signed = card.pdf().isPresent() && session.setup.couplings().pdf().mayBeNegative();
    try (LheWriter writer =
        LheWriter.create(
            stream,
            preamble.header(),
            preamble.init(signed, Math.abs(integration.sampling().balance().total().value())))) {
      generateScaled(factor, writer::write);
      writer.finish();
    }
    checkpoint.finish(SavedSummary.of(conclude()));
  }

  /** The same, with no file format between. */
  Summary stream(Consumer<LheEvent> consumer) {
    prepare(true);
    generateScaled(expectedFactor(), events -> events.forEach(consumer));
    return conclude();
  }

  private void generateScaled(double factor, Consumer<List<LheEvent>> out) {
    generate(
        false,
        (crop, count) ->
            out.accept(
                crop.events().stream()
                    .limit(count)
                    .map(event -> event.record().scaled(factor))
                    .toList()));
  }

  /** Gets the maps, the maxima and a first cross section, or takes them from the checkpoint. */
  private void prepare(boolean forStream) {
    if (source.isPresent()) {
      integration.startFrom(source.get().section(), checkpoint.restored());
      if (forStream && !integration.isPrecise() && integration.jobCost() > 2 * Goal.FIRST_BUDGET) {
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
      Tally tally = integration.sampling().tally();
      outset = new Outset(checkpoint.cpuSeconds(), tally.passed(), tally.draws());
    }
  }

  private Saved save(LheSpool.Mark mark) {
    Saved saved = integration.save();
    return outset == null
        ? saved
        : saved.put(
            "sample",
            sums.save()
                .put("spoolBytes", mark.bytes())
                .put("spoolChecksum", mark.checksum())
                .putReals("cpuSecondsBefore", outset.cpuSeconds())
                .put("passedBefore", outset.passed())
                .put("drawsBefore", outset.draws()));
  }

  private void load(Saved saved, LheSpool spool) {
    sums.load(saved);
    saved.require(sums.events() == spool.events() && sums.events() <= card.events(), "events");
    outset =
        new Outset(
            saved.real("cpuSecondsBefore"),
            saved.count("passedBefore"),
            saved.count("drawsBefore"));
  }

  /** Warns of any trouble, and sums the run up. */
  private Summary conclude() {
    integration.warnOfTrouble();
    Outset before = Objects.requireNonNull(outset);
    CrossSection total = integration.sampling().balance().total();
    Tally tally = integration.sampling().tally();
    List<Summary.Part> variations = new ArrayList<>();
    for (String name : reweighting.names()) {
      CrossSection varied = sums.varied(variations.size(), total);
      variations.add(new Summary.Part(name, varied.value(), varied.error()));
    }
    return new Summary(
        total.value(),
        total.error(),
        sums.events(),
        tally.passed() - before.passed(),
        tally.draws() - before.draws(),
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
        List.of());
  }

  private double expectedFactor() {
    Sampling sampling = integration.sampling();
    if (card.unweighting().isEmpty()) {
      return sampling.shareOfWeightedEvents();
    }
    Unweighting unweighting = card.unweighting().get();
    boolean plain = card.bias().isEmpty() && !session.setup.couplings().pdf().mayBeNegative();
    double total = plain ? sampling.balance().total().value() : sampling.balance().absoluteTotal();
    return unweighting.overweights() == Unweighting.Overweights.KEEP
        ? total * (1 - unweighting.epsilon())
        : total;
  }

  private void generate(boolean encode, BiConsumer<Crop, Integer> out) {
    progress.stage("Generating");
    EventMaker maker = new EventMaker(card, reweighting, Multiplicity.processId(card));
    integration
        .sampling()
        .generate(
            card.unweighting(),
            card.events(),
            () -> harvest(maker, encode),
            crop -> {
              int count = (int) Math.min(crop.events().size(), card.events() - sums.events());
              crop.events().subList(0, count).forEach(sums::add);
              out.accept(crop, count);
              progress.advance((double) sums.events() / card.events(), sums.events() + " events");
              return sums.events() < card.events();
            });
  }

  private static Sampling.Harvest<Crop> harvest(EventMaker maker, boolean encode) {
    List<Event> events = new ArrayList<>();
    return new Sampling.Harvest<>() {
      @Override
      public void add(Selected points, Worker worker, UniformRandomProvider random) {
        maker.make(points, worker, random, events);
      }

      @Override
      public Crop finish(UniformRandomProvider random) {
        ListSampler.shuffle(random, events);
        return new Crop(
            events,
            encode
                ? Optional.of(LheSpool.encode(events.stream().map(Event::record).toList()))
                : Optional.empty());
      }
    };
  }
}
