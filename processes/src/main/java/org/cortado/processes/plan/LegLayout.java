package org.cortado.processes.plan;

import org.cortado.processes.current.Leg;
import org.cortado.processes.kernel.NumberDomain;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Model;

/**
 * Where a leg's inputs lie in its block of slots: the momentum, then each spin state. A spinor has
 * its left half first. States go by rising helicity, or as (theta, phi, longitudinal) polarisation.
 * The real tensors for spin 2 make the helicities ∓2, ∓1 and 0 in the same way.
 *
 * @param negativeMass whether the Dirac equation has minus the physical mass
 */
public record LegLayout(Field.Spin spin, Leg.States choice, double mass, boolean negativeMass) {
  public static final int MOMENTUM_SLOTS = 4;
  public static final int HALF_SPINOR_SLOTS = 4;

  public static LegLayout of(Leg leg, Model model) {
    int id = leg.field().id();
    return new LegLayout(
        leg.field().spin(), leg.states(), model.mass(id), model.couplingMass(id).real() < 0);
  }

  /** How many spin states the particle has. */
  public int physicalStates() {
    return switch (spin) {
      case SPINOR -> 2;
      case VECTOR -> mass > 0 ? 3 : 2;
      case SPIN_TWO -> mass > 0 ? 5 : 2;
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
    boolean circular = components() >= 4 && (choice == Leg.States.GIVEN || isPolarised());
    return circular || spin == Field.Spin.SPINOR ? NumberDomain.COMPLEX : NumberDomain.REAL;
  }

  /** The first slot of a state, from the start of the block. */
  public int offset(int state) {
    return MOMENTUM_SLOTS + state * domain().slots(components());
  }

  private int components() {
    return spin == Field.Spin.SCALAR ? 1 : spin == Field.Spin.SPIN_TWO ? 10 : 4;
  }

  /** The bits that number the states in a helicity configuration. */
  public int bits() {
    return spin == Field.Spin.SPIN_TWO ? 3 : 2;
  }

  public int slots() {
    return offset(states());
  }

  /** The helicity of a state, with a vector boson's first two taken as circular polarisations. */
  public int helicity(int state) {
    if (isPolarised()) {
      return choice.helicity(state);
    }
    int highest = spin == Field.Spin.SPIN_TWO ? 2 : 1;
    return (highest - state / 2) * (2 * (state % 2) - 1);
  }
}
