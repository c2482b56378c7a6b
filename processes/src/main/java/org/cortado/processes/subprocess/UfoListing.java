package org.cortado.processes.subprocess;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.CurrentGraph;
import org.cortado.processes.current.NamedOrders;
import org.cortado.processes.current.OrderBounds;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.UfoInteractions;
import org.cortado.processes.syntax.OrderLimits;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;
import org.cortado.processes.ufo.UfoModel;

/**
 * The reactions of a process in a UFO model. As in MadGraph, the production and each decay have
 * their own limits, and a part without any has the lowest weighted order at which it has a diagram.
 */
final class UfoListing implements ReactionListing {
  private final ModelParameters parameters;
  private final PropagatorRules rules;
  private final UfoVertices vertices;
  private final Map<List<Object>, DiagramSearch> searches = new HashMap<>();
  private final Map<ProcessPart, OrderBounds> bounds = new HashMap<>();
  private final Map<Set<Integer>, Model> models = new ConcurrentHashMap<>();
  private final ProcessDefinition process;
  private final OrderDigits digits;
  private final UfoInteractions interactions;
  private final List<Reaction> reactions;

  UfoListing(
      ProcessDefinition written, ModelParameters parameters, PropagatorRules rules, int frame) {
    this.parameters = parameters;
    this.rules = rules;
    vertices = UfoVertices.of(parameters.ufo().orElseThrow());
    List<ParticleSlot> slots =
        written.outgoing().stream().map(slot -> limited(slot, written)).toList();
    List<Reaction> candidates =
        new Fillings(parameters.particles(), decay -> decays(decay, part(decay)))
            .reactions(written.withOrders(written.orders(), slots), frame);
    List<Reaction> productions = candidates.stream().map(Reaction::production).distinct().toList();
    ProcessPart production =
        limited(ProcessPart.production(written), written, part -> produces(productions, part))
            .orElseThrow(() -> noDiagram(written, productions));
    process = written.withOrders(production.limits(), slots);
    DiagramSearch search = search(production, rules.forbidden());
    reactions =
        candidates.stream()
            .filter(one -> search.joins(incoming(one), ids(one.outgoing())))
            .toList();
    for (Reaction reaction : reactions) {
      search.requireUsable(incoming(reaction), ids(reaction.outgoing()));
      for (Branch decay : reaction.decayed().values()) {
        search(part(decay), banned(decay))
            .requireUsable(List.of(decay.id()), ids(decay.products()));
      }
    }
    searches.clear();
    List<ProcessPart> parts = ProcessPart.all(process);
    digits = vertices.digits(parts, process.chainOrders());
    interactions = new UfoInteractions(parameters, digits);
    parts.forEach(part -> bounds.put(part, digits.bounds(part)));
    if (reactions.stream().allMatch(reaction -> build(reaction).isEmpty())) {
      throw noDiagram(written, productions);
    }
  }

  /** The process with the limits that it has by default written out. */
  ProcessDefinition process() {
    return process;
  }

  /** A slot with the limits of its decay, which must have a diagram. */
  private ParticleSlot limited(ParticleSlot slot, ProcessDefinition written) {
    if (slot.products().isEmpty()) {
      return slot;
    }
    if (!slot.orders().names(true).isEmpty()) {
      throw new ProcessException(
          "In '%s' the decay of %s limits a squared order. Put that after a tag at the end, as in @0 NP^2==1, where it counts the whole chain."
              .formatted(written.text(), slot.name()));
    }
    List<ParticleSlot> stable =
        slot.products().stream().map(one -> new ParticleSlot(one.name(), one.ids())).toList();
    List<Branch> modes =
        new Fillings(parameters.particles(), any -> true)
            .choices(slot.withDecay(stable, slot.orders()), 0);
    Predicate<ProcessPart> possible = part -> modes.stream().anyMatch(mode -> decays(mode, part));
    ProcessPart part =
        limited(ProcessPart.decay(slot.orders(), stable.size()), written, possible)
            .filter(possible)
            .orElseThrow(
                () ->
                    new ProcessException(
                        "In '%s' the decay of %s has no tree diagram in %s%s. Check its products, and the model's restriction and parameters."
                            .formatted(
                                written.text(),
                                slot.name(),
                                vertices.model().name(),
                                slot.orders().isEmpty() ? "" : " within" + slot.orders().text())));
    return slot.withDecay(
        slot.products().stream().map(product -> limited(product, written)).toList(), part.limits());
  }

  private Optional<ProcessPart> limited(
      ProcessPart part, ProcessDefinition written, Predicate<ProcessPart> hasDiagrams) {
    return part.limits().isEmpty() && written.chainOrders().isEmpty()
        ? vertices.lowest(part, hasDiagrams)
        : Optional.of(part);
  }

  private boolean decays(Branch decay, ProcessPart part) {
    return search(part, banned(decay)).joins(List.of(decay.id()), ids(decay.products()));
  }

  /** The search knows nothing of s-channels, so conditions on those need the graph. */
  private boolean produces(List<Reaction> productions, ProcessPart part) {
    DiagramSearch search = search(part, rules.forbidden());
    List<Reaction> joined =
        productions.stream()
            .filter(one -> search.joins(incoming(one), ids(one.outgoing())))
            .toList();
    if (joined.isEmpty() || !rules.namesSChannels()) {
      return !joined.isEmpty();
    }
    OrderDigits own = vertices.digits(List.of(part), OrderLimits.NONE);
    Model model = new UfoInteractions(parameters, own);
    NamedOrders orders = new NamedOrders(own.bounds(part), Map.of());
    return joined.stream()
        .anyMatch(one -> !one.subprocess(model, orders, SquaredTerms.ALL, rules).graph().isEmpty());
  }

  private DiagramSearch search(ProcessPart part, Set<Integer> forbidden) {
    return searches.computeIfAbsent(
        List.of(part, forbidden), key -> new DiagramSearch(vertices, part, forbidden));
  }

  private Set<Integer> banned(Branch decay) {
    return rules.inDecays().getOrDefault(Math.abs(decay.id()), Set.of());
  }

  private static ProcessPart part(Branch decay) {
    return ProcessPart.decay(decay.orders(), decay.products().size());
  }

  private static List<Integer> incoming(Reaction reaction) {
    return List.of(reaction.first().id(), reaction.second().id());
  }

  private static List<Integer> ids(List<Branch> branches) {
    return branches.stream().map(Branch::id).toList();
  }

  private ProcessException noDiagram(ProcessDefinition written, List<Reaction> productions) {
    UfoModel model = vertices.model();
    String caps =
        model.orders().stream()
            .filter(order -> order.cap().isPresent())
            .map(order -> " " + order.name() + "<=" + order.expansionOrder())
            .collect(Collectors.joining());
    String capped = caps.isEmpty() ? "" : " The model itself allows only" + caps + ".";
    ProcessPart free =
        new ProcessPart(
            OrderLimits.NONE, written.outgoing().size(), ProcessPart.PartRole.PRODUCTION);
    Optional<ProcessPart> lowest =
        written.hasOrders()
            ? vertices.lowest(free, part -> produces(productions, part))
            : Optional.empty();
    return new ProcessException(
        lowest.isPresent()
            ? "'%s' has no diagram, or no product of two, within its limits on the couplings; without them it has some at%s. Loosen the limits, and check that the parameters which they need are not 0.%s"
                .formatted(written.text(), lowest.get().limits().text(), capped)
            : "'%s' has no tree diagram in %s%s, at any order. Check the particles%s, and that the couplings which it needs are not 0 ('cortado model show' lists the parameters). Loop-induced processes are not covered.%s"
                .formatted(
                    written.text(),
                    model.name(),
                    model.restriction().map(name -> " with the restriction " + name).orElse(""),
                    rules.isEmpty() ? "" : " and the conditions on the propagators",
                    capped));
  }

  @Override
  public List<Reaction> reactions() {
    return reactions;
  }

  @Override
  public boolean isFlavourBlind() {
    return false;
  }

  @Override
  public Subprocess draft(Reaction reaction) {
    Map<Integer, OrderBounds> decays = new HashMap<>();
    reaction.decayed().forEach((legs, decay) -> decays.put(legs, bounds(part(decay))));
    Model model = models.computeIfAbsent(reaction.stable(parameters), interactions::withStable);
    return reaction.subprocess(
        model,
        new NamedOrders(bounds(ProcessPart.production(process)), decays),
        digits::keeps,
        rules);
  }

  private OrderBounds bounds(ProcessPart part) {
    return Objects.requireNonNull(bounds.get(part), "every part of the process has bounds");
  }

  @Override
  public Optional<Subprocess> settled(Subprocess draft, CurrentGraph graph) {
    int[] all = draft.ordersOf(graph);
    List<Integer> needed =
        Arrays.stream(all)
            .filter(p -> Arrays.stream(all).anyMatch(q -> draft.keeps(p, q)))
            .boxed()
            .toList();
    if (needed.isEmpty() || !(draft.selection().orders() instanceof NamedOrders limits)) {
      return Optional.empty();
    }
    Set<Integer> powers = needed.stream().map(draft::strongPower).collect(Collectors.toSet());
    if (Collections.min(powers) < 0) {
      throw new ProcessException(
          "Some diagrams of %s have a negative power of g_s, which Cortado cannot take. Exclude them by limits on the orders."
              .formatted(draft));
    }
    boolean square =
        needed.stream().allMatch(p -> needed.stream().allMatch(q -> draft.keeps(p, q)));
    return Optional.of(
        new Subprocess(
            draft.ids(),
            draft.kinds(),
            draft.symmetry(),
            draft.model(),
            draft
                .selection()
                .withOrders(
                    new NamedOrders(
                        limits.production(), limits.decays(), needed, powers.size() > 1)),
            draft.polarisations(),
            square ? SquaredTerms.ALL : draft.terms()));
  }

  @Override
  public Optional<Subprocess> build(Reaction reaction) {
    Subprocess draft = draft(reaction);
    return settled(draft, draft.graph());
  }
}
