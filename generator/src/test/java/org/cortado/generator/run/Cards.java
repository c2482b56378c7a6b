package org.cortado.generator.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.channels.ChannelGroup;
import org.cortado.generator.parallel.WorkerPool;
import org.cortado.generator.progress.Progress;
import org.cortado.generator.setup.RunInputs;
import org.cortado.generator.setup.Setup;
import org.cortado.generator.setup.SetupRules;
import org.cortado.generator.summary.Summary;

/** Cards written in one line, and what a run says about them. */
public final class Cards {
  private Cards() {}

  /** Cuts and settings are separated by semicolons; null cuts are the defaults. */
  public static RunCard of(String process, String cuts, String settings) {
    CardBuilder builder = new CardBuilder().option("-p", "process", List.of(process));
    if (cuts != null) {
      builder.set(cuts.equals("none") ? "cuts=[]" : "cuts=['" + cuts.replace("; ", "', '") + "']");
    }
    if (settings != null) {
      List.of(settings.split("; ", -1)).forEach(builder::set);
    }
    return builder.build(warning -> {});
  }

  /** Builds the channels, and returns the doubts. */
  public static List<String> setUp(RunCard card) {
    Doubts doubts = new Doubts();
    channels(card, doubts);
    return doubts.messages;
  }

  public static List<ChannelGroup> channels(RunCard card, Progress progress) {
    try (WorkerPool workers = new WorkerPool(1)) {
      return new Setup(RunInputs.open(card, progress), new SetupRules())
          .build(card, workers, progress);
    }
  }

  public static Summary integrate(RunCard card, double precision, Doubts doubts) {
    return new Run(card, 1, doubts).integrate(precision, Optional.empty());
  }

  /** Keeps the doubts, and nothing else. */
  public static final class Doubts implements Progress {
    public final List<String> messages = new ArrayList<>();

    @Override
    public void doubt(String message) {
      messages.add(message);
    }
  }
}
