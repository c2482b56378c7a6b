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
  public static final class States implements Comparable<States> {
    /** All of them. Bosons are linearly polarised, which keeps their currents real. */
    public static final States ALL = new States(0);

    /** A fermion's negative helicity alone, where parity gives the other. */
    public static final States NEGATIVE = new States(1);

    /** One helicity, which each point brings with it. */
    public static final States GIVEN = new States(2);

    /** A gluon's one linear polarisation, which each point brings with it. It is real. */
    public static final States LINEAR = new States(3);

    /** Those of polarised particles, by a bit for each of the helicities -2 to 2 that is summed. */
    private static final List<States> POLARISED =
        IntStream.range(0, 1 << 5).mapToObj(States::ofBits).toList();

    private final int rank;
    private final int[] listed;

    private States(int rank, int... listed) {
      this.rank = rank;
      this.listed = listed;
    }

    /** Fewer helicities rank first, and then lower ones. */
    private static States ofBits(int bits) {
      return new States(
          Integer.bitCount(bits) << 5 | bits,
          IntStream.rangeClosed(-2, 2).filter(h -> (bits >> (h + 2) & 1) != 0).toArray());
    }

    /** The states of a polarised particle, whose helicities change sign if it goes out. */
    public static States of(Polarisation polarisation, boolean incoming) {
      return POLARISED.get(
          Arrays.stream(polarisation.helicities()).map(h -> 1 << (2 + (incoming ? h : -h))).sum());
    }

    @Override
    public int compareTo(States other) {
      return Integer.compare(rank, other.rank);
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
