package org.cortado.generator.expression;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.cortado.processes.model.Model;
import org.cortado.processes.model.Particles;

/**
 * The legs of one subprocess, the two incoming ones first.
 *
 * @param ids PDG numbers
 * @param masses in GeV
 * @param fromDecay has the bit of each leg that comes from a decay chain written in the process
 * @param undecayed what cuts and scales see in place of these legs, if they see no decays
 */
public record FinalState(
    List<Integer> ids,
    List<Double> masses,
    int fromDecay,
    Optional<UndecayedState> undecayed,
    Particles particles) {
  public FinalState {
    ids = List.copyOf(ids);
    masses = List.copyOf(masses);
    if (ids.size() != masses.size() || ids.size() < 3 || ids.size() >= Integer.SIZE) {
      throw new IllegalArgumentException("need 3 to 31 legs, each with a mass: " + ids + masses);
    }
  }

  /** Makes a state of the Standard Model's particles, whose legs are seen as they are. */
  public FinalState(List<Integer> ids, List<Double> masses, int fromDecay) {
    this(ids, masses, fromDecay, Optional.empty(), Particles.STANDARD);
  }

  /** Makes a state of a model's particles, whose legs are seen as they are. */
  public FinalState(List<Integer> ids, int fromDecay, Model model) {
    this(
        ids,
        ids.stream().map(model::mass).toList(),
        fromDecay,
        Optional.empty(),
        model.particles());
  }

  /** This state, of which cuts and scales see only the production. */
  public FinalState seenAs(UndecayedState production) {
    return new FinalState(ids, masses, fromDecay, Optional.of(production), particles);
  }

  /** The bits of all outgoing legs. */
  public int outgoing() {
    return (1 << ids.size()) - 4;
  }

  /** The bits of the outgoing legs whose PDG number passes the test. */
  public int outgoing(IntPredicate test) {
    int mask = 0;
    for (int leg = 2; leg < ids.size(); leg++) {
      mask |= test.test(ids.get(leg)) ? 1 << leg : 0;
    }
    return mask;
  }

  public boolean colourlessBeams() {
    return !particles.isColoured(ids.get(0)) && !particles.isColoured(ids.get(1));
  }

  /** A new array of the masses, for inner loops. */
  public double[] massArray() {
    return masses.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** The legs whose bits are set, in rising order. */
  public static int[] legsOf(int mask) {
    int[] legs = new int[Integer.bitCount(mask)];
    for (int k = 0, rest = mask; rest != 0; rest &= rest - 1) {
      legs[k++] = Integer.numberOfTrailingZeros(rest);
    }
    return legs;
  }

  /** The subprocess as a user would write it. */
  public String name() {
    return names(ids.subList(0, 2)) + " > " + names(ids.subList(2, ids.size()));
  }

  private String names(List<Integer> ids) {
    return ids.stream().map(particles::name).collect(Collectors.joining(" "));
  }
}
