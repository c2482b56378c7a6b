package org.cortado.processes.subprocess;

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
 * @param terms one bit for each power of e that is kept in the squared amplitude, or {@link
 *     #ALL_TERMS}
 */
public record Subprocess(
    List<Integer> ids,
    List<Integer> kinds,
    double symmetry,
    Model model,
    DiagramSelection selection,
    LegPolarisations polarisations,
    int terms) {

  /** The bits of the incoming legs. */
  public static final int INCOMING = 0b11;

  /** This stands for the whole square of the selected diagrams. */
  public static final int ALL_TERMS = -1;

  /** Whether the terms that are kept are no square of a sum, so that they may be negative. */
  public boolean isInterference() {
    return terms != ALL_TERMS;
  }

  /** Whether the product of the amplitudes with these two powers of e is kept. */
  public boolean keeps(int first, int second) {
    int orders = selection.ewOrders();
    return (orders >> first & orders >> second & terms >> (first + second) & 1) != 0;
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
