package org.cortado.generator.sample;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.cortado.generator.event.EventMaker;
import org.cortado.generator.event.GeneratedEvent;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.generator.sampling.SelectedPoints;
import org.cortado.lhe.LheSpool;

/**
 * The events of one chunk, shuffled so that any prefix of a file is a fair sample.
 *
 * @param encoded the same events in the spool's form, if they go to one
 */
record EventBatch(List<GeneratedEvent> events, Optional<LheSpool.Batch> encoded) {
  /** Makes the collector of one chunk, which does all its work on that chunk's thread. */
  static RoundSampler.EventCollector<EventBatch> collector(EventMaker maker, boolean encode) {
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
        return new EventBatch(events, encode ? Optional.of(encode(events)) : Optional.empty());
      }
    };
  }

  private static LheSpool.Batch encode(List<GeneratedEvent> events) {
    return LheSpool.encode(
        events.stream().map(GeneratedEvent::record).toList(),
        events.stream().mapToDouble(GeneratedEvent::overweight).toArray());
  }
}
