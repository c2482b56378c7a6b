package org.cortado.processes.model;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The spin states that a particle is limited to.
 *
 * @param states one bit each for the helicities -2 to 2, and one for the {@link #AUXILIARY} state.
 *     A fermion's helicities count as -1 and 1
 */
public record Polarisation(int states) {
  /** Stands for the helicity of an off-shell vector boson's part along its momentum. */
  public static final int AUXILIARY = 3;

  /** No limit. */
  public static final Polarisation ANY = of(-2, -1, 0, 1, 2, AUXILIARY);

  public static Polarisation of(int... helicities) {
    return new Polarisation(Arrays.stream(helicities).distinct().map(h -> 1 << (h + 2)).sum());
  }

  public boolean isLimited() {
    return states != ANY.states;
  }

  public boolean isEmpty() {
    return states == 0;
  }

  public boolean has(int helicity) {
    return (states >> (helicity + 2) & 1) != 0;
  }

  public boolean overlaps(Polarisation other) {
    return (states & other.states) != 0;
  }

  /** The helicities in rising order. */
  public int[] helicities() {
    return IntStream.rangeClosed(-2, AUXILIARY).filter(this::has).toArray();
  }

  /** Those of these states that a particle has; {@link #ANY} if that is all of them. */
  public Polarisation ofParticle(Field.Spin spin, boolean massive, boolean decays) {
    Polarisation all = of(-1, 1);
    if (spin == Field.Spin.SPIN_TWO) {
      all = massive ? of(-2, -1, 0, 1, 2) : of(-2, 2);
    } else if (spin == Field.Spin.VECTOR && massive) {
      all = decays ? of(-1, 0, 1, AUXILIARY) : of(-1, 0, 1);
    }
    return (states & all.states) == all.states ? ANY : new Polarisation(states & all.states);
  }
}
