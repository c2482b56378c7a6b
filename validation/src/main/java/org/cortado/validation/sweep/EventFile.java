package org.cortado.validation.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.store.EventFileNames;
import org.cortado.lhe.LheChecker;
import org.cortado.lhe.LheEvent;
import org.cortado.lhe.LheReader;
import org.cortado.validation.sample.Measurement;
import org.cortado.validation.sweep.SweepFinding.Check;

/**
 * A finished event file, and what must hold for it.
 *
 * @param complaints the first fault or warning of each rule of {@code cortado check}
 */
record EventFile(List<LheEvent> events, List<String> complaints) {
  /** The file's numbers have eleven digits, and a boosted invariant mass loses some of them. */
  private static final double ROUNDING = 1e-6;

  static EventFile read(Path file) {
    Set<String> rules = new HashSet<>();
    List<String> complaints = new ArrayList<>();
    LheChecker.check(
        file,
        found -> {
          if (rules.add(found.rule())) {
            complaints.add("check, line " + found.line() + ": " + found.message());
          }
        });
    List<LheEvent> events = new ArrayList<>();
    try (LheReader reader = LheReader.open(file)) {
      for (LheEvent event = reader.next(); event != null; event = reader.next()) {
        events.add(event);
      }
    }
    return new EventFile(events, complaints);
  }

  static Path commandsOf(Path file) {
    return EventFileNames.withEnding(file, ".cmnd");
  }

  List<SweepFinding> faults(RunCard card, Measurement crossSection) {
    List<String> faults = new ArrayList<>(complaints);
    if (events.size() != card.events()) {
      faults.add("it has %s events for %s".formatted(events.size(), card.events()));
    }
    double mean = events.stream().mapToDouble(LheEvent::weight).average().orElse(0);
    if (!(Math.abs(mean / crossSection.value() - 1) < ROUNDING)) {
      faults.add("its mean weight is %s, and the cross section %s".formatted(mean, crossSection));
    }
    return faults.stream().map(fault -> new SweepFinding(Check.FILE, fault)).toList();
  }

  /**
   * The weight above the unit weight, with the bias put back, may be 2 ε of the whole or two
   * events' worth. So may the share that the run has reported.
   */
  Optional<SweepFinding> overweight(RunCard card, Optional<CardBias> bias, double reported) {
    double[] weights =
        events.stream()
            .mapToDouble(event -> Math.abs(event.weight()) * bias.map(b -> b.of(event)).orElse(1.0))
            .toArray();
    double unit = Arrays.stream(weights).min().orElse(0);
    double measured = 1 - unit * weights.length / Arrays.stream(weights).sum();
    double limit = Math.max(2 * card.unweighting().orElseThrow().epsilon(), 2.0 / weights.length);
    if (Math.max(measured, reported) <= limit + ROUNDING) {
      return Optional.empty();
    }
    return Optional.of(
        new SweepFinding(
            Check.EPSILON,
            String.format(
                Locale.ROOT,
                "the overweight share is %.4f, and %.4f by the summary; the limit is %.4f",
                measured,
                reported,
                limit)));
  }
}
