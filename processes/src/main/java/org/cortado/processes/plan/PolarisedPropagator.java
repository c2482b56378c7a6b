package org.cortado.processes.plan;

import static org.cortado.processes.plan.SpinStates.LEFT;
import static org.cortado.processes.plan.SpinStates.RIGHT;

import java.util.function.ToIntFunction;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Operation;
import org.cortado.processes.model.Polarisation;
import org.cortado.processes.plan.SpinStates.CurrentPart;

/**
 * The propagator of a polarised particle that decays. Its numerator is the sum of ε ε* or of u ū
 * over the states asked for, which have the mass √k². MadGraph defines it so (Buarque Franzosi et
 * al., arXiv:1912.01725).
 *
 * @param inverse the inverse denominator
 * @param slots finds the first slot of an input of the line
 */
record PolarisedPropagator(
    Polarisation polarisation, Value inverse, ToIntFunction<LineInput> slots) {
  SpinStates ofVector(SpinStates source, Complex massSquared) {
    SpinStates result = new SpinStates();
    for (int helicity : polarisation.helicities()) {
      int slot = slots.applyAsInt(new LineInput.VectorState(helicity, massSquared));
      Value out =
          Value.of(
              Operation.VECTOR_SCALAR,
              Complex.ONE,
              Value.input(slot, NumberDomain.COMPLEX),
              inverse);
      Value in = Value.input(slot + LineInput.VectorState.VECTOR_SLOTS, NumberDomain.COMPLEX);
      for (CurrentPart part : source.parts()) {
        Value overlap = Value.of(Operation.VECTOR_VECTOR, Complex.ONE, in, part.value());
        result.add(part.helicities(), 0, Operation.VECTOR_SCALAR, Complex.ONE, out, overlap);
      }
    }
    return result;
  }

  /** A polarised fermion has one helicity, whose u ū is its projector times k-slash ± √k². */
  SpinStates ofSpinor(SpinStates source, Value momentum, boolean negativeMass) {
    int slot = slots.applyAsInt(new LineInput.SpinorState(polarisation.helicities()[0]));
    Value mass = Value.input(slot + LineInput.SpinorState.MASS_SLOT, NumberDomain.REAL);
    SpinStates numerator = new SpinStates();
    for (CurrentPart part : source.parts()) {
      boolean left = part.half() == LEFT;
      Operation slash = left ? Operation.LEFT_VECTOR : Operation.RIGHT_VECTOR;
      numerator.add(
          part.helicities(), left ? RIGHT : LEFT, slash, Complex.ONE, part.value(), momentum);
      numerator.add(
          part.helicities(),
          part.half(),
          Operation.SPINOR_SCALAR,
          negativeMass ? Complex.ONE.negate() : Complex.ONE,
          part.value(),
          mass);
    }
    Value projector = Value.input(slot, NumberDomain.REAL);
    SpinStates result = new SpinStates();
    for (CurrentPart part : numerator.parts()) {
      Value projected = Value.of(Operation.LEFT_VECTOR, Complex.ONE, part.value(), projector);
      result.add(
          part.helicities(),
          part.half(),
          Operation.SPINOR_SCALAR,
          Complex.ONE.negate(),
          projected,
          inverse);
    }
    return result;
  }
}
