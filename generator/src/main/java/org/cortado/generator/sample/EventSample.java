package org.cortado.generator.sample;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.event.EventMaker;
import org.cortado.generator.event.GeneratedEvent;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.sampling.DrawCounts;
import org.cortado.generator.sampling.Integral;
import org.cortado.generator.shower.Hadronisation;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.CpuTimes;
import org.cortado.generator.summary.CrossSectionTable;
import org.cortado.generator.summary.NamedCrossSection;
import org.cortado.generator.summary.RunMethod;
import org.cortado.generator.summary.SampleCounts;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheWriter;

/**
 * The events of one sample as they are drawn, with their running sums. Where they go is not its
 * job.
 */
final class EventSample {
  /** The CPU time and the counts of points when the first event was begun. */
  private record Outset(double cpuSeconds, long passed, long draws) {}

  private final SampleRecipe recipe;
  private final RunCard card;
  private final Integration integration;
  private final OverweightControl overweights;
  private final Outset outset;
  private SampleSums sums;

  private EventSample(SampleRecipe recipe, Integration integration, Outset outset) {
    this.recipe = recipe;
    this.integration = integration;
    this.outset = outset;
    card = recipe.card();
    overweights = new OverweightControl(card, integration, recipe.progress());
    sums = new SampleSums(recipe.reweighting().names().size());
  }

  /** Starts a sample with no events. All time before this counts as its set-up. */
  static EventSample begin(SampleRecipe recipe, Integration integration) {
    LheWriter.warmUp();
    DrawCounts counts = integration.sampler().drawCounts();
    return new EventSample(
        recipe, integration, new Outset(recipe.clock().seconds(), counts.passed(), counts.draws()));
  }

  /** Takes up the sample that {@link #save} has described. */
  static EventSample load(SampleRecipe recipe, Integration integration, StoredValues saved) {
    Outset outset =
        new Outset(
            saved.real("cpuSecondsBefore"),
            saved.count("passedBefore"),
            saved.count("drawsBefore"));
    EventSample sample = new EventSample(recipe, integration, outset);
    sample.sums.load(saved);
    sample.overweights.load(saved);
    return sample;
  }

  StoredValues save() {
    return overweights
        .saveTo(sums.save())
        .putReals("cpuSecondsBefore", outset.cpuSeconds())
        .put("passedBefore", outset.passed())
        .put("drawsBefore", outset.draws());
  }

  SampleSums sums() {
    return sums;
  }

  SampleNormalisation normalisation() {
    return new SampleNormalisation(
        card, integration, recipe.mayBeNegative() || hasInterference(), recipe.progress());
  }

  FilePreamble preamble() {
    return new FilePreamble(
        card,
        integration,
        recipe.reweighting(),
        recipe.grid().map(SampleRecipe.GridStart::gridId),
        recipe.inputs().couplings());
  }

  boolean hasInterference() {
    return integration.sampler().estimate().hasInterference();
  }

  boolean isFull() {
    return sums.events() >= card.events();
  }

  boolean needsThinning() {
    return overweights.needThinning(sums);
  }

  /** Raises the maximum of the events in the spool, which drops some of them. */
  void thin(LheSpool spool) {
    overweights.thin(spool, sums, outset.draws());
    sums = new SampleSums(recipe.reweighting().names().size());
    spool.forEach((event, overweight) -> sums.add(new GeneratedEvent(event, overweight)));
  }

  /**
   * Draws events until the sample is full.
   *
   * @param shownFrom the number of events at which the progress of this stage is 0
   * @param encode whether the batches go to a spool
   * @param out gets each batch, and how many of its events belong to the sample
   */
  void fill(long shownFrom, boolean encode, BiConsumer<EventBatch, Integer> out) {
    EventMaker maker = new EventMaker(card, recipe.reweighting(), Multiplicity.processIds(card));
    integration
        .sampler()
        .generate(
            card.unweighting(),
            card.events(),
            () -> EventBatch.collector(maker, encode),
            batch -> {
              int count = (int) Math.min(batch.events().size(), card.events() - sums.events());
              batch.events().subList(0, count).forEach(sums::add);
              out.accept(batch, count);
              recipe
                  .progress()
                  .advance(
                      (double) (sums.events() - shownFrom) / (card.events() - shownFrom),
                      sums.events() + " events");
              overweights.watch(sums);
              return !isFull();
            });
  }

  /** Reports every reason not to trust the finished sample. */
  void raiseDoubts(String mendOfOverweights) {
    integration.raiseDoubts();
    overweights.doubt(sums, mendOfOverweights);
    if (sums.tooLight() > 0) {
      recipe.progress().doubt(Hadronisation.warning(sums.tooLight(), sums.events()));
    }
  }

  /** Takes the factor that the weights were written with. */
  Summary summary(double factor) {
    Integral total = integration.total();
    DrawCounts counts = integration.sampler().drawCounts();
    List<String> names = recipe.reweighting().names();
    List<NamedCrossSection> variations =
        IntStream.range(0, names.size())
            .mapToObj(
                v ->
                    NamedCrossSection.of(
                        names.get(v),
                        hasInterference()
                            ? sums.variedInterference(v, total, factor)
                            : sums.varied(v, total)))
            .toList();
    return new Summary(
        new CrossSectionTable(total, integration.parts(), variations, List.of()),
        new SampleCounts(
            sums.events(),
            counts.passed() - outset.passed(),
            counts.draws() - outset.draws(),
            sums.overweightFraction(),
            sums.effectiveEvents()),
        CpuTimes.splitAt(outset.cpuSeconds(), recipe.clock()),
        RunMethod.of(card, recipe.inputs().lanes()),
        List.of(),
        recipe.progress().list());
  }
}
