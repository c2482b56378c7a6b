package org.cortado.processes.plan;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.cortado.processes.lorentz.LegKind;
import org.cortado.processes.lorentz.LorentzStructure;
import org.cortado.processes.lorentz.PropagatorStructures;
import org.cortado.processes.ufo.UfoPropagator;

/** The propagators that have no kernel of their own, each expanded once for all plans of a run. */
final class LineStructures {
  private record CustomLine(UfoPropagator propagator, LegKind kind, double mass, double width) {}

  private final LorentzStructure spinTwoClosure = PropagatorStructures.spinTwoClosure();
  private final Map<Double, LorentzStructure> spinTwo = new ConcurrentHashMap<>();
  private final Map<CustomLine, LorentzStructure> custom = new ConcurrentHashMap<>();

  LorentzStructure spinTwoClosure() {
    return spinTwoClosure;
  }

  LorentzStructure spinTwo(double mass) {
    return spinTwo.computeIfAbsent(mass, PropagatorStructures::spinTwo);
  }

  LorentzStructure custom(UfoPropagator propagator, LegKind kind, double mass, double width) {
    return custom.computeIfAbsent(
        new CustomLine(propagator, kind, mass, width),
        key -> PropagatorStructures.custom(propagator, kind, mass, width));
  }
}
