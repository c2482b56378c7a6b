package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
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
   * @param random is drawn from only if there are two junctions
   */
  public ColourTags(Flow flow, Map<Integer, Integer> resonances, UniformRandomProvider random) {
    this.resonances = resonances;
    this.flow = flow.junctions() == 2 ? withoutPairAtOneVertex(flow, resonances, random) : flow;
  }

  /**
   * The nodes that lie inside a resonance which decays to these legs; none if the lines that leave
   * them are not those of its representation.
   */
  public static OptionalInt enclosure(Flow flow, int legs, int colour) {
    int colours = colour == 8 ? 1 : Math.max(0, colour / 3);
    int anticolours = colour == 8 ? 1 : Math.max(0, -colour / 3);
    for (int junctions = 0; junctions < 1 << flow.junctions(); junctions++) {
      int nodes = (junctions & 1) * 0b111 | (junctions >> 1) * 0b111000;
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
  private static Flow withoutPairAtOneVertex(
      Flow flow, Map<Integer, Integer> resonances, UniformRandomProvider random) {
    int sink = flow.firstJunctionNode();
    int source = sink + 3;
    boolean parted =
        resonances.entrySet().stream()
            .mapToInt(entry -> enclosure(flow, entry.getKey(), entry.getValue()).orElseThrow())
            .anyMatch(inside -> (inside >> sink & 1) != (inside >> source & 1));
    if (parted || flow.next(sink) != Flow.NONE || flow.next(source) == Flow.NONE) {
      return flow;
    }
    int lines = flow.next(source + 2) >= sink ? 2 : 3;
    List<Flow> terms = new ArrayList<>();
    for (int[] order : PermutationTransform.permutations(lines)) {
      int[] next = Arrays.copyOf(flow.toArray(), sink);
      for (int i = 0; i < lines; i++) {
        next[flow.previous(sink + i)] = flow.next(source + order[i]);
      }
      Flow term = flow.rewired(next);
      if (IntStream.range(0, sink).noneMatch(node -> next[node] == node)
          && resonances.entrySet().stream()
              .allMatch(entry -> enclosure(term, entry.getKey(), entry.getValue()).isPresent())) {
        terms.add(term);
      }
    }
    return terms.isEmpty() ? flow : terms.get(random.nextInt(terms.size()));
  }
}
