package org.cortado.generator.run;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.cortado.generator.card.Beam;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.card.Unweighting;
import org.cortado.generator.event.Event;
import org.cortado.generator.event.EventMaker;
import org.cortado.generator.event.Reweighting;
import org.cortado.generator.integrand.Worker;
import org.cortado.generator.sampling.CrossSection;
import org.cortado.generator.sampling.Sampling;
import org.cortado.generator.sampling.Selected;
import org.cortado.lhe.LheHeader;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;
import org.cortado.lhe.LheWriter;

/** Makes the events of one file or stream, and writes them with the right normalisation. */
final class Sample {
  /** One chunk's events, shuffled so that any prefix of the file is a fair sample. */
  private record Crop(List<Event> events, Optional<LheSpool.Batch> encoded) {}

  private final RunCard card;
  private final Setup setup;
  private final Integration integration;
  private final Reweighting reweighting;
  private final Progress progress;
  private final int processId;
  private final SampleSums sums;

  Sample(
      RunCard card,
      Setup setup,
      Integration integration,
      Reweighting reweighting,
      int processId,
      Progress progress) {
    this.card = card;
    this.setup = setup;
    this.integration = integration;
    this.reweighting = reweighting;
    this.processId = processId;
    this.progress = progress;
    sums = new SampleSums(reweighting.names().size());
  }

  SampleSums sums() {
    return sums;
  }

  /** Spools the events, since the mean of their weights is only known after the last. */
  void write(LheTarget target, int threads) {
    try (LheSpool spool = LheSpool.beside(target)) {
      generate(true, (crop, count) -> spool.append(crop.encoded().orElseThrow().first(count)));
      progress.stage("Writing");
      double factor = integration.sampling().total().value() / sums.meanWeight();
      if (!(factor > 0 && Double.isFinite(factor))) {
        // So few events of both signs that their mean says nothing.
        factor = expectedFactor();
      }
      spool.write(
          header(),
          init(spool.hasNegativeWeights(), factor * spool.largestWeight()),
          factor,
          threads);
    }
  }

  /** Writes events as they come, normalised by the integration so far. */
  void write(OutputStream stream) {
    double factor = expectedFactor();
    boolean signed = card.pdf().isPresent() && setup.couplings().pdf().mayBeNegative();
    try (LheWriter writer =
        LheWriter.create(
            stream, header(), init(signed, Math.abs(integration.sampling().total().value())))) {
      generate(
          false,
          (crop, count) ->
              writer.write(
                  crop.events().stream()
                      .limit(count)
                      .map(event -> event.record().scaled(factor))
                      .toList()));
      writer.finish();
    }
  }

  private double expectedFactor() {
    Sampling sampling = integration.sampling();
    if (card.unweighting().isEmpty()) {
      return sampling.shareOfWeightedEvents();
    }
    Unweighting unweighting = card.unweighting().get();
    boolean plain = card.bias().isEmpty() && !setup.couplings().pdf().mayBeNegative();
    double total = plain ? sampling.total().value() : sampling.absoluteTotal();
    return unweighting.overweights() == Unweighting.Overweights.KEEP
        ? total * (1 - unweighting.epsilon())
        : total;
  }

  private void generate(boolean encode, BiConsumer<Crop, Integer> out) {
    progress.stage("Generating");
    EventMaker maker = new EventMaker(card, reweighting, processId);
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

  private LheHeader header() {
    List<LheHeader.Subprocess> parts =
        integration.parts().stream()
            .map(part -> new LheHeader.Subprocess(part.name(), part.crossSection(), part.error()))
            .toList();
    return new LheHeader(
        "Cortado",
        Version.current(),
        List.of(card.seed()),
        card.toYaml(),
        parts,
        reweighting.groups());
  }

  private LheInit init(boolean signed, double largestWeight) {
    CrossSection total = integration.sampling().total();
    return new LheInit(
        beam(card.beams().get(0)),
        beam(card.beams().get(1)),
        signed ? -4 : 4,
        List.of(new LheInit.ProcessInfo(total.value(), total.error(), largestWeight, processId)));
  }

  private LheInit.Beam beam(Beam beam) {
    return new LheInit.Beam(
        beam.id(), beam.energy(), 0, beam.resolved() ? setup.couplings().pdf().lhapdfId() : 0);
  }
}
