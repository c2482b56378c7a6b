package org.cortado.processes.colour;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.cortado.processes.colour.Flows.FlowClass;
import org.cortado.processes.model.Field;

/**
 * The colour flows that the diagrams of a subprocess can have. Some of them may have none.
 *
 * @param fields the legs, counted as incoming
 * @param traces whether octets can form closed traces beside the chains, or more than one trace
 * @param junctions the numbers of ε tensors that a diagram can have
 */
public record FlowSpace(List<Field> fields, boolean traces, List<JunctionCount> junctions) {
  /** How many junctions take in three colour lines, and how many give out three. */
  public record JunctionCount(int sinks, int sources) {
    public static final JunctionCount NONE = new JunctionCount(0, 0);

    public int total() {
      return sinks + sources;
    }
  }

  private static final Field QUARK = new Field(1);

  public FlowSpace {
    fields = List.copyOf(fields);
    junctions = List.copyOf(junctions);
  }

  /** The flows of QCD: chains from triplets to antitriplets, or else one trace. */
  public static FlowSpace ofQcd(List<Field> fields) {
    return new FlowSpace(fields, false, List.of(JunctionCount.NONE));
  }

  public boolean isLikeQcd() {
    return !traces && canBeSampled();
  }

  /** Whether each leg has at most one colour and one anticolour, and lines end on legs alone. */
  public boolean canBeSampled() {
    return sextets().isEmpty() && junctions.stream().allMatch(JunctionCount.NONE::equals);
  }

  /** Whether only octets have colour, and only f tensors join them. */
  boolean hasCommutators() {
    return !traces
        && octets() > 2
        && fields.stream().allMatch(f -> f.colour() == 1 || f.colour() == 8);
  }

  /** The most flows that a {@link ColourBasis} can have, without listing them. */
  public double size() {
    if (hasCommutators()) {
      return ColourBasis.factorial(octets() - 2);
    }
    double size = 0;
    for (JunctionCount count : junctions) {
      long lines = nodes(count).stream().filter(Field::hasColour).count();
      double orders =
          Math.pow(6, count.total())
              * ColourBasis.factorial(count.sinks)
              * ColourBasis.factorial(count.sources);
      size += Math.ceil(joinings(lines) / orders);
    }
    return size;
  }

  private double joinings(long lines) {
    long chains = lines - octets();
    if (!traces) {
      return Math.max(1, chains) * ColourBasis.factorial(lines - 1);
    }
    // By inclusion and exclusion, these are the permutations that join no octet to itself.
    double sum = 0;
    double choices = 1;
    for (int alone = 0; alone <= octets(); alone++) {
      sum += choices * ColourBasis.factorial(lines - alone);
      choices *= -(octets() - alone) / (alone + 1.0);
    }
    return sum;
  }

  /** All flows in which no external octet is a trace field. */
  public List<Flow> connected() {
    if (canBeSampled()) {
      return search(leg -> leg, false).stream().map(FlowClass::flow).toList();
    }
    return junctions.stream()
        .flatMap(count -> ExoticFlows.of(nodes(count), fields.size(), sextets()).stream())
        .filter(flow -> traces || flow.nodeChains().stream().noneMatch(flow::isClosed))
        .toList();
  }

  /**
   * All flows, up to exchanges of legs of the same kind.
   *
   * @param singlets whether external octets may be trace fields, which needs {@link #canBeSampled}
   */
  public List<FlowClass> classes(List<Integer> kinds, boolean singlets) {
    if (canBeSampled()) {
      return Flows.merged(search(kinds::get, singlets), kinds::get);
    }
    // A sextet counts as unique, since an exchange would have to move both its nodes.
    int legs = fields.size();
    int first = legs + sextets().size();
    IntUnaryOperator kind =
        node ->
            node >= first
                ? first + (node - first) / 3
                : node >= legs || Math.abs(fields.get(node).colour()) == 6
                    ? ~node
                    : kinds.get(node);
    return Flows.merged(connected().stream().map(flow -> new FlowClass(flow, 1)).toList(), kind);
  }

  /**
   * Visits the flows that fit an assignment, those with trace fields included. There may be
   * millions.
   */
  public void forEachFitting(ColourAssignment colours, Consumer<Flow> action) {
    new Flows(colours, leg -> leg, true, traces, one -> action.accept(one.flow())).search();
  }

  private List<FlowClass> search(IntUnaryOperator kinds, boolean singlets) {
    List<FlowClass> found = new ArrayList<>();
    new Flows(ColourAssignment.allRed(fields), kinds, singlets, traces, found::add).search();
    return found;
  }

  /** The legs, and a triplet or an antitriplet for each further node of a {@link Flow}. */
  private List<Field> nodes(JunctionCount count) {
    List<Field> nodes = new ArrayList<>(fields);
    sextets().forEach(leg -> nodes.add(fields.get(leg)));
    nodes.addAll(Collections.nCopies(3 * count.sinks(), QUARK.anti()));
    nodes.addAll(Collections.nCopies(3 * count.sources(), QUARK));
    return nodes;
  }

  private List<Integer> sextets() {
    return IntStream.range(0, fields.size())
        .filter(leg -> Math.abs(fields.get(leg).colour()) == 6)
        .boxed()
        .toList();
  }

  private int octets() {
    return Integer.bitCount(ColourBasis.gluons(fields));
  }
}
