package org.cortado.generator.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import org.cortado.generator.BadInputException;
import org.cortado.generator.adaptation.ChannelEstimate;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.ThreadWorkspace;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.generator.sampling.RoundSampler;
import org.cortado.processes.simd.Lanes;
import org.junit.jupiter.api.Test;

class StoppingRuleTest {
  /** The maps claim a cross section, but a proton has no b quarks at so low a scale. */
  @Test
  void waitingForAFirstWeightEnds() {
    RunCard card = RunCard.parse("{process: b b~ > t t~, scale: 2}");
    try (WorkerPool workers = new WorkerPool(1)) {
      List<ChannelGroup> groups = Cards.channels(card, Progress.SILENT);
      List<ChannelEstimate> claims =
          Collections.nCopies(
              groups.get(0).channels().size(), new ChannelEstimate(5, 5, 10, 1000, 100, 100));
      ThreadWorkspace workspace = new ThreadWorkspace(Lanes.preferred());
      RoundSampler sampler =
          new RoundSampler(groups, claims, false, workers, () -> workspace, new RandomStreams(1));
      StoppingRule rule = new StoppingRule(sampler, 0.01);
      assertThat(rule.awaitsFirstWeight()).isTrue();
      assertThatThrownBy(() -> sampler.integrate(true, rule::awaitsFirstWeight))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("have lost the cross section");
    }
  }
}
