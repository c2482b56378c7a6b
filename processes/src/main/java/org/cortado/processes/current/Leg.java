package org.cortado.processes.current;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.Field;
import org.cortado.processes.model.Polarisation;

/**
 * An external particle, counted as incoming.
 *
 * @param colour a positive label, or 0 if the field has no colour or colour is ignored. With three
 *     labels the amplitude is colour-dressed; with one for each line it is colour-ordered
 */
public record Leg(Field field, States states, int colour, int anticolour) {
  /** Which spin states an amplitude is computed for. */
  public enum States {
    /** All of them. Vector bosons are linearly polarised, which keeps their currents real. */
    ALL,
    /** A fermion's negative helicity alone, where parity gives the other. */
    NEGATIVE,
    /** One helicity, which each point brings with it. */
    GIVEN,
    /** A gluon's one linear polarisation, which each point brings with it. It is real. */
    LINEAR,
    /**
     * A polarised particle's helicity -1. This and the later ones name the helicities that are
     * summed.
     */
    MINUS(-1),
    ZERO(0),
    PLUS(1),
    MINUS_ZERO(-1, 0),
    MINUS_PLUS(-1, 1),
    ZERO_PLUS(0, 1);

    @SuppressWarnings("ImmutableEnumChecker") // Private, and never written to.
    private final int[] listed;

    States(int... listed) {
      this.listed = listed;
    }

    /** The states of a polarised particle, whose helicities change sign if it goes out. */
    public static States of(Polarisation polarisation, boolean incoming) {
      int[] helicities =
          Arrays.stream(polarisation.helicities()).map(h -> incoming ? h : -h).sorted().toArray();
      return Arrays.stream(values())
          .filter(states -> Arrays.equals(states.listed, helicities))
          .findFirst()
          .orElseThrow();
    }

    /** How many helicities are named; 0 unless the particle is polarised. */
    public int listed() {
      return listed.length;
    }

    /** The helicity of one of the states that are named. */
    public int helicity(int state) {
      return listed[state];
    }
  }

  /** These legs with one label for each colour line of a flow, which orders their amplitude. */
  public static List<Leg> along(Flow flow, List<Leg> legs) {
    ColourAssignment labels = flow.assign(leg -> leg + 1);
    return IntStream.range(0, legs.size())
        .mapToObj(i -> legs.get(i).withColours(labels.colour(i), labels.anticolour(i)))
        .toList();
  }

  public Leg withColours(int newColour, int newAnticolour) {
    return new Leg(field, states, newColour, newAnticolour);
  }
}
