package org.cortado.generator.integration;

import java.util.List;
import java.util.function.Supplier;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.grid.GridPart;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;

/** What an integration works with: the groups of one card, the threads, and the random numbers. */
public record IntegrationContext(
    RunCard card,
    List<ChannelGroup> groups,
    WorkerPool workers,
    Supplier<ThreadWorkspace> workspace,
    RandomStreams streams,
    Progress progress) {
  /** Narrows the context to the groups with these numbers, for one job's part of a grid. */
  public IntegrationContext forPart(GridPart part, List<Integer> numbers) {
    return new IntegrationContext(
        card,
        numbers.stream().map(groups::get).toList(),
        workers,
        workspace,
        part.streams(card.seed()),
        progress);
  }
}
