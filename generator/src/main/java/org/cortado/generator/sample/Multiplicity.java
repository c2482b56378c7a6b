package org.cortado.generator.sample;

import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.cortado.generator.card.CardBuilder;
import org.cortado.generator.card.ProcessIds;
import org.cortado.generator.card.RunCard;
import org.cortado.generator.parallel.RandomStreams;
import org.cortado.generator.shower.CoreProcess;
import org.cortado.generator.store.EventFileNames;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The part of a card that has one number of jets.
 *
 * @param card a card in its own right, with a seed of its own, which remakes the part's file
 */
public record Multiplicity(int jets, RunCard card) {
  /** The parts of a card, the fewest jets first. */
  public static List<Multiplicity> of(RunCard card) {
    return card.processes().stream()
        .collect(Collectors.groupingBy(CoreProcess::jets, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(part -> new Multiplicity(part.getKey(), card(card, part.getKey(), part.getValue())))
        .toList();
  }

  private static RunCard card(RunCard whole, int jets, List<ProcessDefinition> processes) {
    List<String> ids =
        whole.processIds().isEmpty()
            ? List.of()
            : processes.stream()
                .map(process -> String.valueOf(whole.processIds().of(process)))
                .toList();
    long seed = new RandomStreams(whole.seed()).multiplicitySeed(jets);
    return new CardBuilder()
        .text(whole.toYaml(), "the card")
        .option("--split", "process", processes.stream().map(ProcessDefinition::text).toList())
        .option("--split", ProcessIds.KEY, ids)
        .option("--split", "seed", List.of(String.valueOf(seed)))
        .build(warning -> {});
  }

  /**
   * LPRUP of each process. Unless the card has ids, it is one more than the fewest jets, so that
   * the files of a split run differ in it.
   */
  static ToIntFunction<ProcessDefinition> processIds(RunCard card) {
    if (!card.processIds().isEmpty()) {
      return card.processIds()::of;
    }
    int id = 1 + card.processes().stream().mapToInt(CoreProcess::jets).min().orElseThrow();
    return process -> id;
  }

  /** Returns {@code z_2j.lhe.gz} for {@code z.lhe.gz}. */
  public Path file(Path whole) {
    return EventFileNames.withSuffix(whole, "_" + jets + "j");
  }
}
