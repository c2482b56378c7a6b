package org.cortado.generator.surrogate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.integrand.Channel;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.run.Cards;
import org.cortado.generator.run.Interruption;
import org.cortado.generator.summary.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Roulettes are stored nowhere, so a resumed run must fit the very same ones again. */
class SurrogateRunTest {
  private static final RunCard CARD =
      RunCard.parse("{preset: mc4lhc, process: g g > t t~ 4g, events: 1500}");

  @TempDir Path folder;

  private Optional<Summary> run(Interruption interruption, int threads, String name)
      throws IOException {
    Path file = Files.createDirectories(folder.resolve(name)).resolve("a.lhe");
    return interruption.resume(
        CARD, threads, Optional.empty(), run -> run.generate(Interruption.into(file, false)));
  }

  @Test
  void eventsDependNeitherOnThreadsNorOnAnInterruption() throws IOException {
    Summary whole = run(new Interruption("", Interruption.LONG, false), 1, "whole").orElseThrow();
    assertThat(run(new Interruption("Generating", 5, true), 2, "broken")).isEmpty();
    run(new Interruption("", Interruption.LONG, false), 3, "broken").orElseThrow();

    List<Channel> channels = ChannelGroup.allChannels(Cards.channels(CARD, Progress.SILENT));
    assertThat(
            SurrogateRoulette.pays(
                channels.get(0), (double) whole.counts().trials() / channels.size()))
        .isTrue();
    assertThat(folder.resolve("broken/a.lhe"))
        .hasSameBinaryContentAs(folder.resolve("whole/a.lhe"));
  }
}
