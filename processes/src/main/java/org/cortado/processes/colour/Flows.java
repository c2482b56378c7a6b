package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

  private final Assignment colours;
  private final List<Integer> kinds;
  private final boolean singlets;
  private final int[] starts;
  private final int[] next;
  private final List<FlowClass> found = new ArrayList<>();

  private Flows(Assignment colours, List<Integer> kinds, boolean singlets) {
    this.colours = colours;
    this.kinds = kinds;
    this.singlets = singlets;
    starts =
        IntStream.range(0, colours.legs())
            .filter(leg -> colours.colour(leg) != 0 && colours.anticolour(leg) == 0)
            .toArray();
    next = new int[colours.legs()];
    Arrays.fill(next, Flow.NONE);
  }

  /** The flows that fit, those with U(1) gluons included. */
  public static List<Flow> fitting(Assignment colours) {
    return distinct(colours, true);
  }

  /** All flows in which no external gluon is a U(1) gluon. */
  public static List<Flow> connected(List<Field> fields) {
    return distinct(Assignment.allRed(fields), false);
  }

  /**
   * All flows, up to exchanges of legs of the same kind.
   *
   * @param singlets whether external gluons may be U(1) gluons
   */
  public static List<FlowClass> classes(List<Field> fields, List<Integer> kinds, boolean singlets) {
    Map<List<String>, FlowClass> classes = new LinkedHashMap<>();
    for (FlowClass part : new Flows(Assignment.allRed(fields), kinds, singlets).search()) {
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

  private static List<Flow> distinct(Assignment colours, boolean singlets) {
    List<Integer> kinds = IntStream.range(0, colours.legs()).boxed().toList();
    return new Flows(colours, kinds, singlets).search().stream().map(FlowClass::flow).toList();
  }

  private List<FlowClass> search() {
    int open = 0;
    for (int leg = 0; leg < next.length; leg++) {
      open |= colours.anticolour(leg) != 0 ? 1 << leg : 0;
    }
    if (open == 0) {
      finish(0, 1);
    } else {
      extend(starts.length == 0 ? 0 : starts[0], 0, open, 1);
    }
    return found;
  }

  /** Joins the colour of {@code leg} to each anticolour that is still {@code open}. */
  private void extend(int leg, int chain, int open, double count) {
    int tried = 0;
    for (int rest = open; rest != 0; rest &= rest - 1) {
      int target = Integer.numberOfTrailingZeros(rest);
      if ((tried >> target & 1) != 0 || colours.anticolour(target) != colours.colour(leg)) {
        continue;
      }
      int twins = twins(target, open);
      tried |= twins;
      next[leg] = target;
      int left = open & ~(1 << target);
      double ways = count * Integer.bitCount(twins);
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

  private int twins(int leg, int open) {
    int twins = 0;
    for (int other = leg; other < next.length; other++) {
      twins |= kinds.get(other).equals(kinds.get(leg)) ? open & 1 << other : 0;
    }
    return twins;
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
    found.add(new FlowClass(new Flow(next), count));
  }

  /** The flows that put the U(1) gluons of this one back on a line, each at any place. */
  public static List<Flow> rejoined(Flow flow) {
    Set<Flow> flows = new LinkedHashSet<>(List.of(flow));
    for (int gluon = 0; gluon < flow.legs(); gluon++) {
      if (flow.next(gluon) == gluon) {
        Set<Flow> inserted = new LinkedHashSet<>();
        for (Flow before : flows) {
          for (List<Integer> chain : before.chains()) {
            for (int leg : chain.subList(0, chain.size() - 1)) {
              inserted.add(swap(before, leg, gluon));
            }
          }
        }
        flows = inserted;
      }
    }
    return List.copyOf(flows);
  }

  /** The flows in which two chains of this one have swapped their tails. */
  public static List<Flow> crossed(Flow flow) {
    List<Flow> flows = new ArrayList<>();
    List<List<Integer>> chains = flow.chains();
    for (int i = 0; i < chains.size(); i++) {
      for (List<Integer> other : chains.subList(0, i)) {
        for (int a : chains.get(i).subList(0, chains.get(i).size() - 1)) {
          other.subList(0, other.size() - 1).forEach(b -> flows.add(swap(flow, a, b)));
        }
      }
    }
    return flows;
  }

  private static Flow swap(Flow flow, int a, int b) {
    int[] next = flow.toArray();
    next[a] = flow.next(b);
    next[b] = flow.next(a);
    return new Flow(next);
  }
}
