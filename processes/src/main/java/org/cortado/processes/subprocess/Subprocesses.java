package org.cortado.processes.subprocess;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.model.EwOrder;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/** The subprocesses of one process, at the orders that were asked for. */
public final class Subprocesses {

  private final ProcessDefinition process;
  private final ModelParameters parameters;
  private final ReactionListing listing;

  /** The bits of the legs, in the order written, whose rest frame the polarisations refer to. */
  private final int frame;

  /**
   * Refuses a process that has no diagram at that order. Limits in the process replace {@code
   * ewOrder}, which a UFO model ignores.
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
    PropagatorRules rules =
        Double.isFinite(window) ? process.rules().withVetoesOf(window) : process.rules();
    this.parameters = parameters;
    if (parameters.ufo().isPresent()) {
      UfoListing ufo = new UfoListing(process, parameters, rules, this.frame);
      this.process = ufo.process();
      listing = ufo;
    } else {
      this.process = process;
      listing = new BuiltInListing(process, parameters, rules, this.frame, ewOrder);
    }
  }

  /** The one subprocess of a process that names no group, with its legs in the order written. */
  public Subprocess only() {
    List<Branch> incoming = only(process.incoming(), frame);
    return listing
        .build(new Reaction(incoming.get(0), incoming.get(1), only(process.outgoing(), frame >> 2)))
        .orElseThrow();
  }

  private List<Branch> only(List<ParticleSlot> slots, int inFrame) {
    Fillings fillings = new Fillings(parameters.particles(), any -> true);
    List<Branch> branches = new ArrayList<>();
    int rest = inFrame;
    for (ParticleSlot slot : slots) {
      branches.add(fillings.member(slot, id(slot), only(slot.products(), rest), rest));
      rest >>= slot.legs();
    }
    return branches;
  }

  private int id(ParticleSlot slot) {
    if (slot.ids().size() > 1) {
      throw new ProcessException(
          "'%s' in '%s' stands for several particles. Name one, such as %s."
              .formatted(
                  slot.name(), process.text(), parameters.particles().name(slot.ids().get(0))));
    }
    return slot.ids().get(0);
  }

  ReactionListing listing() {
    return listing;
  }

  /** One of the wanted subprocesses for each {@link FlavourPattern}; some may have no diagram. */
  public List<Subprocess> patterns(Predicate<List<Integer>> wanted) {
    Set<Object> seen = new HashSet<>();
    return listing.reactions().stream()
        .filter(reaction -> wanted.test(reaction.ids()))
        .filter(reaction -> seen.add(FlavourPattern.of(reaction, parameters)))
        .flatMap(reaction -> listing.build(reaction).stream())
        .toList();
  }

  /** The number of legs, which all subprocesses share. */
  public int legs() {
    return listing.reactions().get(0).ids().size();
  }

  boolean isChargeSymmetric() {
    return process.rules().isChargeSymmetric(parameters.particles());
  }

  GenerationSymmetry generations() {
    return GenerationSymmetry.of(process, parameters);
  }

  ModelParameters parameters() {
    return parameters;
  }
}
