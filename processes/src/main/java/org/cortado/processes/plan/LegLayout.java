package org.cortado.processes.plan;

import org.cortado.processes.current.Leg;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;

/**
 * Where a leg's inputs lie in its block of slots: the momentum, then each spin state. A spinor has
 * its left half first. States go by rising helicity, or as (theta, phi, longitudinal) polarisation.
 */
public record LegLayout(Field.Spin spin, Leg.States choice, double mass) {
  public static final int MOMENTUM_SLOTS = 4;
  public static final int HALF_SPINOR_SLOTS = 4;

  public static LegLayout of(Leg leg, Model model) {
    return new LegLayout(leg.field().spin(), leg.states(), model.mass(leg.field().id()));
  }

  /** How many spin states the particle has. */
  public int physicalStates() {
    return switch (spin) {
      case SPINOR -> 2;
      case VECTOR -> mass > 0 ? 3 : 2;
      default -> 1;
    };
  }

  /** Whether the process limits the particle to some helicities. */
  public boolean isPolarised() {
    return choice.listed() > 0;
  }

  /** How many spin states the process sums or averages over. */
  public int allowedStates() {
    return isPolarised() ? choice.listed() : physicalStates();
  }

  /** How many spin states are computed. */
  public int states() {
    return choice == Leg.States.ALL ? physicalStates() : Math.max(1, choice.listed());
  }

  public NumberDomain domain() {
    boolean circular = spin == Field.Spin.VECTOR && (choice == Leg.States.GIVEN || isPolarised());
    return circular || spin == Field.Spin.SPINOR ? NumberDomain.COMPLEX : NumberDomain.REAL;
  }

  /** The first slot of a state, from the start of the block. */
  public int offset(int state) {
    return MOMENTUM_SLOTS + state * domain().slots(spin == Field.Spin.SCALAR ? 1 : 4);
  }

  public int slots() {
    return offset(states());
  }

  /** The helicity of a state, with a vector boson's first two taken as circular polarisations. */
  public int helicity(int state) {
    return isPolarised() ? choice.helicity(state) : state == 2 ? 0 : 2 * state - 1;
  }
}
