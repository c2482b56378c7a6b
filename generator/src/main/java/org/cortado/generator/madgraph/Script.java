package org.cortado.generator.madgraph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.cortado.processes.syntax.ProcessParser;

/**
 * The commands of a process card or script.
 *
 * @param model the line that imports it, if there is one
 * @param definitions the {@code import}, {@code define}, {@code generate} and {@code add process}
 *     lines, in order
 * @param settings the {@code set} lines after {@code launch}
 * @param madSpin the lines after {@code launch} that switch MadSpin, or edit its card
 */
record Script(
    Optional<SourceLine> model,
    List<SourceLine> definitions,
    List<SourceLine> settings,
    List<SourceLine> madSpin) {
  /** These options say how MadGraph itself computes, or where it finds its tools. */
  private static final Pattern MACHINERY =
      Pattern.compile(
          "group_subprocesses|gauge|loop_\\w+|max_npoint_for_channel|max_t_for_channel|low_mem_multicore_nlo_generation|nlo_mixed_expansion|include_lepton_initiated_processes"
              + "|nb_core|run_mode|cluster_\\w+|auto_update|auto_convert_model|automatic_html_opening|notification_center|crash_on_error|stdout_level|timeout|acknowledged_\\S+"
              + "|output_dependencies|\\w+_compiler|\\S+_path|lhapdf\\w*|fastjet|text_editor|web_browser|eps_viewer");

  /** These options change the physics unless they have these values. */
  private static final Map<String, String> USUAL_VALUES =
      Map.of(
          "complex_mass_scheme",
          "false",
          "ignore_six_quark_processes",
          "false",
          "zerowidth_tchannel",
          "true",
          "default_unset_couplings",
          "99");

  static Script read(List<SourceLine> commands, Remarks remarks) {
    Optional<SourceLine> model = Optional.empty();
    List<SourceLine> definitions = new ArrayList<>();
    List<SourceLine> settings = new ArrayList<>();
    List<SourceLine> madSpin = new ArrayList<>();
    boolean launched = false;
    boolean generated = false;
    for (SourceLine line : commands) {
      boolean late = line.startsWith("import", "generate") ? generated : launched;
      if (late && line.startsWith("import", "generate", "add", "define", "launch")) {
        throw line.error(
            "a card describes one sample. Import the model first, use 'add process' after 'generate', and launch once");
      }
      switch (line.words().get(0)) {
        case "import" -> {
          model = Optional.of(line);
          definitions.add(line);
        }
        case "define", "generate", "add" -> definitions.add(line);
        case "launch" -> launched = true;
        case "decay", "spinmode", "nodecay" -> {
          if (!launched) {
            throw line.error("this edits MadSpin's card, and belongs after 'launch'");
          }
          madSpin.add(line);
        }
        case "set" -> {
          if (launched && line.text().matches("(?i)set\\s+(spinmode|nodecay)\\b.*")) {
            madSpin.add(
                new SourceLine(line.where(), line.text().substring("set".length()).strip()));
          } else if (launched) {
            settings.add(line);
          } else {
            checkOption(line, remarks);
          }
        }
        case "output", "display", "open", "save", "done", "0", "exit", "quit" ->
            remarks.noEffect(line.words().get(0));
        default -> checkSwitch(line, remarks, madSpin);
      }
      generated |= line.startsWith("generate", "add");
    }
    return new Script(model, definitions, settings, madSpin);
  }

  /** The id of a line's processes: its tag, or else its place among the lines of processes. */
  int processId(SourceLine process) {
    List<SourceLine> processes =
        definitions.stream().filter(line -> line.startsWith("generate", "add")).toList();
    return process
        .blame(() -> ProcessParser.tag(process.text()))
        .orElse(processes.indexOf(process) + 1);
  }

  private static void checkOption(SourceLine line, Remarks remarks) {
    List<String> words = List.of(line.text().toLowerCase(Locale.ROOT).split("[\\s=]+", -1));
    String name = words.size() > 2 ? words.get(1) : "";
    if (USUAL_VALUES.containsKey(name) && !words.get(2).equals(USUAL_VALUES.get(name))) {
      throw line.error(
          name + " can be imported only as " + USUAL_VALUES.get(name) + "; remove the line");
    }
    if (!USUAL_VALUES.containsKey(name) && !MACHINERY.matcher(name).matches()) {
      throw line.error(
          "this is no option of MadGraph's that Cortado knows. A setting of the run or the model belongs after 'launch'");
    }
    remarks.noEffect(name);
  }

  /** Takes the answers to {@code launch} that choose programs to run on the finished events. */
  private static void checkSwitch(SourceLine line, Remarks remarks, List<SourceLine> madSpin) {
    for (String answer :
        line.text().toLowerCase(Locale.ROOT).replaceAll("\\s*=\\s*", "=").split("\\s+", -1)) {
      if (answer.startsWith("madspin=")) {
        madSpin.add(new SourceLine(line.where(), answer));
        continue;
      }
      if (!answer.matches("(shower|detector|analysis)=\\w+|reweight=off")) {
        throw line.error(
            answer.startsWith("reweight=")
                ? "reweighting is not available; remove this switch"
                : "this command cannot be imported. Remove it; if it names a card, give that file beside this one");
      }
      remarks.noEffect(answer);
    }
  }
}
