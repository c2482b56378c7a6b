package org.cortado.generator.madgraph;

import static org.cortado.generator.card.NumberText.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cortado.generator.madgraph.CutClasses.CutClass;

/** The cuts that an import has written so far, each a range of one quantity. */
final class CutList {
  private final RunSettings run;
  private final CutDefaults defaults;
  private final Set<String> lines = new LinkedHashSet<>();

  CutList(RunSettings run, CutDefaults defaults) {
    this.run = run;
    this.defaults = defaults;
  }

  double least(String name) {
    return defaults.least(run, name);
  }

  double most(String name) {
    return defaults.most(run, name);
  }

  /**
   * Cuts a quantity of some classes between two settings. The quantity is only made if the cut
   * applies.
   */
  void range(Supplier<String> quantity, String least, String most, CutClass... classes) {
    range(quantity, least(least), most(most), classes);
  }

  /**
   * Cuts a quantity between two values; a least one of at most 0, or a greatest one below 0, is no
   * limit.
   */
  void range(Supplier<String> quantity, double least, double most, CutClass... classes) {
    if ((least > 0 || most >= 0) && Stream.of(classes).noneMatch(CutClass::isEmpty)) {
      String named = quantity.get();
      add(
          most < 0
              ? named + " > " + text(least)
              : (least > 0 ? text(least) + " < " : "") + named + " < " + text(most));
    }
  }

  void add(String cut) {
    lines.add(cut);
  }

  List<String> lines() {
    return List.copyOf(lines);
  }
}
