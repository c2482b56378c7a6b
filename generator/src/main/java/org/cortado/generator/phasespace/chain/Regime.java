package org.cortado.generator.phasespace.chain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.cortado.generator.phasespace.Region;
import org.cortado.processes.current.Diagrams;

/**
 * Where one set of a chain map's histograms starts out.
 *
 * @param hardScales for each object, the pT in GeV up to which it is flat in ln pT
 * @param ladder the objects in the order of falling rapidity that the regime favours; empty if it
 *     favours none
 * @param spectator the object that is soft and far from the others in rapidity, or {@link
 *     #NO_SPECTATOR}
 */
record Regime(List<Double> hardScales, List<Integer> ladder, int spectator) {
  static final int NO_SPECTATOR = -1;

  Regime(List<Double> hardScales, List<Integer> ladder) {
    this(hardScales, ladder, NO_SPECTATOR);
  }

  /**
   * The ratio of the hard scales with which successive regimes start out. Near 1 the regimes would
   * all learn one shape, and a far larger ratio would start the hardest where there are no points.
   */
  private static final double SCALE_STEP = 2.5;

  /** Each regime adds to the cost of every point, and more ladders than this gain no more. */
  private static final int MOST_LADDERS = 4;

  /**
   * Lists the regimes of a map. A product of histograms has one peak in each rapidity gap, but
   * scattered quarks go forward or backward as their ladder has it. So ladders get regimes of their
   * own.
   *
   * @param softest the hard scale of the first regime
   * @param several whether to have more than one
   */
  static List<Regime> of(
      Region region, Diagrams diagrams, List<Integer> objects, double softest, boolean several) {
    List<Regime> regimes = new ArrayList<>();
    Stream.iterate(softest, scale -> SCALE_STEP * scale)
        .limit(!several ? 1 : objects.size() < 3 ? 2 : 3)
        .forEach(
            scale ->
                regimes.add(new Regime(Collections.nCopies(objects.size(), scale), List.of())));
    if (several && objects.size() > 2 && region.rules().followsLadders()) {
      List<List<Integer>> ladders = QuarkLadders.of(region, diagrams, objects);
      ladders.stream()
          .limit(MOST_LADDERS)
          .forEach(ladder -> regimes.add(new Regime(regimes.get(0).hardScales, ladder)));
      // Almost real photons or gluons leave the quarks soft, however hard the heavy objects are
      // that they make.
      List<Double> fusion =
          objects.stream()
              .map(
                  legs ->
                      region.typicalMass(legs, diagrams) > 0
                          ? SCALE_STEP * softest
                          : 2 * region.softScale())
              .toList();
      ladders.stream().limit(1).forEach(ladder -> regimes.add(new Regime(fusion, ladder)));
    }
    for (int object = 0; several && objects.size() > 2 && object < objects.size(); object++) {
      if (region.rules().isSpectator(region, diagrams, objects.get(object))) {
        List<Double> scales =
            new ArrayList<>(Collections.nCopies(objects.size(), SCALE_STEP * softest));
        scales.set(object, 2 * region.lowestMass(objects.get(object)));
        regimes.add(new Regime(scales, List.of(), object));
      }
    }
    return regimes;
  }

  /** How many rungs of the ladder the first object comes after the second. */
  int rungsBetween(int first, int second) {
    return ladder.indexOf(first) - ladder.indexOf(second);
  }
}
