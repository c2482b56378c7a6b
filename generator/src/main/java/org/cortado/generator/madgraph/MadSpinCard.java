package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.cortado.generator.card.NumberText;

/**
 * The commands for MadSpin, from its card and from a script.
 *
 * @param labels the {@code define} lines
 * @param window {@code BW_cut}, if it is given
 */
record MadSpinCard(List<SourceLine> labels, List<SourceLine> decays, OptionalDouble window) {
  /** These options say how MadSpin unweights, or where it works. */
  private static final Pattern MACHINERY =
      Pattern.compile(
          "seed|ms_dir|curr_dir|use_old_dir|max_weight|max_weight_ps_point|nevents_for_max_weig(ht|th)|nb_sigma"
              + "|max_running_process|input_format|new_wgt|identical_particle_in_prod_and_decay");

  /** These options can be imported only with the values that match. */
  private static final Map<String, String> USUAL_VALUES =
      Map.of("spinmode", "madspin|full", "onlyhelicity", "false|f|0", "fixed_order", "false|f|0");

  /** The decays of the card that MadGraph starts from. */
  private static final List<String> USUAL_DECAYS =
      List.of(
          "t > w+ b, w+ > all all",
          "t~ > w- b~, w- > all all",
          "w+ > all all",
          "w- > all all",
          "z > all all");

  /** Reads the card, if any, and applies a script's lines to it. It is empty if MadSpin is off. */
  static Optional<MadSpinCard> read(
      Optional<MadGraphFile> file, List<SourceLine> script, Remarks remarks) {
    Optional<SourceLine> toggle = script.stream().filter(MadSpinCard::isSwitch).reduce((a, b) -> b);
    List<SourceLine> edits = script.stream().filter(line -> !isSwitch(line)).toList();
    if (toggle.map(line -> line.text().equals("madspin=off")).orElse(file.isEmpty())) {
      if (file.isPresent() || !edits.isEmpty()) {
        throw toggle
            .orElseGet(() -> edits.get(0))
            .error("MadSpin is off, and yet has commands; write madspin=on, or leave them out");
      }
      toggle.ifPresent(line -> remarks.noEffect(line.text()));
      return Optional.empty();
    }
    toggle
        .filter(line -> !line.text().equals("madspin=on"))
        .ifPresent(
            line ->
                checkOption(line, "spinmode", line.text().substring("madspin=".length()), remarks));
    MadSpinCard card =
        file.map(given -> parse(given.commands(), remarks))
            .orElseGet(() -> usual(toggle.orElseThrow()));
    edits.forEach(line -> card.edit(line, remarks));
    return Optional.of(card);
  }

  private static boolean isSwitch(SourceLine line) {
    return line.text().startsWith("madspin=");
  }

  private static MadSpinCard usual(SourceLine toggle) {
    List<SourceLine> decays = new ArrayList<>();
    USUAL_DECAYS.forEach(
        decay ->
            decays.add(
                new SourceLine(toggle.where() + ", MadSpin's default card", "decay " + decay)));
    return new MadSpinCard(List.of(), decays, OptionalDouble.empty());
  }

  private static MadSpinCard parse(List<SourceLine> commands, Remarks remarks) {
    List<SourceLine> labels = new ArrayList<>();
    List<SourceLine> decays = new ArrayList<>();
    OptionalDouble window = OptionalDouble.empty();
    boolean launched = false;
    for (SourceLine line : commands) {
      List<String> words = List.of(line.text().toLowerCase(Locale.ROOT).split("\\s*=\\s*|\\s+", 3));
      if (launched && !line.startsWith("exit", "quit")) {
        throw line.error("a MadSpin card ends with its one 'launch'; move this line before it");
      }
      switch (words.get(0)) {
        case "define" -> labels.add(line);
        case "decay" -> decays.add(line);
        case "launch", "exit", "quit" -> launched = true;
        case "set" -> {
          String name = words.size() > 1 ? words.get(1) : "";
          String value = words.size() > 2 ? words.get(2) : "";
          if (name.equals("bw_cut")) {
            double widths = line.blame(() -> NumberText.real(value));
            window = widths == -1 ? OptionalDouble.empty() : OptionalDouble.of(widths);
          } else {
            checkOption(line, name, value, remarks);
          }
        }
        default -> {
          if (!line.startsWith("import") || line.words().contains("model")) {
            throw line.error(
                "of MadSpin's commands only set, define, decay and launch can be imported; remove it");
          }
          remarks.noEffect("MadSpin's import of events");
        }
      }
    }
    return new MadSpinCard(labels, decays, window);
  }

  private static void checkOption(SourceLine line, String name, String value, Remarks remarks) {
    String usual = USUAL_VALUES.get(name);
    if (usual != null && !value.matches(usual)) {
      throw line.error(
          "MadSpin's %s can be imported only as %s, since decays here have spin correlations and Breit-Wigner shapes; remove the line"
              .formatted(name, usual.replaceFirst("[|].*", "")));
    }
    if (usual == null && !MACHINERY.matcher(name).matches()) {
      throw line.error("MadSpin's option '" + name + "' cannot be imported; correct or remove it");
    }
    if (usual == null) {
      remarks.noEffect("MadSpin's " + name);
    }
  }

  /** In a script, a decay replaces those of its particle unless it has {@code --add}. */
  private void edit(SourceLine line, Remarks remarks) {
    if (line.startsWith("nodecay")) {
      decays.clear();
    } else if (line.startsWith("decay")) {
      SourceLine decay =
          new SourceLine(line.where(), line.text().replaceAll("\\s--?add\\b", "").strip());
      if (decay.equals(line)) {
        // MadGraph's search for the earlier lines misses those with brackets.
        decays.removeIf(other -> parent(other).equals(parent(line)) && !other.text().contains("("));
      }
      decays.add(decay);
    } else {
      checkOption(
          line,
          "spinmode",
          line.text().toLowerCase(Locale.ROOT).replaceFirst("spinmode[\\s=]*", ""),
          remarks);
    }
  }

  private static String parent(SourceLine decay) {
    return decay.text().toLowerCase(Locale.ROOT).replaceAll(">.*|\\s", "");
  }
}
