package org.cortado.generator.batch;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.cortado.generator.BadInputException;

/** The site's own options: arguments of sbatch, or lines of an HTCondor submit file. */
final class SiteOptions {
  private static final Pattern STAGE = Pattern.compile("^(adapt|generate|merge):");
  private static final Pattern SLURM = Pattern.compile("--([a-z][a-z-]*)(=\\P{Cntrl}*)?");
  private static final Pattern CONDOR =
      Pattern.compile("(\\+?[A-Za-z_][\\w.]*) *=\\P{Cntrl}*(?<!\\\\)");

  /**
   * The options of sbatch that a production sets itself, or with which it would lose track of its
   * jobs.
   */
  private static final List<String> SLURM_OWN =
      List.of(
          "array",
          "chdir",
          "clusters",
          "cpus-per-task",
          "dependency",
          "error",
          "kill-on-invalid-dep",
          "output",
          "parsable",
          "quiet",
          "test-only",
          "wait",
          "wrap");

  private static final List<String> CONDOR_OWN =
      List.of(
          "arguments",
          "error",
          "executable",
          "initialdir",
          "initial_dir",
          "output",
          "queue",
          "request_cpus",
          "sample",
          "should_transfer_files",
          "stage",
          "task");

  private SiteOptions() {}

  /**
   * The options of one stage. The general options come first, so that the stage's own override
   * them.
   */
  static List<String> of(List<String> typed, ProductionStage stage) {
    String prefix = (stage == ProductionStage.JOIN ? ProductionStage.ADAPT : stage).word() + ":";
    return Stream.concat(
            typed.stream().filter(option -> !STAGE.matcher(option).find()),
            typed.stream().filter(option -> option.startsWith(prefix)))
        .map(SiteOptions::bare)
        .toList();
  }

  static void check(ProductionSettings.BatchKind kind, List<String> typed) {
    boolean slurm = kind == ProductionSettings.BatchKind.SLURM;
    for (String option : typed) {
      Matcher parts = (slurm ? SLURM : CONDOR).matcher(bare(option));
      if (!parts.matches()) {
        throw new BadInputException(
            "--site-option '%s' must be one %s, perhaps after adapt:, generate: or merge:"
                .formatted(
                    option,
                    slurm
                        ? "long option of sbatch, such as --time=2:00:00"
                        : "line of a submit file, such as request_memory=2GB"));
      }
      String name = parts.group(1).toLowerCase(Locale.ROOT);
      // Prefixes are refused too, because sbatch accepts any unique start of an option's name.
      if (slurm
          ? SLURM_OWN.stream().anyMatch(own -> own.startsWith(name))
          : CONDOR_OWN.contains(name)) {
        throw new BadInputException("--site-option '" + option + "': " + advice(name));
      }
    }
  }

  private static String advice(String name) {
    if (name.contains("cpu")) {
      return "give the cores of a job with --threads";
    }
    return name.startsWith("clu")
        ? "set SLURM_CLUSTERS instead, so that the status is asked of that cluster too"
        : "a production decides that itself; leave it out";
  }

  private static String bare(String option) {
    return STAGE.matcher(option).replaceFirst("").strip();
  }
}
