package org.cortado.processes.subprocess;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.processes.colour.FlowSpace;
import org.cortado.processes.current.ColourContent;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Polarisation;

/**
 * A process whose particles all have a definite flavour.
 *
 * @param ids PDG numbers of the legs, the two incoming ones first
 * @param kinds equal for identical outgoing legs, and for no others
 * @param symmetry the number of ways to exchange identical outgoing particles
 */
public record Subprocess(
    List<Integer> ids,
    List<Integer> kinds,
    double symmetry,
    Model model,
    DiagramSelection selection,
    LegPolarisations polarisations,
    SquaredTerms terms) {

  /** The bits of the incoming legs. */
  public static final int INCOMING = 0b11;

  /** Whether the terms that are kept are no square of a sum, so that they may be negative. */
  public boolean isInterference() {
    return !terms.equals(SquaredTerms.ALL);
  }

  /** Whether the product of the amplitudes of these two of its {@link #orders} is kept. */
  public boolean keeps(int first, int second) {
    return terms.keeps(first, second);
  }

  /** The orders that are selected. With the built-in model, some may have no diagram. */
  public int[] orders() {
    return selection.orders().kept(legs());
  }

  /** The orders that the diagrams of one of this subprocess's graphs have. */
  public int[] ordersOf(CurrentGraph graph) {
    return Arrays.stream(graph.ewOrders())
        .map(selection.orders()::outcome)
        .distinct()
        .sorted()
        .toArray();
  }

  /** Those diagrams of a graph that have one of this subprocess's {@link #orders}. */
  CurrentGraph needed(CurrentGraph graph) {
    List<Integer> kept = Arrays.stream(orders()).boxed().toList();
    return new CurrentGraph(
        graph.legs(),
        graph.closures().stream()
            .filter(closure -> kept.contains(selection.orders().outcome(closure.ewOrder())))
            .toList());
  }

  /** The power of g_s in the diagrams of one order. */
  public int strongPower(int order) {
    return model.strongPower(order, legs());
  }

  /** Whether a leg or a decaying particle is polarised. */
  public boolean isPolarised() {
    return !selection.polarisedDecays().isEmpty()
        || polarisations.ofLegs().stream().anyMatch(Polarisation::isLimited);
  }

  public int legs() {
    return ids.size();
  }

  public double mass(int leg) {
    return model.mass(ids.get(leg));
  }

  public List<Double> masses() {
    return ids.stream().map(model::mass).toList();
  }

  /** The legs' fields, all counted as incoming. */
  public List<Field> fields() {
    return IntStream.range(0, legs())
        .mapToObj(
            leg ->
                model
                    .particles()
                    .field(leg < 2 ? ids.get(leg) : model.particles().anti(ids.get(leg))))
        .toList();
  }

  /** The currents of all diagrams, whatever their colours. */
  public CurrentGraph graph() {
    List<Leg> legs = fields().stream().map(field -> new Leg(field, Leg.States.ALL, 0, 0)).toList();
    return Recursion.of(model, legs, selection);
  }

  /** The colour flows that the diagrams can have. */
  public FlowSpace flowSpace() {
    return model.isBuiltIn() ? FlowSpace.ofQcd(fields()) : ColourContent.of(graph());
  }

  /** The names of the legs whose bits are set. */
  public String names(int legs) {
    return IntStream.range(0, legs())
        .filter(leg -> (legs >> leg & 1) != 0)
        .mapToObj(leg -> model.particles().name(ids.get(leg)))
        .collect(Collectors.joining(" "));
  }

  @Override
  public String toString() {
    return names(INCOMING) + " > " + names(~INCOMING);
  }
}
