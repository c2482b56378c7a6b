package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.processes.model.Field;

/** Finds the flows that fit a colour assignment, by backtracking (section 4.2.1). */
public final class Flows {
  /**
   * Flows that differ only by exchanging identical outgoing particles.
   *
   * @param flow one of them
   * @param count how many there are
   */
  public record FlowClass(Flow flow, double count) {}

  private final ColourAssignment colours;
  private final boolean singlets;
  private final Consumer<FlowClass> found;
  private final int[] starts;
  private final int[] next;

  /** The bits of the legs that are of the same kind as each leg. */
  private final int[] twins;

  /** The bits of the legs that have each colour as their anticolour. */
  private final int[] targets = new int[Field.COLOURS + 1];

  private Flows(
      ColourAssignment colours,
      IntUnaryOperator kinds,
      boolean singlets,
      Consumer<FlowClass> found) {
    this.colours = colours;
    this.singlets = singlets;
    this.found = found;
    twins = new int[colours.legs()];
    for (int leg = 0; leg < twins.length; leg++) {
      targets[colours.anticolour(leg)] |= 1 << leg;
      for (int other = 0; other < twins.length; other++) {
        twins[leg] |= kinds.applyAsInt(other) == kinds.applyAsInt(leg) ? 1 << other : 0;
      }
    }
    starts =
        IntStream.range(0, colours.legs())
            .filter(leg -> colours.colour(leg) != 0 && colours.anticolour(leg) == 0)
            .toArray();
    next = new int[colours.legs()];
    Arrays.fill(next, Flow.NONE);
  }

  /** The flows that fit, those with U(1) gluons included. */
  public static List<Flow> fitting(ColourAssignment colours) {
    return distinct(colours, true);
  }

  /**
   * Visits the {@link #fitting} flows without listing them, since with many gluons there are
   * millions.
   */
  public static void forEachFitting(ColourAssignment colours, Consumer<Flow> action) {
    new Flows(colours, leg -> leg, true, one -> action.accept(one.flow())).search();
  }

  /** All flows in which no external gluon is a U(1) gluon. */
  public static List<Flow> connected(List<Field> fields) {
    return distinct(ColourAssignment.allRed(fields), false);
  }

  /**
   * All flows, up to exchanges of legs of the same kind.
   *
   * @param singlets whether external gluons may be U(1) gluons
   */
  public static List<FlowClass> classes(List<Field> fields, List<Integer> kinds, boolean singlets) {
    Map<List<String>, FlowClass> classes = new LinkedHashMap<>();
    List<FlowClass> parts = new ArrayList<>();
    new Flows(ColourAssignment.allRed(fields), kinds::get, singlets, parts::add).search();
    for (FlowClass part : parts) {
      // The search tells identical quarks apart where they start a chain.
      List<String> words =
          part.flow().chains().stream()
              .map(chain -> chain.stream().map(kinds::get).toList().toString())
              .sorted()
              .toList();
      classes.merge(words, part, (a, b) -> new FlowClass(a.flow(), a.count() + b.count()));
    }
    return List.copyOf(classes.values());
  }

  private static List<Flow> distinct(ColourAssignment colours, boolean singlets) {
    List<Flow> flows = new ArrayList<>();
    new Flows(colours, leg -> leg, singlets, one -> flows.add(one.flow())).search();
    return flows;
  }

  private void search() {
    int open = 0;
    for (int leg = 0; leg < next.length; leg++) {
      open |= colours.anticolour(leg) != 0 ? 1 << leg : 0;
    }
    if (open == 0) {
      finish(0, 1);
    } else {
      extend(starts.length == 0 ? 0 : starts[0], 0, open, 1);
    }
  }

  /** Joins the colour of {@code leg} to each anticolour that is still {@code open}. */
  private void extend(int leg, int chain, int open, double count) {
    for (int rest = open & targets[colours.colour(leg)]; rest != 0; ) {
      int target = Integer.numberOfTrailingZeros(rest);
      rest &= ~twins[target];
      next[leg] = target;
      int left = open & ~(1 << target);
      double ways = count * Integer.bitCount(twins[target] & open);
      if (starts.length == 0 && target == 0) {
        if (left == 0) {
          finish(0, ways);
        }
      } else if (colours.colour(target) != 0) {
        extend(target, chain, left, ways);
      } else if (chain + 1 < starts.length) {
        extend(starts[chain + 1], chain + 1, left, ways);
      } else if (left == 0 || singlets) {
        finish(left, ways);
      }
    }
  }

  /** The gluons that are left over must be U(1) gluons. */
  private void finish(int left, double count) {
    for (int rest = left; rest != 0; rest &= rest - 1) {
      int gluon = Integer.numberOfTrailingZeros(rest);
      if (colours.colour(gluon) != colours.anticolour(gluon)) {
        return;
      }
      next[gluon] = gluon;
    }
    found.accept(new FlowClass(new Flow(next), count));
  }
}
