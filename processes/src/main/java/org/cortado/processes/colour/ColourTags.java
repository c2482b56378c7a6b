package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The colour tags of an event's particles, by the Les Houches accord (hep-ph/0109068). A junction
 * shows as three tags that do not go on at a vertex, and a sextet's second colour is a negative
 * anticolour.
 */
public final class ColourTags {
  /** The two entries of ICOLUP. */
  public record TagPair(int colour, int anticolour) {}

  private static final int FIRST_TAG = 501;

  private final Flow flow;
  private final Map<Integer, Integer> resonances;

  /**
   * Tags a flow.
   *
   * @param resonances the representation of each that is written, by the bits of its products. The
   *     flow must fit them
   * @param random is drawn from only if there are several junctions
   */
  public ColourTags(Flow flow, Map<Integer, Integer> resonances, UniformRandomProvider random) {
    this.resonances = resonances;
    this.flow = withoutPairsAtOneVertex(flow, random);
  }

  /**
   * The nodes that lie inside a resonance which decays to these legs; none if the lines that leave
   * them are not those of its representation.
   */
  public static OptionalInt enclosure(Flow flow, int legs, int colour) {
    int colours = colour == 8 ? 1 : Math.max(0, colour / 3);
    int anticolours = colour == 8 ? 1 : Math.max(0, -colour / 3);
    for (int junctions = 0; junctions < 1 << flow.junctions(); junctions++) {
      int nodes = 0;
      for (int rest = junctions; rest != 0; rest &= rest - 1) {
        nodes |= 0b111 << (3 * Integer.numberOfTrailingZeros(rest));
      }
      int inside = flow.nodesOf(legs) | nodes << flow.firstJunctionNode();
      if (Integer.bitCount(entering(flow, inside)) == colours
          && Integer.bitCount(entering(flow, ~inside)) == anticolours) {
        return OptionalInt.of(inside);
      }
    }
    return OptionalInt.empty();
  }

  /** The bits of the other nodes whose lines end on these. */
  private static int entering(Flow flow, int inside) {
    int lines = 0;
    for (int node = 0; node < flow.nodes(); node++) {
      int next = flow.next(node);
      lines |= next == Flow.NONE ? 0 : (~inside >> node & inside >> next & 1) << node;
    }
    return lines;
  }

  /**
   * The tags of an outgoing leg or a resonance.
   *
   * @param exchanged whether colour and anticolour change places, as for an incoming leg
   */
  public TagPair of(int legs, boolean exchanged) {
    Integer colour = Integer.bitCount(legs) == 1 ? null : resonances.get(legs);
    int inside = colour == null ? flow.nodesOf(legs) : enclosure(flow, legs, colour).orElseThrow();
    int colours = entering(flow, exchanged ? ~inside : inside);
    int anticolours = entering(flow, exchanged ? inside : ~inside);
    return new TagPair(
        tag(colours) - tag(anticolours & (anticolours - 1)),
        tag(anticolours) - tag(colours & (colours - 1)));
  }

  /** The tag of the line from the lowest of these nodes, or 0. */
  private int tag(int nodes) {
    int tag = FIRST_TAG;
    for (int node = 0; nodes != 0 && node < Integer.numberOfTrailingZeros(nodes); node++) {
      tag += flow.next(node) == Flow.NONE ? 0 : 1;
    }
    return nodes == 0 ? 0 : tag;
  }

  /**
   * A shower reads one junction at a vertex. So where no resonance parts a junction from its
   * conjugate, the two give way to one term of the determinant that their product is.
   */
  private Flow withoutPairsAtOneVertex(Flow given, UniformRandomProvider random) {
    for (int sink = given.firstJunctionNode(); sink < given.nodes(); sink += 3) {
      for (int source = sink + 3; source < given.nodes(); source += 3) {
        if (given.next(sink) == Flow.NONE
            && given.next(source) != Flow.NONE
            && !areParted(given, sink, source)) {
          List<Flow> terms =
              determinant(given, sink, source).stream().filter(this::canBeWritten).toList();
          if (!terms.isEmpty()) {
            return withoutPairsAtOneVertex(terms.get(random.nextInt(terms.size())), random);
          }
        }
      }
    }
    return given;
  }

  private boolean areParted(Flow given, int a, int b) {
    return resonances.entrySet().stream()
        .mapToInt(entry -> enclosure(given, entry.getKey(), entry.getValue()).orElseThrow())
        .anyMatch(inside -> (inside >> a & 1) != (inside >> b & 1));
  }

  private boolean canBeWritten(Flow term) {
    return IntStream.range(0, term.legs()).noneMatch(leg -> term.next(leg) == leg)
        && resonances.entrySet().stream()
            .allMatch(entry -> enclosure(term, entry.getKey(), entry.getValue()).isPresent());
  }

  /** The flows in which the lines that go into one junction go on as those out of a later one. */
  private static List<Flow> determinant(Flow given, int sink, int source) {
    IntPredicate stays =
        node -> node < sink || (node >= sink + 3 && node < source) || node >= source + 3;
    int[] from = IntStream.range(sink, sink + 3).map(given::previous).filter(stays).toArray();
    int[] to = IntStream.range(source, source + 3).map(given::next).filter(stays).toArray();
    List<Flow> terms = new ArrayList<>();
    for (int[] order : PermutationTransform.permutations(from.length)) {
      int[] next = given.toArray();
      for (int i = 0; i < from.length; i++) {
        next[from[i]] = to[order[i]];
      }
      terms.add(
          given.rewired(
              IntStream.range(0, next.length)
                  .filter(stays)
                  .map(node -> next[node] - (next[node] > source ? 6 : next[node] > sink ? 3 : 0))
                  .toArray()));
    }
    return terms;
  }
}
