package org.cortado.generator.sample;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.cortado.generator.checkpoint.Autosave;
import org.cortado.generator.checkpoint.ResumableSteps;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.progress.DoubtLog;
import org.cortado.generator.store.StoredValues;
import org.cortado.generator.summary.StoredSummary;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheSpool;
import org.cortado.lhe.LheTarget;

/**
 * Makes one event file, as one step of a run. The events wait in a spool, since their normalisation
 * is known only after the last, and since the finished sample may have to be thinned to keep ε.
 */
public final class SpooledSample {
  private final SampleRecipe recipe;
  private final IntegrationStep step;
  private final ResumableSteps steps;
  private final Autosave autosave;

  /** The events so far; a checkpoint before the first has none. */
  private Optional<EventSample> started = Optional.empty();

  public SpooledSample(
      SampleRecipe recipe, IntegrationStep step, ResumableSteps steps, Autosave autosave) {
    this.recipe = recipe;
    this.step = step;
    this.steps = steps;
    this.autosave = autosave;
  }

  /** Writes the file, and compresses it on so many threads. */
  public Summary write(LheTarget target, int threads) {
    Optional<StoredValues> state = steps.restored().flatMap(saved -> saved.optional("sample"));
    LheSpool.Mark mark =
        state
            .map(
                saved -> new LheSpool.Mark(saved.count("spoolBytes"), saved.count("spoolChecksum")))
            .orElse(LheSpool.Mark.EMPTY);
    try (LheSpool spool = LheSpool.resumable(target, mark)) {
      try {
        steps.begin(
            durable ->
                state.isPresent() && started.isEmpty()
                    ? steps.restored().orElseThrow()
                    : save(spool.mark(durable)));
        Integration integration = recipe.prepare(step, steps.restored());
        EventSample sample =
            state.isPresent() ? resume(integration, state.get(), spool) : begin(integration);
        started = Optional.of(sample);
        fill(sample, spool);
        integration.settleDoubts();
        return finish(sample, spool, threads);
      } catch (RuntimeException e) {
        if (!autosave.isOnDisk()) {
          spool.release();
        }
        throw e;
      }
    }
  }

  private EventSample begin(Integration integration) {
    if (recipe.grid().isEmpty()) {
      integration.integrate();
    }
    return EventSample.begin(recipe, integration);
  }

  private EventSample resume(Integration integration, StoredValues saved, LheSpool spool) {
    EventSample sample = EventSample.load(recipe, integration, saved);
    long events = sample.sums().events();
    saved.require(events == spool.events() && events <= recipe.card().events(), "events");
    return sample;
  }

  private StoredValues save(LheSpool.Mark mark) {
    StoredValues saved = step.save();
    started.ifPresent(
        sample ->
            saved.put(
                "sample",
                sample
                    .save()
                    .put("spoolBytes", mark.bytes())
                    .put("spoolChecksum", mark.checksum())));
    return saved;
  }

  private void fill(EventSample sample, LheSpool spool) {
    if (sample.isFull() && !sample.needsThinning()) {
      return;
    }
    BiConsumer<EventBatch, Integer> append =
        (batch, count) -> spool.append(batch.encoded().orElseThrow().first(count));
    if (!sample.isFull()) {
      recipe.progress().stage("Generating");
      sample.fill(0, true, append);
    }
    while (sample.needsThinning()) {
      sample.thin(spool);
      if (!sample.isFull()) {
        recipe.progress().stage("Replacing overweights");
        sample.fill(sample.sums().events(), true, append);
      }
    }
    // From here on a full disk loses nothing, and the file is known as this run's.
    autosave.save();
  }

  private Summary finish(EventSample sample, LheSpool spool, int threads) {
    DoubtLog progress = recipe.progress();
    progress.stage("Writing");
    double factor = sample.normalisation().measured(sample.sums());
    sample.raiseDoubts("A checkpoint of an earlier release cannot thin its events; start afresh.");
    autosave.pause();
    FilePreamble preamble = sample.preamble();
    spool.write(
        preamble.header(progress),
        preamble.init(
            spool.hasNegativeWeights() || sample.hasInterference(), factor * spool.largestWeight()),
        factor,
        threads,
        done -> {
          progress.advance(done, "");
          autosave.pause();
        });
    Summary summary = sample.summary(factor);
    // The checkpoint must no longer need the spool when that goes.
    steps.finish(StoredSummary.of(summary));
    autosave.save();
    spool.release();
    return summary;
  }
}
