package org.cortado.generator.madgraph;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** The cuts that hold where MadGraph's run card names none. */
final class CutDefaults {
  private static final Map<String, Double> USUAL =
      Map.ofEntries(
          Map.entry("ptj", 20.0),
          Map.entry("pta", 10.0),
          Map.entry("ptl", 10.0),
          Map.entry("etaj", 5.0),
          Map.entry("etaa", 2.5),
          Map.entry("etal", 2.5),
          Map.entry("drjj", 0.4),
          Map.entry("drll", 0.4),
          Map.entry("draa", 0.4),
          Map.entry("draj", 0.4),
          Map.entry("drjl", 0.4),
          Map.entry("dral", 0.4));

  /** Old cards write this many GeV for no upper limit. */
  private static final double UNLIMITED = 1e5;

  private static final Pattern CUT =
      Pattern.compile(
          "(x?pt|eta|dr|mm|i?ht|misset|mxx|e_m)\\w*|e[jbal](max)?|xetamin|deltaeta|dsqrt_shat|ktdurham|cut_decays");

  private final Map<String, Double> replaced = new HashMap<>();
  private boolean removed;

  /** Drops the defaults, and the cuts that have been set so far. */
  void removeAll(RunSettings run) {
    removed = true;
    run.forget(name -> CUT.matcher(name).matches());
  }

  /** Overrides a lower limit, whatever the card says. */
  void replace(String name, double least) {
    replaced.put(name, least);
  }

  /** A lower limit; there is none unless it is above 0. */
  double least(RunSettings run, String name) {
    return replaced.getOrDefault(
        name, run.number(name, removed ? 0 : USUAL.getOrDefault(name, 0.0)));
  }

  /** An upper limit; there is none if it is below 0. */
  double most(RunSettings run, String name) {
    double most = run.number(name, removed ? -1 : USUAL.getOrDefault(name, -1.0));
    double energy = 2 * Math.max(run.number("ebeam1", 0), run.number("ebeam2", 0));
    return most >= Math.max(UNLIMITED, energy) ? -1 : most;
  }
}
