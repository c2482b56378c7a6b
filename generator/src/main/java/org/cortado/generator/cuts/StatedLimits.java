package org.cortado.generator.cuts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.cortado.generator.BadInputException;
import org.cortado.generator.expression.BoundTerm;
import org.cortado.generator.expression.BoundTerm.Quantity;
import org.cortado.generator.expression.FinalState;
import org.cortado.generator.expression.LegSet;
import org.cortado.generator.expression.Observable;
import org.cortado.generator.expression.Operator;

/**
 * The range that the cuts state for each quantity of a subprocess. {@link KinematicBounds} derives
 * what follows from these ranges by kinematics.
 */
public final class StatedLimits {
  private final Map<BoundTerm, AllowedRange> ranges = new LinkedHashMap<>();
  private final Set<Integer> rankedGroups = new TreeSet<>();
  private final List<BoundTerm.Isolation> isolations = new ArrayList<>();

  /** Takes note of a condition that every point must meet. */
  void require(BoundTerm condition, String cut) {
    if (condition instanceof BoundTerm.Isolation isolation) {
      isolations.add(isolation);
    }
    Implication.of(condition, cut).forEach(this::confine);
  }

  void confine(Observable observable, AllowedRange range, int... legs) {
    List<LegSet> legSets = new ArrayList<>();
    for (int leg : legs) {
      legSets.add(LegSet.leg(leg));
    }
    confine(Quantity.of(observable, legSets), range);
  }

  private void confine(BoundTerm term, AllowedRange range) {
    ranges.put(term, checked(of(term).and(range)));
    if (term instanceof Quantity quantity) {
      quantity.legSets().stream()
          .filter(s -> s.rank() > 0)
          .forEach(s -> rankedGroups.add(s.legs()));
      // A lower limit on the mass of some ranked members also holds for the mass of their whole
      // groups.
      if (quantity.observable() == Observable.MASS && !isFixed(quantity)) {
        confine(sum(Observable.MASS, legsIn(List.of(term))), range.lowEnd());
      }
    } else if (term instanceof BoundTerm.Applied applied) {
      List<BoundTerm> parts = applied.operands();
      int legs = legsIn(parts);
      boolean pts = allAre(Observable.PT, parts) && Integer.bitCount(legs) == parts.size();
      pts = pts && parts.stream().allMatch(part -> ((Quantity) part).legSets().get(0).isLeg());
      if (applied.operator() == Operator.MAX && allAre(Observable.MASS, parts)) {
        confine(sum(Observable.MASS, legs), range.lowEnd());
      } else if (applied.operator() == Operator.MAX && pts) {
        confine(ranked(legs, 1), range);
      } else if (applied.operator() == Operator.ADD && pts) {
        confine(new BoundTerm.Ht(legs), range.lowEnd());
      }
    }
  }

  /** Returns the range, or throws an error that names its cuts if it is empty or a single value. */
  static AllowedRange checked(AllowedRange range) {
    boolean onePoint = range.low() == range.high();
    boolean twoCuts = !range.lowCut().isEmpty() && !range.highCut().isEmpty();
    if (range.low() < range.high() || Double.isNaN(range.low() + range.high())) {
      return range;
    }
    if (twoCuts && !range.lowCut().equals(range.highCut())) {
      throw new BadInputException(
          "the cuts '%s' and '%s' contradict each other: no event passes both; loosen one"
              .formatted(range.lowCut(), range.highCut()));
    }
    String cut = range.lowCut().isEmpty() ? range.highCut() : range.lowCut();
    throw new BadInputException(
        "no event passes the cut '%s': it leaves %s; check its limits and their order"
            .formatted(cut, onePoint ? "at most a single value" : "no value"));
  }

  static Quantity sum(Observable observable, int legs) {
    return new Quantity(observable, List.of(new LegSet(legs, 0)));
  }

  /** The pT of the member of a group with this rank. */
  static Quantity ranked(int group, int rank) {
    return new Quantity(Observable.PT, List.of(new LegSet(group, rank)));
  }

  private static boolean isFixed(Quantity quantity) {
    return quantity.legSets().stream().allMatch(legSet -> legSet.rank() == 0);
  }

  private static boolean allAre(Observable observable, List<BoundTerm> terms) {
    return terms.stream().allMatch(t -> t instanceof Quantity q && q.observable() == observable);
  }

  private static int legsIn(List<BoundTerm> terms) {
    int legs = 0;
    for (BoundTerm term : terms) {
      for (LegSet legSet :
          term instanceof Quantity quantity ? quantity.legSets() : List.<LegSet>of()) {
        legs |= legSet.legs();
      }
    }
    return legs;
  }

  AllowedRange of(BoundTerm term) {
    return ranges.getOrDefault(term, Implication.natural(term));
  }

  /** The range for one leg, whatever its rank is. */
  AllowedRange of(Observable observable, int leg) {
    AllowedRange range = AllowedRange.ALL;
    for (List<LegSet> aliases : aliases(leg)) {
      range = range.and(hull(observable, aliases.stream().map(List::of).toList()));
    }
    return range;
  }

  /** The range for two legs, whatever their ranks are. */
  AllowedRange of(Observable observable, int a, int b) {
    AllowedRange range = AllowedRange.ALL;
    for (List<LegSet> first : aliases(a)) {
      for (List<LegSet> second : aliases(b)) {
        List<List<LegSet>> pairs = new ArrayList<>();
        for (LegSet x : first) {
          second.stream().filter(y -> !y.equals(x)).forEach(y -> pairs.add(List.of(x, y)));
        }
        range = range.and(hull(observable, pairs));
      }
    }
    return range;
  }

  private AllowedRange hull(Observable observable, List<List<LegSet>> choices) {
    return choices.stream()
        .map(s -> of(Quantity.of(observable, s)))
        .reduce(AllowedRange::or)
        .orElseThrow();
  }

  /**
   * The ways in which cuts can name a leg: by itself, or by a rank in a group. At every point the
   * leg is one entry of each list.
   */
  private List<List<LegSet>> aliases(int leg) {
    List<List<LegSet>> aliases = new ArrayList<>(List.of(List.of(LegSet.leg(leg))));
    for (int group : rankedGroups) {
      if ((group & (1 << leg)) != 0) {
        List<LegSet> ranks = new ArrayList<>();
        for (int rank = 1; rank <= FinalState.legsOf(group).length; rank++) {
          ranks.add(new LegSet(group, rank));
        }
        aliases.add(ranks);
      }
    }
    return aliases;
  }

  /** The ranges of an observable of summed momenta, by the mask of the legs. */
  Map<Integer, AllowedRange> sums(Observable observable) {
    Map<Integer, AllowedRange> found = new LinkedHashMap<>();
    ranges.forEach(
        (term, range) -> {
          if (term instanceof Quantity q && q.observable() == observable && isFixed(q)) {
            found.put(q.legSets().get(0).legs(), range);
          }
        });
    return found;
  }

  /** The ranges of H_T, by the mask of the legs. */
  Map<Integer, AllowedRange> hts() {
    Map<Integer, AllowedRange> found = new LinkedHashMap<>();
    ranges.forEach(
        (term, range) -> {
          if (term instanceof BoundTerm.Ht ht) {
            found.put(ht.legs(), range);
          }
        });
    return found;
  }

  /** The groups whose members some cut names by rank. */
  Set<Integer> rankedGroups() {
    return rankedGroups;
  }

  List<BoundTerm.Isolation> isolations() {
    return isolations;
  }
}
