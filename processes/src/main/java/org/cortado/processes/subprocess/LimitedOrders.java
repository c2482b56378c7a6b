package org.cortado.processes.subprocess;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.cortado.processes.ProcessException;
import org.cortado.processes.current.DiagramFilter;
import org.cortado.processes.current.DiagramSelection;
import org.cortado.processes.current.EwPowers;
import org.cortado.processes.current.Leg;
import org.cortado.processes.current.PeakVetoes;
import org.cortado.processes.current.PropagatorRules;
import org.cortado.processes.current.Recursion;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.ModelParameters;
import org.cortado.processes.model.Particles;
import org.cortado.processes.model.StandardModel;
import org.cortado.processes.syntax.ParticleSlot;
import org.cortado.processes.syntax.ProcessDefinition;

/**
 * Turns the limits that a process puts on its production, on each decay and on the whole into the
 * powers of e that its diagrams may have. A part without limits has its lowest power.
 */
final class LimitedOrders {
  private final ProcessDefinition process;
  private final Model model;
  private final int couplings;

  /** The least power of e that all decays have together. */
  private int ofDecays;

  private boolean decaysMeetLimits = true;

  /**
   * A decay that has diagrams at several powers, which a sum of powers cannot tell from the
   * production's.
   */
  private Optional<String> mixedDecay = Optional.empty();

  /** Takes the number of couplings in a whole diagram. */
  LimitedOrders(ProcessDefinition process, ModelParameters parameters, int couplings) {
    this.process = process;
    this.couplings = couplings;
    model = new StandardModel(parameters, Set.of());
    process.outgoing().forEach(this::addDecay);
  }

  /** Gives the orders that are kept, unless none is. */
  Optional<KeptOrders> select(IntPredicate hasDiagrams) {
    int ofProduction = process.outgoing().size();
    boolean free = process.orders().isEmpty() && process.chainOrders().isEmpty();
    List<Integer> production =
        IntStream.rangeClosed(0, ofProduction)
            .filter(
                power ->
                    process.orders().admits(power, ofProduction)
                        && process.chainOrders().admits(power + ofDecays, couplings))
            .filter(power -> hasDiagrams.test(power + ofDecays))
            .limit(free ? 1 : Long.MAX_VALUE)
            .boxed()
            .toList();
    KeptOrders kept =
        KeptOrders.products(
            production.stream().map(power -> power + ofDecays).toList(),
            sum ->
                process.orders().keeps(sum - 2 * ofDecays, ofProduction)
                    && process.chainOrders().keeps(sum, couplings));
    if (kept.isEmpty() || !decaysMeetLimits) {
      return Optional.empty();
    }
    if (mixedDecay.isPresent() && IntStream.range(0, kept.highest()).anyMatch(hasDiagrams)) {
      throw cannotTellApart(mixedDecay.get());
    }
    return Optional.of(kept);
  }

  private void addDecay(ParticleSlot slot) {
    if (slot.products().isEmpty()) {
      return;
    }
    List<Integer> possible = powersOfDecay(slot);
    int vertices = slot.products().size() - 1;
    KeptOrders kept =
        KeptOrders.products(
            possible.stream().filter(power -> slot.orders().admits(power, vertices)).toList(),
            sum -> slot.orders().keeps(sum, vertices));
    decaysMeetLimits &= !kept.isEmpty();
    if (!kept.isEmpty() && !slot.orders().isEmpty() && kept.amplitudes() != 1 << possible.get(0)) {
      throw cannotTellApart(slot.name());
    }
    ofDecays += kept.isEmpty() ? 0 : possible.get(0);
    mixedDecay = possible.size() > 1 ? Optional.of(slot.name()) : mixedDecay;
    slot.products().forEach(this::addDecay);
  }

  /** The powers at which one decay has diagrams if its products are stable, the lowest first. */
  private List<Integer> powersOfDecay(ParticleSlot slot) {
    List<ParticleSlot> stable =
        slot.products().stream()
            .map(product -> new ParticleSlot(product.name(), product.ids()))
            .toList();
    Set<Integer> powers = new TreeSet<>();
    for (List<Branch> decay :
        new Fillings(Particles.STANDARD, any -> true)
            .of(List.of(slot.withDecay(stable, slot.orders())))) {
      int parent = decay.get(0).id();
      List<Leg> legs =
          Stream.concat(
                  Stream.of(parent), Branch.leaves(decay).stream().map(model.particles()::anti))
              .map(id -> new Leg(model.particles().field(id), Leg.States.ALL, 0, 0))
              .toList();
      Set<Integer> banned = process.rules().inDecays().getOrDefault(Math.abs(parent), Set.of());
      DiagramSelection selection =
          new DiagramSelection(
              EwPowers.ALL,
              Set.of(),
              DiagramFilter.ALL,
              0,
              new PropagatorRules(List.of(), Set.of(), banned, Map.of(), PeakVetoes.NONE),
              Map.of());
      Recursion.of(model, legs, selection)
          .closures()
          .forEach(closure -> powers.add(closure.ewOrder()));
    }
    return List.copyOf(powers);
  }

  private ProcessException cannotTellApart(String particle) {
    return new ProcessException(
        ("In '%s' the decay of %s has diagrams of several orders, so only the lowest order of the whole can be had by limits."
                + " Write that decay in steps, or remove the limits and set ew_order.")
            .formatted(process.text(), particle));
  }
}
