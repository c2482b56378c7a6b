package org.cortado.validation.sweep;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cortado.validation.sweep.SweepFinding.Check;

/** Prints and saves each outcome as it comes, and sums them up. Threads share it. */
final class SweepReport {
  private static final List<Check> PULLED = List.of(Check.SEEDS, Check.INTEGRATORS);

  private final Path folder;
  private final long seed;
  private final PrintWriter out;
  private final Path table;
  private final SortedMap<Integer, Outcome> outcomes = new TreeMap<>();

  /** An earlier table in the folder is continued, so that repeating a card loses nothing. */
  SweepReport(Path folder, long seed, PrintWriter out) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.seed = seed;
    this.out = out;
    table = folder.resolve("cards.csv");
    if (!Files.exists(table)) {
      Files.writeString(
          table, "seed,card,verdict,pb,error,pull_seeds,pull_integrators,seconds,process\n");
    }
  }

  Path eventFile(int number) {
    return file(number, ".lhe");
  }

  private Path file(int number, String ending) {
    return folder.resolve(String.format(Locale.ROOT, "card-%d-%03d%s", seed, number, ending));
  }

  /** Keeps the card if it has failed or raised a doubt, and its events if it has failed. */
  synchronized void add(int number, DrawnCard card, Outcome outcome, double seconds)
      throws IOException {
    outcomes.put(number, outcome);
    List<String> remarks = new ArrayList<>();
    outcome.findings().forEach(finding -> remarks.add(finding.toString()));
    outcome.doubts().forEach(doubt -> remarks.add("doubt " + doubt));
    if (remarks.isEmpty()) {
      Files.deleteIfExists(file(number, ".yaml"));
    } else {
      String head = "validation/run sweep --seed %s --only %s\n".formatted(seed, number);
      String comments =
          (head + String.join("\n", remarks))
              .lines()
              .map(line -> "# " + line + "\n")
              .collect(Collectors.joining());
      Files.writeString(file(number, ".yaml"), comments + card.yaml());
    }
    if (outcome.findings().isEmpty()) {
      Files.deleteIfExists(eventFile(number));
      Files.deleteIfExists(EventFile.commandsOf(eventFile(number)));
    }
    Files.writeString(table, row(number, card, outcome, seconds), StandardOpenOption.APPEND);
    outcome.refusal().ifPresent(message -> remarks.add("as it must be: " + message));
    out.printf(
        Locale.ROOT, "%4d %-7s %5.1f s  %s%n", number, outcome.verdict(), seconds, card.process());
    remarks.forEach(remark -> out.println("       " + remark));
    out.flush();
  }

  private String row(int number, DrawnCard card, Outcome outcome, double seconds) {
    List<Object> cells = new ArrayList<>(List.of(seed, number, outcome.verdict()));
    cells.add(outcome.crossSection().map(s -> s.value() + "," + s.error()).orElse(","));
    PULLED.forEach(check -> cells.add(Objects.toString(outcome.pulls().get(check), "")));
    cells.add(String.format(Locale.ROOT, "%.1f,\"%s\"", seconds, card.process()));
    return cells.stream().map(Object::toString).collect(Collectors.joining(",", "", "\n"));
  }

  /** Prints the totals, and returns whether the sweep has found nothing. */
  synchronized boolean conclude() {
    out.printf("%n%s cards of seed %s; see %s%n", outcomes.size(), seed, folder);
    for (Check check : Check.values()) {
      List<Integer> failed = cards(o -> o.findings().stream().anyMatch(f -> f.check() == check));
      int made = cards(outcome -> outcome.made().contains(check)).size();
      if (made > 0 || !failed.isEmpty()) {
        String checked = made > 0 ? made + " checked, " : "";
        out.printf("%-12s %s%s%n", check, checked, listed(failed, "failed"));
      }
    }
    out.println(listed(cards(outcome -> !outcome.doubts().isEmpty()), "raised a doubt"));
    out.println(listed(cards(outcome -> outcome.refusal().isPresent()), "rightly refused"));
    boolean passes = cards(outcome -> !outcome.findings().isEmpty()).isEmpty();
    for (Check check : PULLED) {
      PullDistribution pulls =
          PullDistribution.of(
              outcomes.values().stream()
                  .map(outcome -> outcome.pulls().get(check))
                  .filter(Objects::nonNull)
                  .toList());
      out.printf("%-12s %s%n", check, pulls);
      passes &= pulls.passes();
    }
    out.flush();
    return passes;
  }

  private List<Integer> cards(Predicate<Outcome> condition) {
    return outcomes.entrySet().stream()
        .filter(entry -> condition.test(entry.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private static String listed(List<Integer> cards, String what) {
    return cards.size() + " " + what + (cards.isEmpty() ? "" : ": " + cards);
  }
}
