package org.cortado.generator.legacy;

import java.util.Collections;
import java.util.List;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.store.StoredValues;

/**
 * Adds to the grids and checkpoints of the first two editions the entries that those did not write.
 */
public final class MissingEntries {
  private MissingEntries() {}

  public static void addToGrid(StoredValues grid) {
    grid.children("sections").forEach(MissingEntries::addToGroups);
  }

  /** Completes the checkpoint of a run of this card. */
  public static void addToCheckpoint(StoredValues checkpoint, RunCard card) {
    // Finished steps may be the sections of a grid.
    checkpoint.children("finished").forEach(MissingEntries::addToGroups);
    checkpoint.optional("step").ifPresent(step -> addToStep(step, card));
  }

  private static void addToStep(StoredValues step, RunCard card) {
    addToGroups(step);
    step.optional("adaptation").ifPresent(MissingEntries::addToAdaptation);
    step.optional("sampling")
        .filter(sampling -> !sampling.has("tails"))
        .ifPresent(MissingEntries::addToSampling);
    addIfMissing(step, "drawsAtPrecision", 0);
    step.optional("sample")
        .ifPresent(
            sample -> {
              addIfMissing(sample, "tooLight", 0);
              // These spools hold only the weights, in which a bias or a cap hides the overweights.
              addIfMissing(
                  sample, "canThin", card.bias().isEmpty() && !card.capsOverweights() ? 1 : 0);
            });
  }

  /** Each channel of these releases adapts alone. */
  private static void addToAdaptation(StoredValues adaptation) {
    addToChannels(adaptation);
    addIfMissing(adaptation, "knowsRoles", 1);
    List<StoredValues> channels = adaptation.children("channels");
    for (int k = 0; k < channels.size(); k++) {
      addIfMissing(channels.get(k), "family", k);
    }
  }

  private static void addToSampling(StoredValues sampling) {
    StoredValues noWeights = new StoredValues().putReals("largest").put("passed", 0);
    sampling
        .putReals("leastMaximum", 0)
        .put("trend", List.of())
        .put("tails", Collections.nCopies(sampling.children("spectra").size(), noWeights));
  }

  private static void addToGroups(StoredValues parent) {
    if (parent.has("groups")) {
      parent.children("groups").forEach(MissingEntries::addToChannels);
    }
  }

  /** An estimate that does not count its draws is read as if all of them had passed the cuts. */
  private static void addToChannels(StoredValues parent) {
    for (StoredValues channel : parent.children("channels")) {
      addIfMissing(channel, "draws", (long) channel.reals("estimate", 5)[4]);
    }
  }

  private static void addIfMissing(StoredValues values, String name, long value) {
    if (!values.has(name)) {
      values.put(name, value);
    }
  }
}
