package org.cortado.generator.madgraph;

import java.util.List;

/** Refuses, by name, the features of MadGraph's run card that Cortado lacks. */
final class Unsupported {
  private Unsupported() {}

  static void refuse(RunSettings run) {
    for (String name : List.of("ktdurham", "ptlund")) {
      if (run.number(name, -1) > 0) {
        throw run.error(
            name, "this cut cannot be imported; remove it, and use 'merging' with a range of jets");
      }
    }
    require(
        run,
        "xmtcentral",
        0,
        0,
        "a cut on the core of the clustering is not available; set it to 0");
    for (String beam : List.of("1", "2")) {
      require(run, "polbeam" + beam, 0, 0, "polarised beams are not available; set it to 0");
      require(run, "nb_proton" + beam, 1, 1, "beams of ions are not available");
      require(run, "nb_neutron" + beam, 0, 0, "beams of ions are not available");
      require(run, "mass_ion" + beam, -1, -1, "beams of ions are not available");
    }
    require(
        run,
        "custom_fcts",
        "(\\[\\s*\\])?",
        "Fortran of your own cannot be imported; write cuts and scales as formulas");
    require(run, "boost_event", "f|false", "events are written in the laboratory; set it to False");
    require(
        run,
        "event_norm",
        "average",
        "the weights of a file always average to its cross section; set it to average");
  }

  private static void require(
      RunSettings run, String name, double usual, double wanted, String mend) {
    if (run.number(name, usual) != wanted) {
      throw run.error(name, mend);
    }
  }

  private static void require(RunSettings run, String name, String pattern, String mend) {
    if (run.has(name) && !run.word(name, "").matches(pattern)) {
      throw run.error(name, mend);
    }
  }
}
