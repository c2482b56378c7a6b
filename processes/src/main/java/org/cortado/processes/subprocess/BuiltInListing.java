package org.cortado.processes.subprocess;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.EwPowers;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * The reactions of a process in the built-in model, at the electroweak order that was asked for.
 */
final class BuiltInListing implements ReactionListing {
  private record Candidate(Reaction reaction, int leastOrder) {}

  private final ProcessDefinition process;
  private final ModelParameters parameters;
  private final PropagatorRules rules;
  private final Map<Set<Integer>, Model> models = new ConcurrentHashMap<>();
  private final List<Reaction> reactions;
  private final KeptOrders orders;

  BuiltInListing(
      ProcessDefinition process,
      ModelParameters parameters,
      PropagatorRules rules,
      int frame,
      EwOrder ewOrder) {
    this.process = process;
    this.parameters = parameters;
    this.rules = rules;
    List<Candidate> candidates =
        new Fillings(parameters.particles(), any -> true)
            .reactions(process, frame).stream().map(BuiltInListing::candidate).toList();
    if (candidates.isEmpty()) {
      throw new ProcessException(
          "'%s' cannot conserve charge, quark number and each lepton number. Check the particles."
              .formatted(process.text()));
    }
    int highest = candidates.get(0).reaction().ids().size() - 2;
    orders =
        process.hasOrders()
            ? new LimitedOrders(process, parameters, highest)
                .select(power -> hasDiagrams(candidates, power))
                .orElseThrow(() -> noneWithinLimits(candidates, highest))
            : KeptOrders.square(choose(ewOrder, candidates, highest));
    reactions =
        candidates.stream()
            .filter(candidate -> orders.amplitudes() >> candidate.leastOrder() != 0)
            .map(Candidate::reaction)
            .toList();
  }

  private int choose(EwOrder ewOrder, List<Candidate> candidates, int highest) {
    if (ewOrder.isLowest() || ewOrder.isAll()) {
      int lowest = orders(candidates, highest).findFirst().orElseThrow(this::noDiagram);
      return ewOrder.isAll() ? EwPowers.ALL.bits() : 1 << lowest;
    }
    if (hasDiagrams(candidates, ewOrder.power())) {
      return 1 << ewOrder.power();
    }
    int[] possible = orders(candidates, highest).toArray();
    throw possible.length == 0
        ? noDiagram()
        : new ProcessException(
            "'%s' has no diagram with ew_order %s. Set ew_order to one of %s, to lowest or to all."
                .formatted(process.text(), ewOrder.power(), Arrays.toString(possible)));
  }

  private ProcessException noneWithinLimits(List<Candidate> candidates, int highest) {
    String possible =
        orders(candidates, highest)
            .mapToObj(power -> "QED=%s QCD=%s".formatted(power, highest - power))
            .collect(Collectors.joining(" or "));
    return possible.isEmpty()
        ? noDiagram()
        : new ProcessException(
            "'%s' has no diagram within its limits on the couplings. With any decays counted, its diagrams have %s."
                .formatted(process.text(), possible));
  }

  private static Candidate candidate(Reaction reaction) {
    AdditiveCharges before =
        AdditiveCharges.of(List.of(reaction.first().id(), reaction.second().id()));
    return new Candidate(
        reaction, before.leastOrder(AdditiveCharges.of(Branch.leaves(reaction.outgoing()))));
  }

  @Override
  public List<Reaction> reactions() {
    return reactions;
  }

  @Override
  public boolean isFlavourBlind() {
    return orders.amplitudes() == 1 && process.rules().isEmpty();
  }

  @Override
  public Subprocess draft(Reaction reaction) {
    return build(reaction, orders);
  }

  @Override
  public Optional<Subprocess> settled(Subprocess draft, CurrentGraph graph) {
    int[] powers = graph.ewOrders();
    boolean hasTerms =
        Arrays.stream(powers).anyMatch(p -> Arrays.stream(powers).anyMatch(q -> draft.keeps(p, q)));
    return hasTerms ? Optional.of(draft) : Optional.empty();
  }

  @Override
  public Optional<Subprocess> build(Reaction reaction) {
    return Optional.of(draft(reaction));
  }

  private Subprocess build(Reaction reaction, KeptOrders kept) {
    Model model =
        models.computeIfAbsent(
            reaction.stable(parameters), key -> new StandardModel(parameters, key));
    return reaction.subprocess(model, new EwPowers(kept.amplitudes()), kept.terms(), rules);
  }

  private IntStream orders(List<Candidate> candidates, int highest) {
    return IntStream.rangeClosed(0, highest).filter(power -> hasDiagrams(candidates, power));
  }

  private boolean hasDiagrams(List<Candidate> candidates, int power) {
    return candidates.stream()
        .filter(candidate -> candidate.leastOrder() <= power)
        .map(Candidate::reaction)
        .filter(reaction -> fitsGluons(reaction, power))
        .anyMatch(reaction -> !build(reaction, KeptOrders.square(1 << power)).graph().isEmpty());
  }

  /** The strong couplings are even in number if the gluons are. */
  private static boolean fitsGluons(Reaction reaction, int power) {
    List<Integer> ids = reaction.ids();
    return (ids.size() + power + Collections.frequency(ids, Pdg.GLUON)) % 2 == 0;
  }

  private ProcessException noDiagram() {
    String rules = process.rules().isEmpty() ? "" : " Check its conditions on the propagators too.";
    return new ProcessException(
        ("'%s' has no tree diagram in this model, at any order. Loop-induced processes are not"
                + " covered, the Higgs boson couples to massive particles only (model.mass, model.yukawa), and"
                + " quarks change generation only with a mixing matrix (model.ckm).%s")
            .formatted(process.text(), rules));
  }
}
