package org.cortado.generator.card;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;

/**
 * Translates MadGraph's process commands in a card to YAML, and refuses its other commands with
 * advice. Every line keeps its number.
 */
final class MadGraphLines {
  private static final Pattern PROCESS =
      Pattern.compile("(?i)(?:MG5_aMC> *)?(generate|add +process) ([^#]*).*");
  private static final Pattern OTHER =
      Pattern.compile("(?i)(?:MG5_aMC> *)?(define|import|set|output|launch)( [^:]*)?");

  private MadGraphLines() {}

  /** Makes one list of {@code generate} and the {@code add process} lines right after it. */
  static String asYaml(String card, String name) {
    List<String> lines = new ArrayList<>();
    int open = -1;
    for (String line : card.split("\n", -1)) {
      String place = name + ", line " + (lines.size() + 1) + ": ";
      Matcher process = PROCESS.matcher(line);
      Matcher other = OTHER.matcher(line);
      if (process.matches()) {
        String text = process.group(2).strip().replaceAll("^[\"']|[\"']$", "");
        // Such lines have always given a file of one process id.
        String item = "'" + text.replaceFirst(" *@ ?\\d+$", "").replace("'", "''") + "']";
        if (process.group(1).equalsIgnoreCase("generate")) {
          lines.add("process: [" + item);
        } else if (open >= 0) {
          lines.set(open, lines.get(open).replaceFirst("]$", ","));
          lines.add("  " + item);
        } else {
          throw new BadInputException(
              place + "'add process' must follow 'generate'; or make 'process' a list");
        }
        open = lines.size() - 1;
      } else if (other.matches()) {
        throw new BadInputException(
            place + "'" + line.strip() + "' is MadGraph's; " + advice(other.group(1)));
      } else {
        open = line.isBlank() || line.strip().startsWith("#") ? open : -1;
        lines.add(line);
      }
    }
    return String.join("\n", lines);
  }

  private static String advice(String command) {
    return switch (command.toLowerCase(Locale.ROOT)) {
      case "define" -> "write a group as particles: {name: [e+, mu+]}, and set p and j by flavours";
      case "import" -> "remove it: the model is the Standard Model, with its numbers under 'model'";
      case "set" -> "write key: value, with a key that cortado init lists";
      default -> "remove it: cortado generate CARD makes the events";
    };
  }
}
