package org.cortado.generator.card;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.syntax.ProcessParser;

/**
 * The ids that a card gives its processes in event files, LPRUP and IDPRUP.
 *
 * @param listed one for each process as it is written; none if the card leaves the id to the run
 * @param byText the id of each multiplicity of those, by its text
 */
public record ProcessIds(List<Integer> listed, Map<String, Integer> byText) {
  public static final ProcessIds NONE = new ProcessIds(List.of(), Map.of());

  /** The dotted key. */
  public static final String KEY = CardKey.PROCESS_IDS.path;

  private static final int LARGEST = 999_999_999;

  public ProcessIds {
    listed = List.copyOf(listed);
    byText = Map.copyOf(byText);
  }

  /** Reads the key, or else the processes' tags. Tags from a later source than the key beat it. */
  static ProcessIds read(Setting key, Setting process, ProcessParser parser) {
    List<Setting> items = process.items();
    List<OptionalInt> tags = items.stream().map(item -> item.parse(ProcessParser::tag)).toList();
    boolean tagged = tags.stream().anyMatch(OptionalInt::isPresent);
    List<Integer> ids;
    if (tagged && (key.is("auto") || key.layer() < process.layer())) {
      // As in MadGraph, a process without a tag has its place in the list.
      ids = IntStream.range(0, tags.size()).mapToObj(i -> tags.get(i).orElse(i + 1)).toList();
    } else if (key.is("auto")) {
      return NONE;
    } else {
      ids = key.items().stream().map(item -> (int) item.count(0, LARGEST)).toList();
    }
    if (ids.size() != items.size()) {
      if (key.layer() < process.layer()) {
        // These ids were meant for processes that have since been replaced.
        return NONE;
      }
      throw key.error(
          "there are %s ids for %s processes; give one for each, or write auto"
              .formatted(ids.size(), items.size()));
    }
    Map<String, Integer> byText = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      for (ProcessDefinition definition : items.get(i).parse(parser::parse)) {
        byText.put(definition.text(), ids.get(i));
      }
    }
    return new ProcessIds(ids, byText);
  }

  public boolean isEmpty() {
    return listed.isEmpty();
  }

  /** The id of one of the card's processes; there must be ids. */
  public int of(ProcessDefinition process) {
    return Objects.requireNonNull(byText.get(process.text()));
  }

  /** Whether a resolved card, of this release or an earlier one, has ids. */
  public static boolean areIn(String yaml) {
    return yaml.lines().anyMatch(line -> line.startsWith(KEY + ":"));
  }
}
