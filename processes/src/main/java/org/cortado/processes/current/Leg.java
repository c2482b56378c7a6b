package org.cortado.processes.current;

import java.util.List;
import java.util.stream.IntStream;
import org.cortado.processes.colour.ColourAssignment;
import org.cortado.processes.colour.Flow;
import org.cortado.processes.model.Field;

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
    LINEAR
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
