package org.cortado.processes.model;

import java.util.List;

/** A model's vertices of more than three legs. A set of fields is known by the sum of its keys. */
public interface ContactVertices {
  /** A hash of the particle, which its trace field shares. */
  static long key(Field field) {
    long bits = (field.id() + 0x632BE59BD9B4E019L) * 0x9E3779B97F4A7C15L;
    bits = (bits ^ bits >>> 30) * 0xBF58476D1CE4E5B9L;
    bits = (bits ^ bits >>> 27) * 0x94D049BB133111EBL;
    return bits ^ bits >>> 31;
  }

  int mostLegs();

  /** Whether a vertex has these fields and two or more others. */
  boolean takesMore(long key);

  /** Whether a vertex has these fields and one other. */
  boolean takes(long key);

  /**
   * Each vertex of three or more inputs, as the chain of fusions that takes them in turn. The last
   * fusion has the order and the wiring.
   */
  List<List<Fusion>> chains(List<Field> inputs);
}
