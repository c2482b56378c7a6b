package org.cortado.generator.madgraph;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.cortado.generator.BadInputException;
import org.cortado.generator.card.NumberText;

/**
 * The settings of MadGraph's run card. It notes which have been read, so that none of the others is
 * dropped in silence.
 */
final class RunSettings {
  /**
   * These say how MadGraph integrates or what it records, or belong to a feature that is refused if
   * it is on.
   */
  private static final Pattern WITHOUT_EFFECT =
      Pattern.compile(
          "run_tag|gridpack|gridrun|gseed|python_seed|keep_log|bypass_check|nhel|sde_strategy|mc_grouped_subproc|job_strategy|hard_survey|tmin_for_channel|second_refine_treshold"
              + "|survey_\\w+|refine_evt_by_job|hel_\\w+|\\w+_flag|vector_size|small_width_treatment|fixed_couplings|lhe_version|clusinfo|time_of_flight|me_frame|bias_parameters"
              + "|highestmult|alpsfact|pdfwgt|asrwgtflavor|auto_ptj_mjj|issgridfile|dparameter|pdgs_for_merging_cut|ptonium|etaonium|ievo_eva|fixed_extra_scale|mue_\\w+"
              + "|scale|dsqrt_q2fact[12]|scalefact|dynamical_scale_choice|pdlabel[12]?|lhaid|r0gamma|xn|epsgamma|isoem|cutuse|mxx_only_part_antipart");

  /** These are unread where the scales are given, or are not those of the clustering. */
  private static final Pattern SCALES =
      Pattern.compile("fixed_fac_scale[12]?|ktscheme|d|chcluster");

  /** These choose further weights of the events. */
  private static final Pattern OTHER_WEIGHTS =
      Pattern.compile("sys_\\w+|systematics_arguments|reweight_pdf");

  /** The settings that a key of Cortado's replaces if the user sets it. */
  private static final Map<String, String> REPLACED_BY =
      Map.of(
          "pdf", "pdlabel[12]?|lhaid",
          "bias", "bias_parameters",
          "scale.renormalisation", "scale|scalefact",
          "scale.factorisation", "fixed_fac_scale[12]?|dsqrt_q2fact[12]|scalefact");

  private record Given(String value, SourceLine line) {}

  private final Map<String, Given> given = new LinkedHashMap<>();
  private final Set<String> read = new HashSet<>();

  /** Whether a name is the run card's even if a model has a parameter or block of that name. */
  static boolean isCommon(String name) {
    return name.matches("scale|nevents|iseed|lpp|ebeam|d|xn|e[jbal]|mm(jj|bb|aa|ll|nl)");
  }

  /** Applies a run card, whose lines are {@code value = name ! comment}. */
  void readCard(List<SourceLine> lines, Remarks remarks) {
    for (SourceLine whole : lines) {
      String text = whole.text().replaceFirst("!.*", "").strip();
      int sign = text.lastIndexOf('=');
      if (sign > 0) {
        put(
            text.substring(sign + 1),
            text.substring(0, sign),
            new SourceLine(whole.where(), text.replaceAll("\\s+", " ")));
      } else if (!text.isEmpty()) {
        remarks.add("Not read, as in MadGraph, since it has no '='", whole.where());
      }
    }
  }

  void put(String name, String value, SourceLine line) {
    given.put(
        name.strip().toLowerCase(Locale.ROOT),
        new Given(value.strip().replaceAll("^['\"]|['\"]$", "").strip(), line));
  }

  /** Drops the settings so far whose names match. */
  void forget(Predicate<String> names) {
    given.keySet().removeIf(names);
  }

  boolean has(String name) {
    return given.containsKey(name);
  }

  private <T> T value(String name, T usual, Function<String, T> parse) {
    read.add(name);
    Given found = given.get(name);
    return found == null
        ? usual
        : found.line().blame(() -> parse.apply(found.value().toLowerCase(Locale.ROOT)));
  }

  String word(String name, String usual) {
    return value(name, usual, text -> text);
  }

  double number(String name, double usual) {
    return value(name, usual, text -> number(name, text));
  }

  private static double number(String name, String text) {
    try {
      double multiple = text.endsWith("k") ? 1e3 : text.endsWith("m") ? 1e6 : 1;
      return multiple
          * NumberText.real(multiple == 1 ? text : text.substring(0, text.length() - 1));
    } catch (BadInputException e) {
      throw new BadInputException(name + ": " + e.getMessage());
    }
  }

  boolean flag(String name, boolean usual) {
    return value(
        name,
        usual,
        text -> {
          if (!text.matches("\\.?(t|true|f|false)\\.?|[01]|on|off")) {
            throw new BadInputException(name + ": '" + text + "' is neither True nor False");
          }
          return text.matches("\\.?t.*|1|on");
        });
  }

  /** Reads a table such as <code>{6: 100, 25: 50}</code>, with its keys and values as text. */
  Map<String, String> table(String name) {
    return value(
        name,
        Map.of(),
        text -> {
          Map<String, String> table = new LinkedHashMap<>();
          for (String entry : text.replaceAll("[{}'\"\\s]", "").split(",", -1)) {
            if (entry.matches("[^:]+:[^:]+")) {
              table.put(
                  entry.substring(0, entry.indexOf(':')), entry.substring(entry.indexOf(':') + 1));
            } else if (!entry.isEmpty()) {
              throw new BadInputException(name + ": write a table as {6: 100}");
            }
          }
          return table;
        });
  }

  /** Whether a value is left for an experiment's scripts to fill in. */
  boolean isPlaceholder(String name) {
    return word(name, "").matches("[$%@_].*");
  }

  /** Makes the error for a setting, which names its line if it has one. */
  BadInputException error(String name, String mend) {
    Given found = given.get(name);
    return found == null
        ? new BadInputException("MadGraph's default for " + name + ": " + mend)
        : found.line().error(mend);
  }

  /** Lists the settings that were not read, and refuses any that might matter. */
  void accountForTheRest(Remarks remarks, Set<String> overridden) {
    for (String name : given.keySet()) {
      if (read.contains(name)) {
        continue;
      }
      if (overridden.stream().anyMatch(key -> name.matches(REPLACED_BY.getOrDefault(key, "")))) {
        remarks.add("Replaced by --set", name);
      } else if (OTHER_WEIGHTS.matcher(name).matches()) {
        remarks.add("Replaced by 'variations', which chooses the further weights", name);
      } else if (WITHOUT_EFFECT.matcher(name).matches() || SCALES.matcher(name).matches()) {
        remarks.noEffect(name);
      } else {
        throw error(
            name,
            "'"
                + name
                + "' is no setting of MadGraph's leading-order run card that Cortado knows; correct or remove it");
      }
    }
  }
}
