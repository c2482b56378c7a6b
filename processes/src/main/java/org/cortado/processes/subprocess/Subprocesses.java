package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Pdg;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** The subprocesses of one process, at the electroweak order that was asked for. */
public final class Subprocesses {
  private record Candidate(Reaction reaction, int leastOrder) {}

  private final ProcessDefinition process;
  private final ModelParameters parameters;
  private final Map<Set<Integer>, Model> models = new ConcurrentHashMap<>();
  private final List<Reaction> reactions;

  private final KeptOrders orders;
  private final PropagatorRules rules;

  /** The bits of the legs, in the order written, whose rest frame the polarisations refer to. */
  private final int frame;

  /**
   * Refuses a process that has no diagram at that order. Limits in the process replace {@code
   * ewOrder}.
   */
  public Subprocesses(ProcessDefinition process, ModelParameters parameters, EwOrder ewOrder) {
    this(process, parameters, ewOrder, List.of(), Double.POSITIVE_INFINITY);
  }

  /**
   * Takes also what polarisations and a single {@code $} depend on.
   *
   * @param frame the particles, counted from 1, in whose rest frame helicities are meant; none for
   *     the frame of the momenta given
   * @param window the reach of a {@code $} in widths; if it is infinite, the usual one holds
   */
  public Subprocesses(
      ProcessDefinition process,
      ModelParameters parameters,
      EwOrder ewOrder,
      List<Integer> frame,
      double window) {
    this.frame = FrameLegs.of(process, frame, parameters);
    rules = Double.isFinite(window) ? process.rules().withVetoesOf(window) : process.rules();
    this.process = process;
    this.parameters = parameters;
    List<Candidate> candidates = candidates();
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
      return ewOrder.isAll() ? DiagramSelection.ALL_ORDERS : 1 << lowest;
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

  /** The one subprocess of a process that names no group, with its legs in the order written. */
  public Subprocess only() {
    List<Branch> incoming = only(process.incoming(), frame);
    return build(
        new Reaction(incoming.get(0), incoming.get(1), only(process.outgoing(), frame >> 2)));
  }

  private List<Branch> only(List<ParticleSlot> slots, int inFrame) {
    List<Branch> branches = new ArrayList<>();
    int rest = inFrame;
    for (ParticleSlot slot : slots) {
      branches.add(Branch.of(slot, id(slot), only(slot.products(), rest), rest));
      rest >>= slot.legs();
    }
    return branches;
  }

  private int id(ParticleSlot slot) {
    if (slot.ids().size() > 1) {
      throw new ProcessException(
          "'%s' in '%s' stands for several particles. Name one, such as %s."
              .formatted(slot.name(), process.text(), Pdg.name(slot.ids().get(0))));
    }
    return slot.ids().get(0);
  }

  /** The reactions that conserve all charges; some may still have no diagram. */
  List<Reaction> reactions() {
    return reactions;
  }

  /** One of the wanted subprocesses for each {@link FlavourPattern}; some may have no diagram. */
  public List<Subprocess> patterns(Predicate<List<Integer>> wanted) {
    Set<Object> seen = new HashSet<>();
    return reactions.stream()
        .filter(reaction -> wanted.test(reaction.ids()))
        .filter(reaction -> seen.add(FlavourPattern.of(reaction, parameters)))
        .map(this::build)
        .toList();
  }

  /** The number of legs, which all subprocesses share. */
  public int legs() {
    return reactions.get(0).ids().size();
  }

  /**
   * Whether no vertex and no choice of diagrams tells massless quarks of different flavours apart.
   */
  boolean isFlavourBlind() {
    return orders.amplitudes() == 1 && process.rules().isEmpty();
  }

  boolean isChargeSymmetric() {
    return process.rules().isChargeSymmetric();
  }

  GenerationSymmetry generations() {
    return GenerationSymmetry.of(process, parameters);
  }

  ModelParameters parameters() {
    return parameters;
  }

  Subprocess build(Reaction reaction) {
    return build(reaction, orders);
  }

  private Subprocess build(Reaction reaction, KeptOrders kept) {
    List<Integer> ids = reaction.ids();
    Set<Integer> stable =
        ids.stream()
            .map(Math::abs)
            .filter(id -> parameters.width(id) > 0)
            .collect(Collectors.toSet());
    DiagramSelection selection =
        new DiagramSelection(
            kept.amplitudes(),
            reaction.decays(),
            DiagramFilter.ALL,
            Subprocess.INCOMING,
            rules,
            reaction.polarisedDecays());
    Model model = models.computeIfAbsent(stable, key -> new StandardModel(parameters, key));
    return new Subprocess(
        ids,
        reaction.kinds(),
        Reaction.symmetry(reaction.outgoing()),
        model,
        selection,
        reaction.polarisations(),
        kept.terms());
  }

  private List<Candidate> candidates() {
    record Filling(List<Branch> branches, AdditiveCharges charges) {}
    Map<List<Integer>, List<Filling>> byCharges =
        Branch.fillings(process.outgoing(), frame >> 2).stream()
            .map(branches -> new Filling(branches, AdditiveCharges.of(Branch.leaves(branches))))
            .collect(Collectors.groupingBy(filling -> filling.charges().conserved()));
    List<Candidate> candidates = new ArrayList<>();
    for (Branch first : Branch.choices(process.incoming().get(0), frame)) {
      for (Branch second : Branch.choices(process.incoming().get(1), frame >> 1)) {
        AdditiveCharges before = AdditiveCharges.of(List.of(first.id(), second.id()));
        for (Filling after : byCharges.getOrDefault(before.conserved(), List.of())) {
          Reaction reaction = new Reaction(first, second, after.branches());
          candidates.add(new Candidate(reaction, before.leastOrder(after.charges())));
        }
      }
    }
    return candidates;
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
