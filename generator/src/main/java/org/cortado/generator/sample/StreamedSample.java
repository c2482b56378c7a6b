package org.cortado.generator.sample;

import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.cortado.generator.integration.Integration;
import org.cortado.generator.integration.IntegrationGoal;
import org.cortado.generator.integration.IntegrationStep;
import org.cortado.generator.summary.Summary;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheWriter;

/**
 * Hands events over as they come. They are normalised by the integration before the first of them,
 * and can be neither thinned nor resumed.
 */
public record StreamedSample(SampleRecipe recipe, IntegrationStep step) {
  /** Writes the events as a Les Houches file, and leaves the stream open. */
  public Summary write(OutputStream stream) {
    Integration integration = integrate();
    EventSample sample = EventSample.begin(recipe, integration);
    double factor = sample.normalisation().expected();
    boolean signed =
        (recipe.card().pdf().isPresent() && recipe.mayBeNegative())
            || integration.sampler().estimate().hasInterference();
    integration.raiseDoubts();
    FilePreamble preamble = sample.preamble();
    try (LheWriter writer =
        LheWriter.create(
            stream,
            preamble.header(recipe.progress()),
            preamble.init(
                signed,
                integration.sampler().estimate().hasInterference()
                    ? factor
                    : Math.abs(integration.total().value())))) {
      fill(sample, factor, writer::write);
      writer.finish();
    }
    return sample.summary(factor);
  }

  /** Hands each event to the consumer, with no file format between. */
  public Summary handTo(Consumer<LheEvent> consumer) {
    EventSample sample = EventSample.begin(recipe, integrate());
    double factor = sample.normalisation().expected();
    fill(sample, factor, events -> events.forEach(consumer));
    return sample.summary(factor);
  }

  /** A grid's cross section is improved only for a job beside which that is cheap. */
  private Integration integrate() {
    Integration integration = recipe.prepare(step, Optional.empty());
    if (recipe.grid().isEmpty()
        || (!integration.isPrecise() && integration.jobCost() > 2 * IntegrationGoal.FIRST_BUDGET)) {
      integration.integrate();
    }
    return integration;
  }

  private void fill(EventSample sample, double factor, Consumer<List<LheEvent>> out) {
    recipe.progress().stage("Generating");
    sample.fill(
        0,
        false,
        (batch, count) ->
            out.accept(
                batch.events().stream()
                    .limit(count)
                    .map(event -> event.record().scaled(factor))
                    .toList()));
    sample.raiseDoubts(
        "Events that are handed over as they come cannot be thinned; write them to a file.");
  }
}
