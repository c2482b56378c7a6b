package org.cortado.processes.plan;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.kernel.Computation;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.kernel.Signature;

/** A current's components, a momentum or an amplitude: the sum of some operations' results. */
final class Value {
  /** One operation that adds to a value. */
  record Summand(Signature signature, Complex constant, List<Value> inputs) {}

  /** The number of slots of zeros that start a workspace: enough for a complex tensor of spin 2. */
  static final int ZERO_SLOTS = 20;

  /** Stands for a half of a spinor that vanishes. */
  static final Value ZERO = input(0, NumberDomain.ZERO);

  /** The number 1, which follows the zeros. Planning never changes an input. */
  static final Value ONE = input(ZERO_SLOTS, NumberDomain.REAL);

  final List<Summand> steps = new ArrayList<>(2);
  NumberDomain domain = NumberDomain.ZERO;

  /**
   * The depth in the plan: 0 for an input, and otherwise more than the level of any value that this
   * one is made from.
   */
  int level;

  /** The level of the last value that is made from this one; 0 while none is known. */
  int lastUse;

  int slot;

  /** A value that is in the workspace before the plan runs. */
  static Value input(int slot, NumberDomain domain) {
    Value value = new Value();
    value.slot = slot;
    value.domain = domain;
    return value;
  }

  static Value of(Computation operation, Complex constant, Value... inputs) {
    Value value = new Value();
    value.add(operation, constant, inputs);
    return value;
  }

  void add(Computation operation, Complex constant, Value... inputs) {
    NumberDomain[] domains = new NumberDomain[inputs.length];
    for (int i = 0; i < inputs.length; i++) {
      domains[i] = inputs[i].domain;
      level = Math.max(level, inputs[i].level + 1);
    }
    Signature signature = new Signature(operation, NumberDomain.of(constant), List.of(domains));
    steps.add(new Summand(signature, constant, List.of(inputs)));
    if (domain != NumberDomain.COMPLEX) {
      domain = signature.result();
    }
  }

  boolean isZero() {
    return domain == NumberDomain.ZERO;
  }

  boolean isOne() {
    return steps.isEmpty() && slot == ONE.slot;
  }

  int slots() {
    return domain.slots(steps.get(0).signature().operation().components());
  }
}
