package org.cortado.lhe.internal.merge;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.cortado.lhe.LheException;
import org.cortado.lhe.LheInit;
import org.cortado.lhe.internal.read.CardKeys;
import org.cortado.lhe.internal.text.TextBuffer;
import org.cortado.lhe.internal.write.WeightTags;

/** Checks that runs are independent samples of one set-up, and so may be joined. */
public final class Compatibility {
  /** The card's keys in which runs may differ. */
  private static final Set<String> FREE_KEYS = Set.of("events", "seed");

  private Compatibility() {}

  /** Throws an {@link LheException} that says how two of the runs clash. */
  public static void require(List<MergedRun> runs) {
    Map<Long, Path> owners = new HashMap<>();
    Optional<MergedRun> withIds = runs.stream().filter(MergedRun::hasProcessIds).findFirst();
    for (MergedRun run : runs) {
      requireSameCard(runs.get(0), run);
      if (run.hasProcessIds()) {
        requireSameCard(withIds.orElseThrow(), run);
        requireSame(
            withIds.orElseThrow(), run, "their process ids", any -> any.processIds().toString());
      }
      requireSameOpening(runs.get(0), run);
      for (long seed : run.header().seeds()) {
        Path owner = owners.put(seed, run.path());
        if (owner != null) {
          throw new LheException(
              owner
                  + " and "
                  + run.path()
                  + " both hold seed "
                  + seed
                  + ", so their events repeat; leave one out, or run it again with another --seed");
        }
      }
    }
    if (!WeightTags.canHold(runs.get(0).header().weightIds())) {
      throw new LheException(
          runs.get(0).path() + " was edited: merge needs weight ids that are distinct words");
    }
  }

  private static void requireSameCard(MergedRun a, MergedRun b) {
    CardKeys first = new CardKeys(a.header().card());
    CardKeys second = new CardKeys(b.header().card());
    Set<String> keys = new LinkedHashSet<>(first.keys());
    keys.addAll(second.keys());
    keys.removeAll(FREE_KEYS);
    if (a.hasProcessIds() != b.hasProcessIds()) {
      keys.remove(MergedRun.PROCESS_IDS);
    }
    for (String key : keys) {
      List<String> one = withoutPaths(first.lines(key));
      List<String> other = withoutPaths(second.lines(key));
      if (!one.equals(other)) {
        int line = Arrays.mismatch(one.toArray(), other.toArray());
        throw differ(a, b, "the card's key '" + key + "'", quote(one, line), quote(other, line));
      }
    }
  }

  private static String quote(List<String> lines, int index) {
    return index < lines.size() ? "'" + lines.get(index).strip() + "'" : "nothing";
  }

  private static void requireSameOpening(MergedRun a, MergedRun b) {
    requireSame(
        a, b, "their generator", run -> run.header().generator() + " " + run.header().version());
    requireSame(
        a,
        b,
        "their beams",
        run -> describe(run.init().first()) + " on " + describe(run.init().second()));
    List<String> one = weights(a);
    List<String> other = weights(b);
    if (!one.equals(other)) {
      int index = Arrays.mismatch(one.toArray(), other.toArray());
      throw differ(a, b, "their variation weights", quote(one, index), quote(other, index));
    }
    // One card can give several files, such as one for each number of jets: those must not be
    // averaged. The margin is wide, since a short run may underestimate its error.
    double off = Math.abs(a.init().crossSection() - b.init().crossSection());
    if (off
        > 10 * Math.hypot(a.init().error(), b.init().error())
            + 0.05 * Math.abs(a.init().crossSection())) {
      throw differ(
          a,
          b,
          "their cross sections, far beyond the errors",
          TextBuffer.format(a.init().crossSection()) + " pb",
          TextBuffer.format(b.init().crossSection()) + " pb");
    }
  }

  private static List<String> weights(MergedRun run) {
    return run.header().weightGroups().stream()
        .flatMap(
            group ->
                group.weights().stream()
                    .map(w -> group.name() + " " + w.id() + " " + w.description()))
        .toList();
  }

  private static String describe(LheInit.Beam beam) {
    return beam.pdg()
        + " at "
        + TextBuffer.format(beam.energy())
        + " GeV (PDF "
        + beam.pdfSet()
        + ")";
  }

  private static void requireSame(
      MergedRun a, MergedRun b, String what, Function<MergedRun, String> value) {
    if (!value.apply(a).equals(value.apply(b))) {
      throw differ(a, b, what, value.apply(a), value.apply(b));
    }
  }

  private static LheException differ(
      MergedRun a, MergedRun b, String what, String one, String other) {
    return new LheException(
        a.path()
            + " and "
            + b.path()
            + " differ in "
            + what
            + ": "
            + one
            + " against "
            + other
            + "; merge only runs of one set-up");
  }

  /** A model may lie elsewhere for each run. Its hash and its parameters are compared. */
  private static List<String> withoutPaths(List<String> lines) {
    return lines.stream().filter(line -> !line.matches("  (ufo|param_card): .*")).toList();
  }
}
