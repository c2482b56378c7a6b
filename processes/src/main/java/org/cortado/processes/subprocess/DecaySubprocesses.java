package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.NamedOrders;
import org.cortado.processes.current.OrderBounds;
import org.cortado.processes.current.Pole;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.model.UfoInteractions;
import org.cortado.processes.syntax.OrderLimits;

/**
 * The decays of a UFO model into some number of products, at all orders that the model allows. Leg
 * 0 is the parent. The first product is crossed into leg 1, as its antiparticle with the opposite
 * momentum, so the squared amplitude is averaged over its states too.
 */
public final class DecaySubprocesses {
  private final UfoInteractions model;
  private final OrderBounds bounds;

  public DecaySubprocesses(ModelParameters parameters, int products) {
    ProcessPart part = ProcessPart.decay(OrderLimits.NONE, products);
    OrderDigits digits =
        UfoVertices.of(parameters.ufo().orElseThrow()).digits(List.of(part), OrderLimits.NONE);
    model = new UfoInteractions(parameters, digits);
    bounds = digits.bounds(part);
  }

  private DecaySubprocesses(UfoInteractions model, OrderBounds bounds) {
    this.model = model;
    this.bounds = bounds;
  }

  /** The same decays, with these widths by positive PDG number. */
  public DecaySubprocesses withWidths(Map<Integer, Double> widths) {
    return new DecaySubprocesses(model.withWidths(widths), bounds);
  }

  /**
   * One decay, if it has a diagram without any of these propagators.
   *
   * @param without poles in which product i is leg i + 1
   */
  public Optional<Subprocess> of(int parent, List<Integer> products, Set<Pole> without) {
    NamedOrders any = new NamedOrders(bounds, Map.of());
    Subprocess draft = subprocess(parent, products, without, any);
    List<Integer> codes = Arrays.stream(draft.ordersOf(draft.graph())).boxed().toList();
    if (codes.stream().anyMatch(code -> draft.strongPower(code) < 0)) {
      throw new ProcessException(
          "Some decays of %s have a negative power of g_s, which Cortado cannot take."
              .formatted(draft.names(1)));
    }
    // As a mixed order the amplitude holds g_s itself, whatever its power.
    return codes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            subprocess(parent, products, without, new NamedOrders(bounds, Map.of(), codes, true)));
  }

  private Subprocess subprocess(
      int parent, List<Integer> products, Set<Pole> without, NamedOrders orders) {
    List<Integer> ids = new ArrayList<>(List.of(parent, model.particles().anti(products.get(0))));
    List<Integer> kinds = new ArrayList<>(List.of(0, 1));
    double symmetry = 1;
    for (int i = 1; i < products.size(); i++) {
      ids.add(products.get(i));
      kinds.add(i + 1);
      symmetry *= Collections.frequency(products.subList(0, i + 1), products.get(i));
    }
    DiagramFilter filter = new DiagramFilter(Set.of(), without, false);
    return new Subprocess(
        List.copyOf(ids),
        List.copyOf(kinds),
        symmetry,
        model,
        new DiagramSelection(orders, Set.of(), filter, 1, PropagatorRules.NONE, Map.of()),
        new LegPolarisations(Collections.nCopies(ids.size(), Polarisation.ANY), 0),
        SquaredTerms.ALL);
  }
}
