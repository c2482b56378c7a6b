package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

  /** Whether octets may form closed traces beside the chains, or more than one. */
  private final boolean traces;

  /** Where the one trace begins if there are no chains. */
  private final int first;

  private final Consumer<FlowClass> found;
  private final int[] starts;
  private final int[] next;

  /** The bits of the legs that are of the same kind as each leg. */
  private final int[] twins;

  /** The bits of the legs that have each colour as their anticolour. */
  private final int[] targets = new int[Field.COLOURS + 1];

  Flows(
      ColourAssignment colours,
      IntUnaryOperator kinds,
      boolean singlets,
      boolean traces,
      Consumer<FlowClass> found) {
    this.traces = traces;
    first =
        IntStream.range(0, colours.legs())
            .filter(leg -> colours.colour(leg) != 0)
            .findFirst()
            .orElse(0);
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
    if (starts.length == 0) {
      // The leg that closes the one trace is no twin of the others, even if it goes out as they do.
      Arrays.setAll(twins, leg -> leg == first ? 1 << first : twins[leg] & ~(1 << first));
    }
    next = new int[colours.legs()];
    Arrays.fill(next, Flow.NONE);
  }

  /** The flows that fit, those with U(1) gluons included. */
  public static List<Flow> fitting(ColourAssignment colours) {
    return distinct(colours, true);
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
    List<FlowClass> parts = new ArrayList<>();
    new Flows(ColourAssignment.allRed(fields), kinds::get, singlets, false, parts::add).search();
    return merged(parts, kinds::get);
  }

  /** Joins the classes whose chains and traces have the same kinds of nodes in the same order. */
  static List<FlowClass> merged(List<FlowClass> parts, IntUnaryOperator kinds) {
    Map<List<String>, FlowClass> classes = new LinkedHashMap<>();
    for (FlowClass part : parts) {
      List<String> words =
          part.flow().nodeChains().stream()
              .map(chain -> word(part.flow(), chain, kinds))
              .sorted()
              .toList();
      classes.merge(words, part, (a, b) -> new FlowClass(a.flow(), a.count() + b.count()));
    }
    return List.copyOf(classes.values());
  }

  /** A closed trace may be read from any of its nodes. */
  private static String word(Flow flow, List<Integer> chain, IntUnaryOperator kinds) {
    List<Integer> letters = new ArrayList<>(chain.stream().map(kinds::applyAsInt).toList());
    String least = letters.toString();
    boolean closed = flow.isClosed(chain);
    for (int turn = 1; closed && turn < letters.size(); turn++) {
      Collections.rotate(letters, 1);
      least = letters.toString().compareTo(least) < 0 ? letters.toString() : least;
    }
    return least;
  }

  private static List<Flow> distinct(ColourAssignment colours, boolean singlets) {
    List<Flow> flows = new ArrayList<>();
    new Flows(colours, leg -> leg, singlets, false, one -> flows.add(one.flow())).search();
    return flows;
  }

  void search() {
    int open = 0;
    for (int leg = 0; leg < next.length; leg++) {
      open |= colours.anticolour(leg) != 0 ? 1 << leg : 0;
    }
    if (open == 0 || (traces && starts.length == 0)) {
      finish(open, open, 1);
    } else {
      extend(starts.length == 0 ? first : starts[0], 0, open, 1);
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
      if (starts.length == 0 && target == first) {
        if (left == 0) {
          finish(0, 0, ways);
        }
      } else if (colours.colour(target) != 0) {
        extend(target, chain, left, ways);
      } else if (chain + 1 < starts.length) {
        extend(starts[chain + 1], chain + 1, left, ways);
      } else if (left == 0 || singlets || traces) {
        finish(left, left, ways);
      }
    }
  }

  /** The octets that are left over are U(1) gluons, or else form traces among themselves. */
  private void finish(int left, int open, double count) {
    if (left == 0) {
      found.accept(new FlowClass(new Flow(next), count));
      return;
    }
    int octet = Integer.numberOfTrailingZeros(left);
    int allowed = (traces ? ~(1 << octet) : 0) | (singlets ? 1 << octet : 0);
    int fitting = colours.colour(octet) == 0 ? 0 : open & allowed & targets[colours.colour(octet)];
    for (int rest = fitting; rest != 0; rest &= rest - 1) {
      next[octet] = Integer.numberOfTrailingZeros(rest);
      finish(left & (left - 1), open & ~Integer.lowestOneBit(rest), count);
    }
  }
}
